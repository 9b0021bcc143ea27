import { wordingFor, type Wording } from '../../plan/wording.ts';
import type { WorkContext } from '../preparing/context.ts';
import { drawnFirstFor, type CellarWork } from '../preparing/work.ts';
import type { FrozenFinding, SheetContent } from '../sheet/content.ts';
import { termsOf, type Grounds } from '../sheet/sheet.ts';
import { sentenceOf } from './finding-wording.ts';
import type { DraftFinding, DraftFindings } from './findings.ts';
import { frozenBlend } from './frozen-blend.ts';

export type Heading = Pick<SheetContent, 'number' | 'revision' | 'date' | 'language' | 'note'>;

export function contentOf(
  context: WorkContext,
  work: CellarWork,
  findings: DraftFindings,
  heading: Heading,
): SheetContent {
  const { winery, paper, volumeUnit } = context.cellar.settings;
  const wording = wordingFor(heading.language, context.planning);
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
    transferLoss: context.pump.loss,
    stages: [...work.stages],
    blends: made.map((outcome) => frozenBlend(context, work, outcome, findings, wording)),
    partFull: work.partFull,
    findings: [
      ...findings.departures.map((one) => frozen(one, one.source, wording)),
      ...findings.unchecked.map((one) => frozen(one, 'unchecked', wording)),
    ],
    drawnFirst: drawnFirstFor(context, work),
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
export function groundsOf(context: WorkContext, { stages }: CellarWork): Grounds {
  const { cellar, problem, margin, orderIds, vesselIds } = context;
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
