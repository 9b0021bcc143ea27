import { catalogue } from '../language/catalogue.ts';

export const importFailures = catalogue(
  () => ({}),
  () => ({}),
);
