import { on } from 'svelte/events';
import { createSubscriber } from 'svelte/reactivity';
import { hashOf, type Route, routeOf } from './route.ts';

const followHash = createSubscriber((update) => on(window, 'hashchange', update));

/** Whatever reads the route is drawn again when it changes. */
export function currentRoute(): Route {
  followHash();
  return routeOf(location.hash);
}

export function goTo(route: Route): void {
  location.hash = hashOf(route);
}
