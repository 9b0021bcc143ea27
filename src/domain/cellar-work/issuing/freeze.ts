import { distinct } from '../../collections.ts';
import { Refusal } from '../../failures/failure.ts';
import type { Transfer } from '../../plan/plan.ts';
import { wordingFor } from '../../plan/wording.ts';
import { blendsMadeIn } from '../preparing/pumped.ts';
import type { StartingPoint } from '../preparing/starting-point.ts';
import { drawnFirstFor, isSound, workFor, type CellarWork } from '../preparing/work.ts';
import type { FrozenFinding, SheetContent } from '../sheet/content.ts';
import { sentenceOf } from '../sheet/finding-wording.ts';
import { termsOf, type Revision } from '../sheet/sheet.ts';
import { additionsOf } from '../sheet/steps.ts';
import { findingsOf, type DraftFinding, type DraftFindings } from './findings.ts';
import { frozenBlend } from './frozen-blend.ts';

type Heading = Pick<SheetContent, 'number' | 'revision' | 'date' | 'language' | 'note'>;

/**
 * A revision as it is issued. Its steps are laid out, simulated and judged once more, as the book
 * may have changed since the draft. `accepted` has the keys of the departures that got a yes.
 */
export function freeze(
  { context, destinations }: StartingPoint,
  transfers: readonly Transfer[],
  accepted: ReadonlySet<string>,
  heading: Heading,
): Omit<Revision, 'ticks'> {
  const work = workFor(context, destinations, transfers);
  if (!isSound(work) || work.stages.length === 0) throw new Refusal({ code: 'sheet.unsound' });
  const findings = findingsOf(work);
  const unseen = findings.departures.filter(({ key }) => !accepted.has(key));
  if (unseen.length > 0) {
    const orders = distinct(unseen.map(({ wine }) => wine));
    throw new Refusal({ code: 'sheet.departs', params: { orders } });
  }
  return {
    content: contentOf(work, findings, heading),
    grounds: groundsOf(work),
  };
}

function contentOf(work: CellarWork, findings: DraftFindings, heading: Heading): SheetContent {
  const { context } = work;
  const { winery, paper, volumeUnit } = context.cellar.settings;
  const wording = wordingFor(heading.language, context.asOrdered);
  const frozen = (finding: DraftFinding, kind: FrozenFinding['kind']): FrozenFinding => {
    const { orderId, wine, vessel } = finding;
    const text = sentenceOf(finding, wording);
    return { kind, orderId, wine, vessel, text, isOfPrice: finding.kind === 'price' };
  };
  const made = work.pumped ? blendsMadeIn(work.stages, work.pumped.assessment) : [];
  return {
    version: 2,
    ...heading,
    winery,
    paper,
    volumeUnit,
    transferLoss: context.pump.loss,
    stages: [...work.stages],
    blends: made.map((outcome) => frozenBlend(work, outcome, findings, wording)),
    partFull: work.partFull,
    findings: [
      ...findings.departures.map((one) => frozen(one, one.source)),
      ...findings.unchecked.map((one) => frozen(one, 'unchecked')),
    ],
    drawnFirst: drawnFirstFor(work),
  };
}

/** Only the sheet's own ingredients keep their composition: a revision reads the book's anew. */
function groundsOf({ context, stages }: CellarWork): Revision['grounds'] {
  const { cellar, problem, margin, orderIds, vesselIds } = context;
  const used = new Set(stages.flatMap(additionsOf).map(({ ingredient }) => ingredient));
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
