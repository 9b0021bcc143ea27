import type { Route } from './route.ts';

export const BACKUPS_ROUTE: Route = { screen: 'settings', parameter: 'backups' };

export function vesselRoute(id: number): Route {
  return { screen: 'cellar', parameter: String(id) };
}

/** `id` is that of any operation that filled the lot. */
export function lotRoute(id: number): Route {
  return { screen: 'tracing', parameter: String(id) };
}

/** The record that a screen's parameter names, if it names one. */
export function recordIdIn(parameter: string | undefined): number | undefined {
  return /^[1-9]\d{0,14}$/.test(parameter ?? '') ? Number(parameter) : undefined;
}
