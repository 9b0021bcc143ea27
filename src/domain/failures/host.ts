import { catalogue } from '../language/catalogue.ts';

export const hostFailures = catalogue(
  () => ({}),
  () => ({}),
);
