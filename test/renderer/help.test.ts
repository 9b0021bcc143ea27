import { describe, expect, it } from 'vitest';
import { LANGUAGES } from '../../src/domain/language/language.ts';
import { textsFor } from '../../src/domain/language/texts.ts';
import { describeProof } from '../../src/domain/plan/proof.ts';
import { guide } from '../../src/renderer/help/guide.ts';
import { readSections } from '../../src/renderer/help/markdown.ts';
import { bestPlan, hoseLoss } from '../support/hosts.ts';

/** A value and all that it holds, at any depth. */
const within = (value) =>
  value && typeof value === 'object' ? [value, ...Object.values(value).flatMap(within)] : [value];

function textsOnScreen(language) {
  const plans = ['optimal', 'feasible', 'infeasible', 'unknown'].map((status) => ({
    ...bestPlan,
    status,
    bound: null,
  }));
  return new Set([
    ...within(textsFor(language)),
    ...plans.map((plan) => describeProof(hoseLoss, plan, language).headline),
  ]);
}

describe('the guide', () => {
  it.each(LANGUAGES)('puts in bold only what a screen says, in %s', (language) => {
    const names = within(guide(language)).flatMap((part) => (part?.isBold ? part.text : []));
    const onScreen = textsOnScreen(language);
    expect(names.length).toBeGreaterThan(40);
    expect(names.filter((name) => !onScreen.has(name))).toEqual([]);
  });

  it('has the same sections, steps and rows in both languages', () => {
    const outline = (language) =>
      guide(language).map(({ blocks }) =>
        blocks.map(({ kind, items, rows }) => [kind, (items ?? rows)?.length]),
      );
    expect(outline('fr')).toEqual(outline('en'));
  });
});

describe('reading Markdown', () => {
  it('keeps text as text', () => {
    const items = [
      [
        { text: 'R&D < "5" ', isBold: false },
        { text: "l'eau", isBold: true },
      ],
    ];
    expect(readSections(`# A\n\n## B\n\n1. R&D < "5" **l'eau**`)).toEqual([
      { title: 'A', blocks: [] },
      { title: 'B', blocks: [{ kind: 'list', isNumbered: true, items }] },
    ]);
  });

  it.each(['[a](b.md)', '![a](b.png)', '<div>a</div>', 'a <b>b</b>', '- **[a](b.md)**'])(
    'refuses %s',
    (markdown) => {
      expect(() => readSections(`# A\n\n${markdown}`)).toThrow('cannot show');
    },
  );
});
