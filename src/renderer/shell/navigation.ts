import { hashOf, type Route } from './route.ts';

/** As a link does, so the shell first asks about unsaved input. */
export function goTo(route: Route): void {
  location.hash = hashOf(route);
}
