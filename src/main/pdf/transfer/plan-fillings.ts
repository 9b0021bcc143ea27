import { builtInAnalyte } from '../../../domain/book/analyses/built-in-analytes.ts';
import type { Blending, Step, Work } from '../../../domain/cellar-work/preparing/problem-stages.ts';
import { lookUp } from '../../../domain/collections.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import type { WineOutcome } from '../../../domain/plan/blend.ts';
import type { Wording } from '../../../domain/plan/wording.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import { receiverOf } from '../../../domain/problem/sources.ts';
import type { ExpectedWine } from './expected-wine.ts';
import type { Filling } from './stages.ts';
import type { StepLine } from './step-tables.ts';

interface PlanWording extends Wording {
  /** How a base or a wine is written. */
  readonly nameOf: (id: string) => string;
}

/** The work of a bare plan. It has no vessels to fill, so their names are left for the pen. */
export function fillingsOfPlan(problem: Problem, work: Work, wording: PlanWording): Filling[] {
  const { nameOf, volume } = wording;
  const words = textsFor(wording.language).transferSheet;
  const spares = work.setAside.map((step) => ({
    steps: {
      place: `${words.spare} · ${volume(step.volume)}`,
      name: words.setAside,
      destination: words.intoVessel,
      lines: [lineOf(step, 0, wording, words.keptFor(nameOf(step.to)))],
    },
  }));
  const wines = work.blendings.filter(({ isPreblend }) => !isPreblend);
  const blends = work.blendings.map((blending) => {
    const { wine, isPreblend } = blending;
    const place = isPreblend
      ? words.preblend
      : words.wineOf(wines.indexOf(blending) + 1, wines.length);
    const vessel = wine.recipe.find(({ inPlace }) => inPlace);
    return {
      steps: {
        place: `${place} · ${volume(wine.volume)}`,
        name: nameOf(wine.id),
        destination: vessel ? words.blendedIn(nameOf(vessel.from)) : words.intoVessel,
        lines: linesOf(blending, wording),
      },
      expected: expectationOf(problem, wine, wording),
    };
  });
  return [...spares, ...blends];
}

function linesOf({ steps, mixAt, wine }: Blending, wording: PlanWording): StepLine[] {
  let level = 0;
  const lines = steps.map((step) => {
    const line = lineOf(step, level, wording);
    level += step.volume;
    return line;
  });
  return [...lines, { number: mixAt, mix: wine.volume }];
}

/** `level` is what the steps before it have put in the destination. */
function lineOf(step: Step, level: number, wording: PlanWording, ...more: string[]): StepLine {
  const words = textsFor(wording.language).transferSheet;
  const { number, volume } = step;
  const destination = { before: level, after: level + volume };
  const line = { number, volume, vessel: wording.nameOf(step.from), destination };
  switch (step.kind) {
    case 'inPlace':
      return { ...line, remarks: [words.inPlace], destination: { before: volume, after: volume } };
    case 'fromSpare':
      return {
        ...line,
        remarks: [words.fromSpare(step.filledAt)],
        source: { before: volume, after: 0 },
      };
    case 'pump': {
      const remarks = step.reaches ? [...more, words.reaches[step.reaches]] : more;
      return { ...line, remarks, source: step };
    }
  }
}

function expectationOf(problem: Problem, wine: WineOutcome, wording: PlanWording): ExpectedWine {
  const specs = receiverOf(problem, wine.id)?.specs;
  const analysis = problem.analytes.flatMap(({ id, unit = '' }) => {
    const expected = lookUp(wine.analysis, id);
    if (expected === undefined) return [];
    const { min = null, max = null } = lookUp(specs, id) ?? {};
    const estimated = builtInAnalyte(id)?.rough ?? false;
    return [{ name: wording.analyte(id), unit, expected, estimated, min, max }];
  });
  return { name: wording.nameOf(wine.id), analysis, composition: wine.composition };
}
