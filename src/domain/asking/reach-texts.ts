import { catalogue } from '../language/catalogue.ts';

/** The two answers to how far a limit can be tightened. */
export const REACHES = ['sameError', 'feasible'] as const;
export type Reach = (typeof REACHES)[number];

export const reachTexts = catalogue(
  () => ({
    sameError: 'Without a worse plan',
    feasible: 'As far as possible',
    unproved: 'at least this far',
    unknown: 'not established',
    noPlan: 'No plan was found, whatever this limit.',
    cutShort: 'The search ended before it had an answer.',
  }),
  () => ({
    sameError: 'Sans dégrader le plan',
    feasible: 'Aussi loin que possible',
    unproved: 'au moins jusque-là',
    unknown: 'non établi',
    noPlan: 'Aucun plan n’a été trouvé, quelle que soit cette limite.',
    cutShort: 'La recherche s’est arrêtée avant d’avoir une réponse.',
  }),
);
