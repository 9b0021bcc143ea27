import type { Cellar } from '../../book/cellar.ts';
import { fills } from '../../book/ledger/operation.ts';
import type { FilledVessel } from '../../book/orders/reservation.ts';
import { vesselMoves, whereaboutsOf } from '../../book/orders/whereabouts.ts';
import type { Transfer } from '../../plan/plan.ts';
import type { Receiver, SourceRule } from '../../problem/schema.ts';
import { isStocked, type Stocked } from '../../requirements/demand.ts';
import { fromMillilitres, minus, type Millilitres } from '../../units.ts';
import type { Progress } from '../recording/progress.ts';
import { vesselOfBase, type Destination } from '../sheet/planning.ts';
import { orderOfStage } from '../sheet/sheet.ts';
import { pumpingsOf, stepsOf, volumeOf, type Stage, type Step } from '../sheet/steps.ts';
import { pumpOf } from '../sheet/vessel-states.ts';

/** A blend that is still to be finished. A split wine, once begun, is one for each vessel. */
export interface BlendLeft {
  readonly id: string;
  readonly stages: readonly Stage[];
  /** Where the part of it that has been pumped is now. */
  readonly begunIn: Stocked | undefined;
}

/** Where the wine of a revision is in the book, and what is left to pump. */
export class WorkLeft {
  readonly #progress: Progress;
  readonly #cellar: Cellar;
  readonly #stock: ReadonlyMap<number, Stocked>;
  readonly #made = new Map<Stage, Stocked>();

  constructor(cellar: Cellar, progress: Progress) {
    this.#progress = progress;
    this.#cellar = cellar;
    this.#stock = new Map(cellar.holdings.filter(isStocked).map((one) => [one.vessel.id, one]));
    const { content } = progress.revision;
    for (const stage of content.stages) {
      const holder =
        progress.additionsDone(stage).length > 0 || progress.isFinished(stage)
          ? this.#holderOf(progress.filledBy(stage), orderOfStage(content, stage))
          : this.#begunByHand(stage);
      if (holder) this.#made.set(stage, holder);
    }
  }

  /** The vessel that holds what has been made of a stage: its own, or one that it was racked to. */
  madeOf(stage: Stage): Stocked | undefined {
    return this.#made.get(stage);
  }

  stagesOf(blend: string): Stage[] {
    return this.#progress.revision.content.stages.filter((stage) => stage.blend === blend);
  }

