import { catalogue } from '../../domain/language/catalogue.ts';

/** The reasons to trust a level less. */
export const markTexts = catalogue(
  (f) => ({
    names: { old: 'old', predicted: 'predicted', censored: 'censored', estimated: 'estimated' },
    meanings: (oldAfterDays: number) => ({
      old: `Rests on a result more than ${f.count(oldAfterDays, 'day', 'days')} old.`,
      predicted: 'Worked out from the ingredients of a blend, and not measured since.',
      censored: 'Rests on a result beyond the method’s limit, which counts as that limit.',
      estimated: 'Blends by volume only roughly. Measure it.',
    }),
  }),
  (f) => ({
    names: { old: 'ancien', predicted: 'calculé', censored: 'hors gamme', estimated: 'estimé' },
    meanings: (oldAfterDays) => ({
      old: `Repose sur un résultat de plus de ${f.count(oldAfterDays, 'jour', 'jours')}.`,
      predicted: 'Déduit des composants d’un assemblage, et non mesuré depuis.',
      censored:
        'Repose sur un résultat au-delà de la limite de la méthode, compté pour cette limite.',
      estimated: 'Ne suit les volumes qu’approximativement. À mesurer.',
    }),
  }),
);
