export interface MenuItem {
  readonly label: string;
  readonly choose: () => unknown;
}

/** What makes a button open a popover. */
export interface OpenerAttributes {
  readonly popovertarget: string;
  readonly 'aria-haspopup': 'dialog' | 'menu';
}