  /** Some stages of one blend, as the blends that a revision makes of them. */
  group(blend: string, left: readonly Stage[]): Omit<BlendLeft, 'id'>[] {
    if (this.stagesOf(blend).some((stage) => this.#made.has(stage))) {
      return left.map((stage) => ({ stages: [stage], begunIn: this.#made.get(stage) }));
    }
    return left.length > 0 ? [{ stages: left, begunIn: undefined }] : [];
  }

  /** With its sources where they now are, and its rules for them less what has been pumped. */
  resumed<Blend extends Receiver>(blend: Blend, { id, stages, begunIn }: BlendLeft): Blend {
    const added = this.#added(begunIn ? stages : []);
    const planned = volumeOf(stages);
    const share = planned / volumeOf(this.stagesOf(blend.id));
    const rules = Object.entries(blend.sources ?? {}).flatMap(([source, rule]) => {
      const places = this.#placesOf(source);
      const isAsItWas = !begunIn && share === 1 && places.length === 1;
      // Wine that is in two places cannot be asked for in both.
      const own = places.length > 1 ? { ...rule, minShare: undefined, minVolume: undefined } : rule;
      const rest = isAsItWas ? rule : restOf(own, added.get(source) ?? 0, planned, share);
      return places.map((place) => [place, rest] as const);
    });
    if (begunIn) {
      const { loss, step } = pumpOf(this.#progress.revision.grounds.brief.problem);
      // It must be used even if another vessel is chosen for the blend.
      const least = Math.max(0, minus(begunIn.volume, begunIn.vessel.heel, loss, step));
      rules.push([begunIn.vessel.code, { minVolume: fromMillilitres(least) }]);
    }
    const resumed = { ...blend, id, sources: Object.fromEntries(rules) };
    if (!begunIn || blend.maxSources === undefined) return resumed;
    const more = blend.maxSources - added.size;
    if (more > 0) return { ...resumed, maxSources: more + 1 };
    // It may take no further tank, but can take more from those that it has.
    const used = [begunIn.vessel.code, ...[...added.keys()].flatMap((one) => this.#placesOf(one))];
    const sources = Object.fromEntries(rules.filter(([place]) => used.includes(place)));
    return { ...resumed, sources, maxSources: undefined };
  }

  /** None, for a proposal to follow, if its base has left its vessel or other wine has come. */
  destinationOf({ id: blend, stages, begunIn }: BlendLeft): Destination[] {
    if (begunIn) return [{ blend, vesselIds: [begunIn.vessel.id], inPlaceId: begunIn.vessel.id }];
    const home = stages.find(({ steps }) => steps.some(({ kind }) => kind === 'inPlace'))?.vessel;
    if (stages.some((stage) => this.#arrivedIn(stage))) return [];
    if (home && this.#holderSinceIssue(home.id)?.vessel.id !== home.id) return [];
    return [
      { blend, vesselIds: stages.map(({ vessel }) => vessel.id), inPlaceId: home?.id ?? null },
    ];
  }

  /** Steps that were done count again if their wine is no longer in the book. */
  transfersOf({ id: to, stages, begunIn }: BlendLeft): Transfer[] {
    const progress = this.#progress;
    const isWanted = (step: Step): boolean =>
      begunIn
        ? step.kind === 'pump' && progress.isLeft(step)
        : step.kind !== 'pump' || !progress.isSkipped(step);
    const moves = stepsOf(stages).flatMap(({ stage, step }) => {
      if (!('ingredient' in step) || !isWanted(step)) return [];
      const places = this.#placesOf(step.ingredient);
      const resident =
        step.kind === 'inPlace' ? this.#holderSinceIssue(stage.vessel.id) : undefined;
      const from = resident?.vessel.code ?? places.at(-1) ?? '';
      // What is left of a vessel that other wines draw on first is known only to the simulation.
      const isThere = resident?.vessel.id === stage.vessel.id && progress.isLeft(step);
      return [{ from, volume: isThere ? progress.volumeOf(stage, step) : step.volume }];
    });
    if (begunIn) moves.push({ from: begunIn.vessel.code, volume: begunIn.volume });
    return [...Map.groupBy(moves, ({ from }) => from)].map(([from, parts]) => {
      return { from, to, volume: fromMillilitres(volumeOf(parts)) };
    });
  }

  /** How much of each ingredient has gone into the vessels of some stages. */
  #added(stages: readonly Stage[]): Map<string, Millilitres> {
    const progress = this.#progress;
    return new Map(
      stepsOf(stages).flatMap(({ stage, step }) =>
        'ingredient' in step && (step.kind === 'inPlace' || progress.isDone(step))
          ? [[step.ingredient, progress.volumeOf(stage, step)]]
          : [],
      ),
    );
  }

  /** The ids under which a base or a pre-blend can now be drawn: a spare vessel's comes last. */
  #placesOf(ingredient: string): string[] {
    const { content, grounds } = this.#progress.revision;
    const making = this.stagesOf(ingredient);
    if (making.some((stage) => !this.#progress.isFinished(stage))) return [ingredient];
    const vesselId = vesselOfBase(grounds.brief, ingredient);
    const holders = new Set<Stocked | undefined>();
    if (vesselId !== undefined) {
      holders.add(this.#stock.get(vesselId));
      // Another base has its own rule, or was kept out on purpose.
      const racked = this.#holderSinceIssue(vesselId);
      if (!grounds.brief.vesselIds.includes(racked?.vessel.id ?? 0)) holders.add(racked);
    }
    for (const stage of content.stages) {
      const wasSetAside = stage.blend === null && this.#added([stage]).has(ingredient);
      if (stage.blend === ingredient || wasSetAside) holders.add(this.#made.get(stage));
      else holders.delete(this.#made.get(stage));
    }
    return [...holders].flatMap((holder) => holder?.vessel.code ?? []);
  }

  /** The wine in a stage's vessel, if that was empty when the revision was issued. */
  #arrivedIn({ vessel }: Stage): Stocked | undefined {
    const wasEmpty = !this.#progress.revision.grounds.brief.vesselIds.includes(vessel.id);
    return wasEmpty ? this.#stock.get(vessel.id) : undefined;
  }

  /** Pumpings from the stage's own sources that were entered in the cellar, and not on the sheet. */
  #begunByHand(stage: Stage): Stocked | undefined {
    const arrived = this.#arrivedIn(stage);
    if (!arrived || arrived.volume > stage.volume) return undefined;
    const moves = vesselMoves(this.#cellar.entries, stage.vessel.id);
    const isSource = ({ vesselId }: { vesselId: number }): boolean =>
      pumpingsOf(stage).some(({ from }) => from.id === vesselId);
    const isOwn = moves
      .slice(moves.findLastIndex(({ before }) => before === 0))
      .map(({ entry }) => entry.operation)
      .every((operation) => !fills(operation, stage.vessel.id) || operation.draws?.every(isSource));
    return isOwn ? arrived : undefined;
  }

  #holderSinceIssue(vesselId: number): Stocked | undefined {
    const filledOn = this.#progress.revision.content.date;
    return this.#holderOf({ vesselId, filledBy: null, filledOn }, null);
  }

  /** The fullest of the vessels that some wine has been racked between. */
  #holderOf(filled: FilledVessel, orderId: number | null): Stocked | undefined {
    const { stages } = this.#progress.revision.content;
    const isPumpedInto = (id: number): boolean =>
      stages.some((one) => one.vessel.id === id && pumpingsOf(one).some(this.#progress.isDone));
    const [fullest] = whereaboutsOf(this.#cellar, orderId ?? 0, [filled])
      .held.filter(({ vessel: { id } }) => id === filled.vesselId || !isPumpedInto(id))
      .toSorted((a, b) => b.volume - a.volume);
    return fullest && this.#stock.get(fullest.vessel.id);
  }
}

/** A source that has been drawn on has met its minimum. Shares are of the volume that was planned. */
function restOf(
  rule: SourceRule,
  added: Millilitres,
  planned: Millilitres,
  share: number,
): SourceRule {
  const { extraCost, maxShare = Infinity, maxVolume = Infinity, minShare } = rule;
  const most = Math.min(share * maxVolume, maxShare * fromMillilitres(planned));
  const minVolume = rule.minVolume !== undefined && share === 1 ? rule.minVolume : undefined;
  return {
    ...(extraCost !== undefined && { extraCost }),
    ...(most < Infinity && { maxVolume: Math.max(0, most - fromMillilitres(added)) }),
    ...(added === 0 && minShare !== undefined && { minShare }),
    ...(added === 0 && minVolume !== undefined && { minVolume }),
  };
}
