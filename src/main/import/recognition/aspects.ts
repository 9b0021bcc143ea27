import type { Aspect } from '../../../domain/import/fields.ts';

const ASPECT_WORDS: readonly (readonly [Exclude<Aspect, 'level'>, string])[] = [
  ['min', 'min|mini|minimum|minimale?|lower limit|lower|low|at least|au moins|≥|>=?'],
  ['max', 'max|maxi|maximum|maximale?|upper limit|upper|high|limit|at most|au plus|≤|<=?'],
  [
    'desired',
    'target|desired|ideal|goal|wanted|ordered|cible|objectif|(?:souhait|vis|d[eé]sir|demand)[eé]e?s?',
  ],
  ['weight', 'weight|poids|pond[eé]ration'],
];
const ASPECT_PATTERNS = ASPECT_WORDS.map(
  ([aspect, words]) =>
    [
      aspect,
      new RegExp(
        `[([]?(?<![\\p{L}])(?:${words})(?![\\p{L}])\\.?(?:(?<=[([][^()[\\]]*)[)\\]])?`,
        'giu',
      ),
    ] as const,
);

/** The aspect that an order's heading names last, and the heading without it. */
export function splitAspect(
  heading: string,
): { aspect: Exclude<Aspect, 'level'>; rest: string } | undefined {
  const text = heading.replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ');
  const found = ASPECT_PATTERNS.flatMap(([aspect, pattern]) =>
    [...text.matchAll(pattern)].map((match) => ({ aspect, match })),
  ).sort((a, b) => b.match.index - a.match.index)[0];
  if (!found) return undefined;
  const { index, 0: word } = found.match;
  return {
    aspect: found.aspect,
    rest: `${text.slice(0, index)} ${text.slice(index + word.length)}`,
  };
}
