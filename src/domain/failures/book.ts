import { catalogue } from '../language/catalogue.ts';

export const bookFailures = catalogue(
  () => ({}),
  () => ({}),
);
