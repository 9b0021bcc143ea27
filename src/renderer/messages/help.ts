import { catalogue } from '../../domain/language/catalogue.ts';

export const helpTexts = catalogue(
  () => ({ screenName: 'Help', contents: 'Contents of the guide' }),
  () => ({ screenName: 'Aide', contents: 'Sommaire du guide' }),
);
