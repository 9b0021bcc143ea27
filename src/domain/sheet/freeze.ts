import type { Cellar } from '../book/cellar.ts';
import { HUE } from '../book/hue.ts';
import { demandsOf } from '../book/planning/demand.ts';
import { type LabelCheck, labelFaults } from '../book/planning/label-check.ts';
import { describeNote } from '../book/planning/notes.ts';
import { toMillilitres } from '../book/units.ts';
import { lookUp } from '../collections.ts';
import { shareTowards } from '../composition.ts';
import { catalogue } from '../language/catalogue.ts';
import type { Language } from '../language/language.ts';
import type { WineOutcome } from '../plan/blend.ts';
import { describeMatch, type Wording, wordingFor } from '../plan/wording.ts';
import { PRICE, type Problem, type Receiver, type Spec } from '../problem/schema.ts';
import { receiverOf } from '../problem/sources.ts';
import type { SheetBlend, SheetContent, SheetLevel } from './content.ts';
import { type Ground, orderBehind } from './ground.ts';
import { type Grounds, termsOf } from './sheet.ts';
import type { Work } from './work.ts';

const texts = catalogue(
  () => ({ hue: 'Hue' }),
  () => ({ hue: 'Teinte' }),
);

export type Heading = Pick<SheetContent, 'number' | 'revision' | 'date' | 'language' | 'note'>;

export function contentOf(
  cellar: Cellar,
  ground: Ground,
  work: Work,
  heading: Heading,
): SheetContent {
  const { winery, paper, volumeUnit } = cellar.settings;
  const { preblends = [], wines = [] } = work.pumped?.assessment ?? {};
  const made = [...new Set(work.stages.map(({ blend }) => blend))].flatMap((id) =>
    [...preblends, ...wines].filter((outcome) => outcome.id === id),
  );
  return {
    version: 1,
    ...heading,
    winery,
    paper,
    volumeUnit,
    transferLoss: ground.pump.loss,
    stages: [...work.stages],
    blends: made.map((outcome) => blendOf(cellar, ground, outcome, preblends, heading.language)),
    partFull: work.partFull,
  };
}

/** Only the sheet's own ingredients keep their composition: a revision reads the book's anew. */
export function groundsOf(cellar: Cellar, ground: Ground, { stages }: Work): Grounds {
  const { problem, margin, orderIds, vesselIds } = ground;
  const steps = stages.flatMap((stage) => stage.steps);
  const used = new Set(steps.flatMap((step) => ('ingredient' in step ? step.ingredient : [])));
  const bases = problem.bases.map((base) =>
    used.has(base.id) ? base : { ...base, composition: [] },
  );
  return {
    brief: { problem: { ...problem, bases }, margin, orderIds, vesselIds },
    labels: labelsOf(ground),
    orders: cellar.orders
      .filter(({ id }) => orderIds.includes(id))
      .map((order) => ({ id: order.id, terms: termsOf(cellar, order) })),
  };
}

export function labelsOf({ problem, orderIds, planning }: Ground): LabelCheck[] {
  return problem.targets.flatMap(({ id }, index) => {
    const label = planning.labels[planning.orderIds.indexOf(orderIds[index] ?? 0)];
    return label ? [{ ...label, targetId: id }] : [];
  });
}

function blendOf(
  cellar: Cellar,
  ground: Ground,
  outcome: WineOutcome,
  preblends: readonly WineOutcome[],
  language: Language,
): SheetBlend {
  const { problem, planning } = ground;
  const wording = wordingFor(language, planning);
  const receiver = receiverOf(problem, outcome.id);
  const orders = cellar.orders.filter(({ id }) => id === orderBehind(ground, outcome.id));
  const [demand] = demandsOf(cellar, orders);
  const order = demand?.order;
  const priceOf = (source: string): number | null =>
    problem.bases.find(({ id }) => id === source)?.price ??
    lookUp(preblends.find(({ id }) => id === source)?.analysis, PRICE) ??
    null;
  const isRough = (analyte: string): boolean =>
    cellar.analytes.some(({ id, rough }) => id === analyte && rough);
  return {
    id: outcome.id,
    kind: order ? 'wine' : 'preblend',
    orderId: order?.id ?? null,
    customer: order?.customer ?? '',
    colour: demand?.colour ?? null,
    volume: toMillilitres(outcome.volume),
    composition: [...outcome.composition],
    analysis: (receiver ? levelsOf(problem, receiver, outcome, wording) : []).map((level) => ({
      ...level,
      estimated: isRough(level.analyteId),
    })),
    office: {
      recipe: outcome.recipe.map(({ from, volume, share }) => ({
        id: from,
        lot: wording.lotIn(from) ?? null,
        volume: toMillilitres(volume),
        share,
        price: priceOf(from),
      })),
      cost: outcome.cost,
      costPerLitre: outcome.costPerLitre,
      maxPrice: lookUp(receiver?.specs, PRICE)?.max ?? null,
      claims: order
        ? { ...order.claims, preset: order.claims.preset ?? cellar.settings.labelPreset }
        : null,
      shares: (receiver?.shares ?? []).map((rule) => ({
        subject: describeMatch(rule, language),
        share: shareTowards(rule.min === undefined ? 'max' : 'min', outcome.composition, rule),
        min: rule.min ?? null,
        max: rule.max ?? null,
      })),
      labelFaults: labelFaults(labelsOf(ground), [outcome]).map((fault) =>
        describeNote(fault, language),
      ),
    },
  };
}

function levelsOf(
  { analytes }: Problem,
  { specs, ratios }: Receiver,
  { analysis }: WineOutcome,
  wording: Wording,
): Omit<SheetLevel, 'estimated'>[] {
  const level = (id: string): number => lookUp(analysis, id) ?? NaN;
  const limits = (spec?: Partial<Spec>): Pick<SheetLevel, 'min' | 'desired' | 'max'> => ({
    min: spec?.min ?? null,
    desired: spec?.desired ?? null,
    max: spec?.max ?? null,
  });
  return [
    ...analytes.map(({ id, unit = '' }) => ({
      analyteId: id,
      name: wording.analyte(id),
      unit,
      expected: level(id),
      ...limits(lookUp(specs, id)),
    })),
    ...ratios.map(({ numerator, denominator, ...range }) => ({
      analyteId: `${numerator}/${denominator}`,
      name:
        numerator === HUE.numerator && denominator === HUE.denominator
          ? texts(wording.language).hue
          : `${wording.analyte(numerator)} / ${wording.analyte(denominator)}`,
      unit: '',
      expected: level(numerator) / level(denominator),
      ...limits(range),
    })),
  ].filter(({ expected }) => Number.isFinite(expected));
}
