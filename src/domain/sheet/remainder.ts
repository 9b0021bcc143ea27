import type { Cellar } from '../book/cellar.ts';
import { planningFor } from '../book/planning/problem.ts';
import { fromMillilitres } from '../book/units.ts';
import { sumOf } from '../collections.ts';
import { Refusal } from '../failures/failure.ts';
import type { Transfer } from '../plan/plan.ts';
import type { Base, Receiver, SourceRule, Target } from '../problem/schema.ts';
import type { Brief, Destination } from './brief.ts';
import type { Stage } from './content.ts';
import { inUnitsOf, orderBehind, vesselOfBase } from './ground.ts';
import type { Wish } from './prepare.ts';
import type { Progress } from './progress.ts';
import { resultsOf } from './results.ts';
import { type Grounds, stepsOf, termsOf } from './sheet.ts';
import { pumpOf, type Site, sitesOf } from './sites.ts';

const VESSEL_MARK = ' · ';

/** A blend that is still to be finished. A split wine, once begun, is one for each vessel. */
interface Task {
  readonly id: string;
  readonly stages: readonly Stage[];
  /** Its vessel, once that holds part of it. */
  readonly begunIn: Site | undefined;
}

/**
 * What is left of a sheet, as a brief. Wine that is in its vessel already is a base, blended in
 * place. A blend that is finished is left out, unless it breaks a limit, which more wine may mend.
 */
export function remainderOf(
  cellar: Cellar,
  today: string,
  progress: Progress,
): { brief: Brief; wish: Wish } {
  const remainder = new Remainder(cellar, progress);
  const former = progress.revision.grounds.brief;
  const { margin } = former;
  const problem = {
    ...former.problem,
    targets: asNowOrdered(cellar, today, progress.revision.grounds),
  };
  const wines = problem.targets.flatMap((target) =>
    remainder.tasksOf(target.id).map((task) => ({ task, target })),
  );
  if (wines.length === 0) throw new Refusal({ code: 'sheet.nothingLeft' });
  const preblends = problem.preblends.flatMap((preblend) =>
    remainder.tasksOf(preblend.id).map((task) => remainder.resumed(preblend, task)),
  );
  const sites = remainder.sitesWithWine();
  const tasks = [...problem.preblends, ...problem.targets].flatMap(({ id }) =>
    remainder.tasksOf(id),
  );
  const targets = wines.map(({ task, target }) => ({
    ...remainder.resumed(target, task),
    volume: remainder.volumeLeft(target, task),
  }));
  return {
    brief: {
      problem: { ...problem, bases: sites.map(placeholderFor), preblends, targets },
      margin,
      orderIds: wines.map(({ target }) => orderBehind(former, target.id) ?? 0),
      vesselIds: sites.map(({ vessel }) => vessel.id),
    },
    wish: {
      destinations: tasks.map(destinationOf),
      transfers: tasks.flatMap((task) => remainder.transfersLeft(task)),
      toReplan: tasks
        .filter(({ stages }) => stages.some((stage) => progress.deviates(stage)))
        .map(({ id }) => id),
    },
  };
}

/** A wine whose order has changed takes the order's limits, in place of those it was planned with. */
function asNowOrdered(cellar: Cellar, today: string, { brief, orders }: Grounds): Target[] {
  return brief.problem.targets.map((target, index) => {
    const order = cellar.orders.find(({ id }) => id === brief.orderIds[index]);
    const { terms } = orders.find(({ id }) => id === order?.id) ?? {};
    if (!order || terms === termsOf(cellar, order)) return target;
    const choice = { orderIds: [order.id] };
    const [ordered = target] = planningFor(inUnitsOf(brief.problem, cellar), today, choice).problem
      .targets;
    // One vessel of a split wine keeps its own share of the volume.
    const { volume } = target.id.includes(VESSEL_MARK) ? target : ordered;
    return { ...ordered, id: target.id, sources: target.sources, volume };
  });
}

/** `groundOf` fills in what the book knows of it. */
function placeholderFor({ vessel, volume }: Site): Base {
  const litres = fromMillilitres(volume);
  return { id: vessel.code, volume: litres, heel: 0, minUse: 0, analysis: {}, composition: [] };
}

function destinationOf({ id, stages, begunIn }: Task): Destination {
  const home = stages.find(({ steps }) => steps.some(({ kind }) => kind === 'inPlace'));
  const inPlaceId = (begunIn ?? home)?.vessel.id ?? null;
  return { blend: id, vesselIds: stages.map(({ vessel }) => vessel.id), inPlaceId };
}

class Remainder {
  readonly #progress: Progress;
  readonly #sites: ReadonlyMap<number, Site>;
  readonly #unfinished: readonly Stage[];

