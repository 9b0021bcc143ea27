import { lookUp, type Dictionary } from '../domain/collections.ts';
import { inEveryLanguage, type Language } from '../domain/language/language.ts';
import { textsFor } from '../domain/language/texts.ts';
import { parseProblem } from '../domain/problem/parse.ts';
import type { Problem, Receiver } from '../domain/problem/schema.ts';
import aromaticWhites from '../../resources/examples/aromatic-whites.json' with { type: 'json' };
import leastCostReds from '../../resources/examples/least-cost-reds.json' with { type: 'json' };
import oakPreblend from '../../resources/examples/oak-preblend.json' with { type: 'json' };
import rosesInPlace from '../../resources/examples/roses-in-place.json' with { type: 'json' };

export const EXAMPLE_IDS = [
  'aromatic-whites',
  'least-cost-reds',
  'roses-in-place',
  'oak-preblend',
] as const;
export type ExampleId = (typeof EXAMPLE_IDS)[number];

interface Example {
  readonly id: ExampleId;
  readonly title: Record<Language, string>;
  readonly summary: Record<Language, string>;
}

const FILES: Record<ExampleId, unknown> = {
  'aromatic-whites': aromaticWhites,
  'least-cost-reds': leastCostReds,
  'roses-in-place': rosesInPlace,
  'oak-preblend': oakPreblend,
};

export function listExamples(): Example[] {
  return EXAMPLE_IDS.map((id) => ({
    id,
    title: inEveryLanguage((language) => textsFor(language).examples[id].title),
    summary: inEveryLanguage((language) => textsFor(language).examples[id].summary),
  }));
}

export function openExample(id: ExampleId, language: Language): Problem {
  const { examples, exampleAnalytes } = textsFor(language);
  const problem = parseProblem(FILES[id], `${id}.json`);
  return { ...renameAnalytes(problem, exampleAnalytes), name: examples[id].title };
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
