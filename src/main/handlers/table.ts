import type { z } from 'zod';
import { applicationHandlers } from './application.ts';
import { analysisHandlers } from './book/analyses.ts';
import { backupHandlers } from './book/backups.ts';
import { cellarHandlers } from './book/cellar.ts';
import { operationHandlers } from './book/operations.ts';
import { orderHandlers } from './book/orders.ts';
import { scenarioHandlers } from './book/scenarios.ts';
import { settingsHandlers } from './book/settings.ts';
import { statusHandlers } from './book/status.ts';
import { tracingHandlers } from './book/tracing.ts';
import { exportHandlers } from './export.ts';
import { feature } from './handler.ts';
import { importHandlers } from './import.ts';
import { planHandlers } from './plan.ts';
import { problemHandlers } from './problem.ts';
import { barePlanHandlers } from './sheets/bare-plan.ts';
import { dispatchingHandlers } from './sheets/dispatching.ts';
import { issuingHandlers } from './sheets/issuing.ts';
import { recordingHandlers } from './sheets/recording.ts';
import { tastingHandlers } from './tasting.ts';

/** The whole back end. */
export const createHandlers = feature((services) => ({
  ...importHandlers(services),
  ...exportHandlers(services),
  ...statusHandlers(services),
  ...cellarHandlers(services),
  ...operationHandlers(services),
  ...analysisHandlers(services),
  ...orderHandlers(services),
  ...settingsHandlers(services),
  ...backupHandlers(services),
  ...scenarioHandlers(services),
  ...problemHandlers(services),
  ...planHandlers(services),
  ...tastingHandlers(services),
  ...barePlanHandlers(services),
  ...issuingHandlers(services),
  ...recordingHandlers(services),
  ...dispatchingHandlers(services),
  ...tracingHandlers(services),
  ...applicationHandlers(services),
}));

type Handlers = ReturnType<typeof createHandlers>;
export type HandlerName = keyof Handlers;
export type ArgumentOf<Name extends HandlerName> = z.input<Handlers[Name]['argument']>;
export type AnswerOf<Name extends HandlerName> = Awaited<ReturnType<Handlers[Name]['run']>>;
