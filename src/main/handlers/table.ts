import type { z } from 'zod';
import type { SaveFile } from '../files/user-file.ts';
import type { Solver } from '../supervisor/supervisor.ts';
import { applicationHandlers, type ApplicationServices } from './application.ts';
import { bookHandlers } from './book.ts';
import { exportHandlers } from './export.ts';
import { feature } from './handler.ts';
import { importHandlers } from './import.ts';
import { planHandlers } from './plan.ts';
import { problemHandlers } from './problem.ts';
import { sheetHandlers } from './sheets.ts';
import { tastingHandlers } from './tasting.ts';

/** What each host provides in its own way. */
export interface Services extends ApplicationServices {
  readonly solver: Solver;
  /** A second process, so that a question does not stop the search for a plan. */
  readonly adviser: Solver;
  /** A third, for supposed problems. */
  readonly scout: Solver;
  readonly saveFile: SaveFile;
}

/** The whole back end. */
export const createHandlers = feature((services: Services) => ({
  ...problemHandlers(services),
  ...planHandlers(services),
  ...sheetHandlers(services),
  ...bookHandlers(services),
  ...importHandlers(services),
  ...exportHandlers(services),
  ...tastingHandlers(services),
  ...applicationHandlers(services),
}));

type Handlers = ReturnType<typeof createHandlers>;
export type HandlerName = keyof Handlers;
export type ArgumentOf<Name extends HandlerName> = z.input<Handlers[Name]['argument']>;
export type AnswerOf<Name extends HandlerName> = Awaited<ReturnType<Handlers[Name]['run']>>;
