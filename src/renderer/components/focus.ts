import { on } from 'svelte/events';

const TAB_STOPS =
  ':is(a[href], button, input, select, textarea, summary, [tabindex]):not([tabindex="-1"])';

/**
 * A button that does its job often goes, or is disabled, and the browser then leaves the focus
 * nowhere. For someone on the keyboard, this hands it to the nearest control that is left.
 */
export function keepFocusOnPage(): void {
  /** The focused element and those around it, innermost first. */
  let trail: Element[] = [];

  on(document, 'pointerdown', () => (trail = []));
  on(document, 'keydown', (event) => (trail = elementsAround(event)), { capture: true });
  on(document, 'focusin', (event) => {
    const around = elementsAround(event);
    trail = around[0]?.matches(':focus-visible') ? around : [];
  });

  new MutationObserver(() => {
    const [focused] = trail;
    if (!focused || (focused.isConnected && !focused.matches(':disabled'))) return;
    if (document.activeElement !== document.body && document.activeElement !== focused) return;
    trail.filter(({ isConnected }) => isConnected).some(focusWithin);
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled'] });
}

function elementsAround(event: Event): Element[] {
  return event.composedPath().filter((target) => target instanceof Element);
}

/** Trying is the one sure test: a control may be hidden, or lie under a dialog. */
function focusWithin(holder: Element): boolean {
  return [...holder.querySelectorAll<HTMLElement>(TAB_STOPS)].some((control) => {
    control.focus({ preventScroll: true });
    return document.activeElement === control;
  });
}
