import { z } from 'zod';
import { LANGUAGES } from '../../domain/language/language.ts';
import type { StepReport } from '../../domain/self-test.ts';
import type { Log } from '../log.ts';
import type { OpenBooks } from '../store/open-books.ts';
import { feature, handler } from './handler.ts';
import manifest from '../../../package.json' with { type: 'json' };

const label = z.string().max(100);

const menuSchema = z.strictObject({
  language: z.enum(LANGUAGES),
  screens: z.array(z.strictObject({ id: label, name: label })).max(20),
});
export type PageMenu = z.output<typeof menuSchema>;

/** What only a host with a window of its own can do. */
export interface Desktop {
  showMenu(menu: PageMenu): void;
  /** Shows a file in the system's file manager. */
  reveal(path: string): void;
}

export interface ApplicationServices {
  readonly books: OpenBooks;
  readonly log: Log;
  readonly selfTest: () => Promise<StepReport[]>;
  readonly readLicences: () => Promise<string>;
  readonly desktop?: Desktop;
}

export const applicationHandlers = feature(
  ({ books, log, selfTest, readLicences, desktop }: ApplicationServices) => {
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
  },
);
