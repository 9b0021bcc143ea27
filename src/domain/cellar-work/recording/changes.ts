import { toShownUnit } from '../../book/analyses/analyte.ts';
import type { Cellar, HeldLot } from '../../book/cellar.ts';
import type { Operation } from '../../book/ledger/operation.ts';
import { isSame } from '../../collections.ts';
import type { Base } from '../../problem/schema.ts';
import { minus, plus, tidy, type Millilitres } from '../../units.ts';
import type { SheetObstacle } from '../sheet/obstacles.ts';
import { inUnitsOf } from '../sheet/planning.ts';
import { termsOf } from '../sheet/sheet.ts';
import { stepsOf, type PlacedStep, type SheetVessel } from '../sheet/steps.ts';
import type { Progress } from './progress.ts';

type Changes = Generator<SheetObstacle, void>;

/** How the cellar has changed under the steps that are left, other than by the sheet's own. */
export function changesUnder(progress: Progress): SheetObstacle[] {
  const steps = stepsOf(progress.revision.content.stages);
  const left = steps.filter(({ step }) => progress.isLeft(step));
  if (left.length === 0) return [];
  const altered = steps.filter((placed) => {
    const operation = progress.asDone(placed.step)?.entry?.operation;
    return operation && !standsFor(operation, placed);
  });
  return [
    ...renamedVessels(progress.cellar, left),
    ...movedLevels(progress, steps, left),
    ...changedWines(progress, left),
    ...changedOrders(progress, left),
    ...altered.map(({ step }) => ({ code: 'stepAltered', params: { step: step.number } }) as const),
  ];
}

/** Each vessel of a step, with the level that the sheet has for it before that step. */
function levelsBefore({ stage, step }: PlacedStep): [SheetVessel, Millilitres][] {
  if (step.kind !== 'pump') return [[stage.vessel, step.volume]];
  return [
    [step.from, step.source.before],
    [stage.vessel, step.destination.before],
  ];
}

function* renamedVessels({ vessels }: Cellar, left: readonly PlacedStep[]): Changes {
  const printed = new Map(left.flatMap(levelsBefore).map(([{ id, code }]) => [id, code]));
  for (const { id, code } of vessels) {
    const former = printed.get(id) ?? code;
    if (former !== code) yield { code: 'renamed', params: { vessel: code, printed: former } };
  }
}

function* movedLevels(
  progress: Progress,
  steps: readonly PlacedStep[],
  left: readonly PlacedStep[],
): Changes {
  const { holdings, reservations } = progress.cellar;
  const expected = new Map(
    steps
      .flatMap(levelsBefore)
      .reverse()
      .map(([{ id }, level]) => [id, level]),
  );
  const expect = (vesselId: number, change: Millilitres): void =>
    void expected.set(vesselId, plus(expected.get(vesselId) ?? 0, change));
  const own = steps.flatMap(({ step }) => progress.asDone(step)?.entry?.movements ?? []);
  for (const { vesselId, before, after } of own) expect(vesselId, minus(after, before));
  // The printed levels allow for draws of earlier sheets, which may still be to come.
  for (const { vesselId, sheets } of progress.revision.content.drawnFirst) {
    for (const one of reservations) {
      const isToCome = one.vesselId === vesselId && sheets.includes(one.sheet);
      if (isToCome) expect(vesselId, one.volume ?? 0);
    }
  }
  const needed = new Set(left.flatMap(levelsBefore).map(([{ id }]) => id));
  for (const { vessel, volume } of holdings.filter((holding) => needed.has(holding.vessel.id))) {
    const change = minus(volume, expected.get(vessel.id) ?? 0);
    if (change === 0) continue;
    const params = { vessel: vessel.code, volume: Math.abs(change), isMore: change > 0 };
    yield { code: 'levelMoved', params };
  }
}

function* changedWines({ cellar, revision }: Progress, left: readonly PlacedStep[]): Changes {
  const { problem, vesselIds } = revision.grounds.brief;
  const { analytes } = inUnitsOf(problem, cellar);
  const isAsPlanned = (base: Base, lot: HeldLot): boolean =>
    isSame(partsOf(base), partsOf(lot)) &&
    analytes.every((analyte) => {
      const [planned, reading] = [base.analysis[analyte.id], lot.readings.get(analyte.id)];
      if (typeof planned !== 'number') return true;
      return reading !== undefined && tidy(toShownUnit(analyte, reading.value)) === planned;
    });
  for (const [index, base] of problem.bases.entries()) {
    const isAwaited = left.some(({ stage, step }) => {
      const vessel = step.kind === 'pump' ? step.from : stage.vessel;
      return 'ingredient' in step && step.ingredient === base.id && vessel.id === vesselIds[index];
    });
    const holding =
      isAwaited && cellar.holdings.find(({ vessel }) => vessel.id === vesselIds[index]);
    if (holding && holding.lot && !isAsPlanned(base, holding.lot)) {
      yield { code: 'wineChanged', params: { vessel: holding.vessel.code } };
    }
  }
}

const partsOf = ({ composition }: Pick<Base, 'composition'>): unknown[] =>
  composition.map(({ variety, vintage, origin, share }) => [variety, vintage, origin, share]);

function* changedOrders(
  { cellar, revision: { content, grounds } }: Progress,
  left: readonly PlacedStep[],
): Changes {
  for (const { id: blend, orderId } of content.blends) {
    const order = cellar.orders.find(({ id }) => id === orderId);
    if (!order || !left.some(({ stage }) => stage.blend === blend)) continue;
    const { terms } = grounds.orders.find(({ id }) => id === orderId) ?? {};
    if (order.status !== 'open' || terms !== termsOf(cellar, order)) {
      yield { code: 'orderChanged', params: { blend } };
    }
  }
}

function standsFor(operation: Operation, { stage, step }: PlacedStep): boolean {
  if (operation.vesselId !== stage.vessel.id) return false;
  if (step.kind !== 'pump') return operation.kind === (step.kind === 'drain' ? 'loss' : 'gauge');
  return (
    operation.kind === 'transfer' &&
    operation.draws.every(({ vesselId }) => vesselId === step.from.id)
  );
}
