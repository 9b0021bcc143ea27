import { wordingFor, type Wording } from '../../plan/wording.ts';
import { sentenceOf } from '../../sheet/finding-wording.ts';
import { frozenBlend } from '../../sheet/frozen-blend.ts';
import type { Ground } from '../preparing/context.ts';
import { drawnFirstFor, type Work } from '../preparing/work.ts';
import type { FrozenFinding, SheetContent } from '../sheet/content.ts';
import { termsOf, type Grounds } from '../sheet/sheet.ts';
import type { DraftFinding, DraftFindings } from './findings.ts';

export type Heading = Pick<SheetContent, 'number' | 'revision' | 'date' | 'language' | 'note'>;

export function contentOf(
  ground: Ground,
  work: Work,
  findings: DraftFindings,
  heading: Heading,
): SheetContent {
  const { winery, paper, volumeUnit } = ground.cellar.settings;
  const wording = wordingFor(heading.language, ground.planning);
  const { preblends = [], wines = [] } = work.pumped?.assessment ?? {};
  const made = [...new Set(work.stages.map(({ blend }) => blend))].flatMap((id) =>
    [...preblends, ...wines].filter((outcome) => outcome.id === id),
  );
  return {
    version: 2,
    ...heading,
    winery,
    paper,
    volumeUnit,
    transferLoss: ground.pump.loss,
    stages: [...work.stages],
    blends: made.map((outcome) => frozenBlend(ground, work, outcome, findings, wording)),
    partFull: work.partFull,
    findings: [
      ...findings.departures.map((one) => frozen(one, one.source, wording)),
      ...findings.unchecked.map((one) => frozen(one, 'unchecked', wording)),
    ],
    drawnFirst: drawnFirstFor(ground, work),
  };
}

function frozen(
  finding: DraftFinding,
  kind: FrozenFinding['kind'],
  wording: Wording,
): FrozenFinding {
  const { orderId, wine, vessel } = finding;
  const text = sentenceOf(finding, wording);
  return { kind, orderId, wine, vessel, text, isOfPrice: finding.kind === 'price' };
}

/** Only the sheet's own ingredients keep their composition: a revision reads the book's anew. */
export function groundsOf(ground: Ground, { stages }: Work): Grounds {
  const { cellar, problem, margin, orderIds, vesselIds } = ground;
  const steps = stages.flatMap((stage) => stage.steps);
  const used = new Set(steps.flatMap((step) => ('ingredient' in step ? step.ingredient : [])));
  const bases = problem.bases.map((base) =>
    used.has(base.id) ? base : { ...base, composition: [] },
  );
  return {
    brief: { problem: { ...problem, bases }, margin, orderIds, vesselIds },
    orders: cellar.orders
      .filter(({ id }) => orderIds.includes(id))
      .map((order) => ({ id: order.id, terms: termsOf(cellar, order) })),
  };
}
