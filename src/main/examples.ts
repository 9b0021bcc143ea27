import aromaticWhites from '../../resources/examples/aromatic-whites.json' with { type: 'json' };
import leastCostReds from '../../resources/examples/least-cost-reds.json' with { type: 'json' };
import oakPreblend from '../../resources/examples/oak-preblend.json' with { type: 'json' };
import rosesInPlace from '../../resources/examples/roses-in-place.json' with { type: 'json' };
import { type Dictionary, lookUp } from '../domain/collections.ts';
import type { Language } from '../domain/language/language.ts';
import { parseProblem } from '../domain/problem/parse.ts';
import type { Problem, Receiver } from '../domain/problem/schema.ts';

export const EXAMPLE_IDS = [
  'aromatic-whites',
  'least-cost-reds',
  'roses-in-place',
  'oak-preblend',
] as const;
export type ExampleId = (typeof EXAMPLE_IDS)[number];

export interface Example {
  readonly id: ExampleId;
  readonly title: Record<Language, string>;
  readonly summary: Record<Language, string>;
}

const EXAMPLES: Record<ExampleId, Omit<Example, 'id'> & { readonly file: unknown }> = {
  'aromatic-whites': {
    file: aromaticWhites,
    title: { en: aromaticWhites.name, fr: 'Trois blancs aromatiques (exemple fictif)' },
    summary: {
      en: 'Three wines share eight tanks, each as close to its aroma profile as its label allows.',
      fr: 'Trois vins se partagent huit cuves, chacun aussi près de son profil aromatique que son étiquette le permet.',
    },
  },
  'least-cost-reds': {
    file: leastCostReds,
    title: { en: leastCostReds.name, fr: 'Deux rouges au moindre coût (exemple fictif)' },
    summary: {
      en: 'The cheapest blends that keep their variety, vintage and origin, in steps of 50 L.',
      fr: 'Les assemblages les moins chers qui gardent cépage, millésime et origine, par pas de 50 L.',
    },
  },
  'roses-in-place': {
    file: rosesInPlace,
    title: { en: rosesInPlace.name, fr: 'Rosés, dont un assemblé sur place (exemple fictif)' },
    summary: {
      en: 'One wine is made in the tank of its main lot, and last year’s rosé must be used up.',
      fr: 'Un vin se fait dans la cuve de son lot principal, et le rosé de l’an dernier doit être écoulé.',
    },
  },
  'oak-preblend': {
    file: oakPreblend,
    title: {
      en: oakPreblend.name,
      fr: 'Une pointe de boisé, par un pré-assemblage (exemple fictif)',
    },
    summary: {
      en: 'Each wine needs less barrel wine than the pump can move, so it is first mixed with another lot.',
      fr: 'Chaque vin demande moins de vin de barrique que la pompe n’en déplace\u00a0: on le mêle d’abord à un autre lot.',
    },
  },
};

/** The files are in English. `alcohol` keeps its id, by which the screens know it. */
const ANALYTE_NAMES: Record<Language, Dictionary<string>> = {
  en: {},
  fr: {
    'total acidity': 'acidité totale',
    'volatile acidity': 'acidité volatile',
    sugar: 'sucres',
    tannins: 'tanins',
    anthocyanins: 'anthocyanes',
    'isoamyl acetate': 'acétate d’isoamyle',
    'oak lactone': 'lactone du chêne',
    linalool: 'linalol',
    'β-damascenone': 'β-damascénone',
  },
};

export function listExamples(): Example[] {
  return EXAMPLE_IDS.map((id) => ({
    id,
    title: EXAMPLES[id].title,
    summary: EXAMPLES[id].summary,
  }));
}

export function openExample(id: ExampleId, language: Language): Problem {
  const { file, title } = EXAMPLES[id];
  const problem = parseProblem(file, `${id}.json`);
  return { ...renameAnalytes(problem, ANALYTE_NAMES[language]), name: title[language] };
}

function renameAnalytes(problem: Problem, names: Dictionary<string>): Problem {
  const rename = (id: string): string => lookUp(names, id) ?? id;
  const renameKeys = <Value>(values: Dictionary<Value>): Dictionary<Value> =>
    Object.fromEntries(Object.entries(values).map(([id, value]) => [rename(id), value]));
  const renameLimits = <Blend extends Receiver>(blend: Blend): Blend => ({
    ...blend,
    specs: renameKeys(blend.specs),
    ratios: blend.ratios.map((ratio) => ({
      ...ratio,
      numerator: rename(ratio.numerator),
      denominator: rename(ratio.denominator),
    })),
  });
  return {
    ...problem,
    analytes: problem.analytes.map((analyte) => ({ ...analyte, id: rename(analyte.id) })),
    bases: problem.bases.map((base) => ({ ...base, analysis: renameKeys(base.analysis) })),
    preblends: problem.preblends.map(renameLimits),
    targets: problem.targets.map(renameLimits),
  };
}