  constructor(cellar: Cellar, progress: Progress) {
    this.#progress = progress;
    this.#sites = sitesOf(cellar);
    const { content, grounds } = progress.revision;
    const hasLeft = (blend: string): boolean => {
      const order = cellar.orders.find(({ id }) => id === orderBehind(grounds.brief, blend));
      return order?.status === 'dispatched' || order?.status === 'cancelled';
    };
    const results = resultsOf(progress);
    this.#unfinished = content.stages.filter((stage) => {
      if (stage.blend === null || hasLeft(stage.blend)) return false;
      const isWine = orderBehind(grounds.brief, stage.blend) !== null;
      return !progress.isFinished(stage) || (isWine && !!results.get(stage)?.breaches.length);
    });
  }

  sitesWithWine(): Site[] {
    return [...this.#sites.values()].filter(({ volume }) => volume > 0);
  }

  tasksOf(blend: string): Task[] {
    const all = this.#stagesOf(blend);
    const left = all.filter((stage) => this.#unfinished.includes(stage));
    if (!all.some((stage) => this.#holdsItsBlend(stage))) {
      return left.length > 0 ? [{ id: blend, stages: left, begunIn: undefined }] : [];
    }
    return left.map((stage) => ({
      id: all.length > 1 ? blend + VESSEL_MARK + stage.vessel.code : blend,
      stages: [stage],
      begunIn: this.#holdsItsBlend(stage) ? this.#sites.get(stage.vessel.id) : undefined,
    }));
  }

  /** With its sources where they now are, and its rules for them less what has been pumped. */
  resumed<Blend extends Receiver>(blend: Blend, task: Task): Blend {
    const added = this.#added(task.stages);
    const planned = sumOf(task.stages, ({ volume }) => volume);
    const share = planned / sumOf(this.#stagesOf(blend.id), ({ volume }) => volume);
    const rules = Object.entries(blend.sources ?? {}).flatMap(([id, rule]) => {
      const places = this.#whereabouts(id);
      const isAsItWas = !task.begunIn && share === 1 && places.length === 1;
      // Wine that is in two places cannot be asked for in both.
      const own = places.length > 1 ? { ...rule, minShare: undefined, minVolume: undefined } : rule;
      const rest = isAsItWas ? rule : restOf(own, added.get(id) ?? 0, planned, share);
      return places.map((place) => [place, rest] as const);
    });
    const { begunIn } = task;
    if (begunIn) {
      const { loss, step } = pumpOf(this.#progress.revision.grounds.brief.problem);
      // It must be used even if another vessel is chosen for the blend.
      const least = Math.max(0, begunIn.volume - begunIn.vessel.heel - loss - step);
      rules.push([begunIn.vessel.code, { minVolume: fromMillilitres(least) }]);
    }
    const { maxSources } = blend;
    return {
      ...blend,
      id: task.id,
      sources: Object.fromEntries(rules),
      ...(begunIn && maxSources !== undefined && { maxSources: maxSources - added.size + 1 }),
    };
  }

  /** Its share of what the wine's finished vessels leave to be made. */
  volumeLeft(target: Target, task: Task): Target['volume'] {
    const stages = this.#stagesOf(target.id);
    const { left = [], finished = [] } = Object.groupBy(stages, (stage) =>
      this.#unfinished.includes(stage) ? 'left' : 'finished',
    );
    const made = fromMillilitres(sumOf(finished, (stage) => this.#progress.volumeBlended(stage)));
    const share = sumOf(task.stages, (one) => one.volume) / sumOf(left, (one) => one.volume);
    const { step } = pumpOf(this.#progress.revision.grounds.brief.problem);
    const rest = (litres: number): number => Math.max(fromMillilitres(1), (litres - made) * share);
    const { min, desired, max, weight } = target.volume;
    // What is in the vessel is seldom on the step, so the range must be a step wide to be met.
    const width = task.id !== target.id || task.begunIn ? fromMillilitres(step) : 0;
    return {
      min: rest(min),
      ...(desired !== undefined && { desired: rest(desired) }),
      max: Math.max(rest(max), rest(min) + width),
      weight,
    };
  }

  transfersLeft({ id: to, stages, begunIn }: Task): Transfer[] {
    const moves = stepsOf(stages).flatMap(({ stage, step }) => {
      if (!('ingredient' in step) || this.#progress.isDone(step)) return [];
      if (step.kind === 'pump' && this.#progress.isSkipped(step)) return [];
      const places = this.#whereabouts(step.ingredient);
      const from = places.at(step.kind === 'inPlace' ? 0 : -1) ?? '';
      return [{ from, volume: this.#progress.volumeOf(stage, step) }];
    });
    if (begunIn) moves.push({ from: begunIn.vessel.code, volume: begunIn.volume });
    return [...Map.groupBy(moves, ({ from }) => from)].map(([from, parts]) => {
      return { from, to, volume: fromMillilitres(sumOf(parts, ({ volume }) => volume)) };
    });
  }

  #stagesOf(blend: string): Stage[] {
    return this.#progress.revision.content.stages.filter((stage) => stage.blend === blend);
  }

  #holdsItsBlend({ steps }: Stage): boolean {
    return steps.some((step) => step.kind !== 'drain' && this.#progress.isDone(step));
  }

  /** The millilitres of each ingredient that are in the vessels of some stages. */
  #added(stages: readonly Stage[]): Map<string, number> {
    return new Map(
      stepsOf(stages).flatMap(({ stage, step }) =>
        'ingredient' in step && this.#progress.isDone(step)
          ? [[step.ingredient, this.#progress.volumeOf(stage, step)]]
          : [],
      ),
    );
  }

  /** The ids under which a base or a pre-blend can now be drawn: a spare vessel's comes last. */
  #whereabouts(ingredient: string): string[] {
    const { content, grounds } = this.#progress.revision;
    const making = this.#stagesOf(ingredient);
    if (making.some((stage) => this.#unfinished.includes(stage))) return [ingredient];
    const holders = new Set([vesselOfBase(grounds.brief, ingredient)]);
    for (const stage of content.stages.filter((one) => this.#progress.isBegun(one))) {
      const wasSetAside = stage.blend === null && this.#added([stage]).has(ingredient);
      if (stage.blend === ingredient || wasSetAside) holders.add(stage.vessel.id);
      else holders.delete(stage.vessel.id);
    }
    return [...holders].flatMap((id) => this.#sites.get(id ?? 0)?.vessel.code ?? []);
  }
}

/** A source that has been drawn on has met its minimum. Shares are of the volume that was planned. */
function restOf(rule: SourceRule, added: number, planned: number, share: number): SourceRule {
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
