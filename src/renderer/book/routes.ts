import type { Route } from '../shell/route.ts';

export const BACKUPS_ROUTE: Route = { screen: 'settings', parameter: 'backups' };

export function vesselRoute(id: number): Route {
  return { screen: 'cellar', parameter: String(id) };
}
