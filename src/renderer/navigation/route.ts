/** Where the user is, kept in the address as `#/screen/parameter` so that reload and back work. */
export interface Route {
  readonly screen: string;
  readonly parameter?: string;
}

export function hashOf({ screen, parameter }: Route): string {
  return parameter === undefined ? `#/${screen}` : `#/${screen}/${encodeURIComponent(parameter)}`;
}

/** As a link does, so the shell first asks about unsaved input. */
export function goTo(route: Route): void {
  location.hash = hashOf(route);
}

export function routeOf(hash: string): Route {
  const [, screen = '', parameter] = hash.split('/');
  try {
    return parameter ? { screen, parameter: decodeURIComponent(parameter) } : { screen };
  } catch {
    return { screen };
  }
}
