import { z } from 'zod';
import type { StepReport } from '../../domain/self-test.ts';
import { feature, handler } from './handler.ts';
import { menuSchema } from './services.ts';
import manifest from '../../../package.json' with { type: 'json' };

export const applicationHandlers = feature(({ books, log, selfTest, readLicences, desktop }) => {
  const places = (): { book: string; log: string | null } => ({
    book: books.path,
    log: log.path,
  });
  let testing: Promise<StepReport[]> | undefined;
  return {
    'application.about': handler(z.undefined(), () => ({
      version: manifest.version,
      places: places(),
      canReveal: desktop !== undefined,
    })),

    'application.licences': handler(z.undefined(), readLicences),

    'application.reveal': handler(z.enum(['book', 'log']), (place) => {
      const path = places()[place];
      if (path !== null) desktop?.reveal(path);
    }),

    /** A call made while it runs shares its result. */
    'application.selfTest': handler(
      z.undefined(),
      () => (testing ??= selfTest().finally(() => (testing = undefined))),
    ),

    'application.showMenu': handler(menuSchema, (menu) => desktop?.showMenu(menu)),

    'application.logError': handler(z.string(), (error) => log.write(`In the page: ${error}`)),
  };
});
