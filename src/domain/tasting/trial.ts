import { apportion } from '../apportion.ts';
import { sumOf } from '../collections.ts';
import type { Transfer } from '../plan/plan.ts';
import type { Planning } from '../planning/planning.ts';
import type { Problem, Receiver, SourceRule } from '../problem/schema.ts';
import { isTarget, receiversOf, sourceRule, sourceRulesOf } from '../problem/sources.ts';
import type { Notebook } from '../scenario/notebook.ts';
import { referencesOf } from '../scenario/references.ts';
import { tidy, type Litres } from '../units.ts';

/** What the user has typed for one wine or pre-blend. */
export interface Draft {
  readonly by: 'volume' | 'share';
  /** Litres or fractions of 1, by source. */
  readonly typed: ReadonlyMap<string, number>;
  /** The litres that shares are of. With `null`, the plan's. */
  readonly volume: Litres | null;
  /** Whether a source with no typed figure gives what it gives in the plan, or else nothing. */
  readonly followsPlan: boolean;
}

/** By wine or pre-blend. One that has no draft is as in the plan. */
export type Trial = ReadonlyMap<string, Draft>;

export const BLANK_DRAFT: Draft = {
  by: 'volume',
  typed: new Map(),
  volume: null,
  followsPlan: true,
};

export function withDraft(trial: Trial, blend: string, changes: Partial<Draft>): Trial {
  return new Map(trial).set(blend, { ...(trial.get(blend) ?? BLANK_DRAFT), ...changes });
}

/** `null` takes the figure away. */
export function withFigure(
  trial: Trial,
  blend: string,
  from: string,
  figure: number | null,
): Trial {
  const typed = new Map(trial.get(blend)?.typed);
  if (figure === null) typed.delete(from);
  else typed.set(from, figure);
  return withDraft(trial, blend, { typed });
}

/** A trial laid over a plan, which may have no transfers. */
export interface Bench {
  readonly problem: Problem;
  readonly plan: readonly Transfer[];
  readonly trial: Trial;
}

const draftFor = ({ trial }: Bench, { id }: Receiver): Draft => trial.get(id) ?? BLANK_DRAFT;
const totalOf = (volumes: ReadonlyMap<string, Litres>): Litres =>
  tidy(sumOf(volumes.values(), (volume) => volume));

function plannedInto({ plan }: Bench, receiver: Receiver): Map<string, Litres> {
  const draws = plan.filter(({ from, to }) => to === receiver.id && sourceRule(receiver, from));
  return new Map(draws.map(({ from, volume }) => [from, volume]));
}

/** A figure for a source that may no longer be drawn counts for nothing. */
function typedInto(bench: Bench, receiver: Receiver): Map<string, number> {
  const allowed = new Map(sourceRulesOf(bench.problem, receiver));
  return new Map([...draftFor(bench, receiver).typed].filter(([from]) => allowed.has(from)));
}

/** The litres that a draft's shares are of. */
export function batchOf(bench: Bench, receiver: Receiver): Litres {
  const ordered = isTarget(receiver)
    ? (receiver.volume.desired ?? (receiver.volume.min || receiver.volume.max))
    : (receiver.capacity ?? sumOf(bench.plan, ({ volume }) => volume));
  return draftFor(bench, receiver).volume ?? (totalOf(plannedInto(bench, receiver)) || ordered);
}

/** The litres from each source. By share, those with no typed figure divide what is left of 100%. */
export function volumesInto(bench: Bench, receiver: Receiver): Map<string, Litres> {
  const { by, followsPlan } = draftFor(bench, receiver);
  const typed = typedInto(bench, receiver);
  const planned = followsPlan ? [...plannedInto(bench, receiver)] : [];
  const others = new Map(planned.filter(([from]) => !typed.has(from)));
  if (by === 'volume') return new Map([...typed, ...others]);

  const batch = batchOf(bench, receiver);
  const scale = (batch * Math.max(0, tidy(1 - totalOf(typed)))) / totalOf(others);
  return onSteps(bench.problem, receiver, [
    ...[...typed].map(([from, share]) => [from, share * batch] as const),
    ...[...others].map(([from, volume]) => [from, volume * scale] as const),
  ]);
}

/** Rounded together, so that the total stays. Wine that stays in its tank has no step. */
function onSteps(
  { volumeStep }: Problem,
  receiver: Receiver,
  exact: readonly (readonly [from: string, volume: Litres])[],
): Map<string, Litres> {
  const volumes = new Map(exact.map(([from, volume]) => [from, tidy(volume)]));
  if (volumeStep === 0) return volumes;
  const pumped = new Map([...volumes].filter(([from]) => !sourceRule(receiver, from)?.inPlace));
  const steps = apportion(Math.round(totalOf(pumped) / volumeStep), [...pumped.values()]);
  for (const [index, from] of [...pumped.keys()].entries()) {
    volumes.set(from, tidy((steps[index] ?? 0) * volumeStep));
  }
  return volumes;
}

export function transfersOf(bench: Bench): Transfer[] {
  return receiversOf(bench.problem).flatMap(({ receiver }) =>
    [...volumesInto(bench, receiver)].flatMap(([from, volume]) =>
      volume > 0 ? { from, to: receiver.id, volume } : [],
    ),
  );
}

/** The same blend, with its typed figures written the other way. */
export function retyped(bench: Bench, receiver: Receiver, by: Draft['by']): Draft {
  const draft = draftFor(bench, receiver);
  if (by === draft.by) return draft;
  const volumes = volumesInto(bench, receiver);
  const total = totalOf(volumes);
  const sources = [...typedInto(bench, receiver).keys()];
  const divisor = by === 'share' ? total || 1 : 1;
  const typed = new Map(sources.map((from) => [from, (volumes.get(from) ?? 0) / divisor]));
  const isSized = by === 'share' && sources.length > 0 && total > 0;
  return { ...draft, by, typed, volume: isSized ? total : null };
}

/**
 * The problem whose plans keep every typed figure, and meet every limit. `undefined` if a figure
 * is itself against its source's limits, so that there is no such plan.
 */
export function problemToFinish(bench: Bench): Problem | undefined {
  const { problem } = bench;
  const hold = <Blend extends Receiver>(receiver: Blend): Blend => {
    const typed = typedInto(bench, receiver);
    if (typed.size === 0) return receiver;
    const volumes = volumesInto(bench, receiver);
    const total = draftFor(bench, receiver).by === 'share' && finishedVolume(bench, receiver);
    const rules = sourceRulesOf(problem, receiver).map(([from, rule]): [string, SourceRule] => {
      const volume = volumes.get(from) ?? 0;
      return [
        from,
        typed.has(from) ? held(rule, volume, total ? volume / total : undefined) : rule,
      ];
    });
    return { ...receiver, sources: Object.fromEntries(rules) };
  };
  const [preblends, targets] = [problem.preblends.map(hold), problem.targets.map(hold)];
  const rules = [...preblends, ...targets].flatMap(({ sources }) => Object.values(sources ?? {}));
  return rules.some(isCrossed) ? undefined : { ...problem, preblends, targets };
}

/** The batch, as near as whole steps on top of what is typed can make it. */
function finishedVolume(bench: Bench, receiver: Receiver): Litres {
  const { volumeStep } = bench.problem;
  const made = totalOf(volumesInto(bench, receiver));
  const missing = batchOf(bench, receiver) - made;
  return made + (volumeStep > 0 ? volumeStep * Math.round(missing / volumeStep) : missing);
}

function held(rule: SourceRule, volume: Litres, share: number | undefined): SourceRule {
  return {
    ...rule,
    minVolume: Math.max(volume, rule.minVolume ?? 0),
    maxVolume: Math.min(volume, rule.maxVolume ?? Infinity),
    ...(share !== undefined && {
      minShare: Math.max(tidy(share), rule.minShare ?? 0),
      maxShare: Math.min(tidy(share), rule.maxShare ?? 1),
    }),
  };
}

function isCrossed(rule: SourceRule): boolean {
  const { minVolume = 0, maxVolume = Infinity, minShare = 0, maxShare = 1 } = rule;
  return minVolume > maxVolume || minShare > maxShare;
}

export function keepTrial(planning: Planning, trial: Trial): Notebook['trial'] {
  const { wines, tanks } = referencesOf(planning);
  return [...trial].map(([blend, draft]) => ({
    ...draft,
    blend: wines.referenceTo(blend),
    typed: [...draft.typed].map(([from, figure]) => [tanks.referenceTo(from), figure]),
  }));
}

/** Without the wines and tanks that have gone. */
export function recallTrial(planning: Planning, kept: Notebook['trial']): Trial {
  const { wines, tanks } = referencesOf(planning);
  const trial = new Map<string, Draft>();
  for (const { blend, typed, ...draft } of kept) {
    const figures = typed.flatMap(([tank, figure]) => {
      const from = tanks.idOf(tank);
      return from === undefined ? [] : [[from, figure] as const];
    });
    const id = wines.idOf(blend);
    if (id !== undefined) trial.set(id, { ...draft, typed: new Map(figures) });
  }
  return trial;
}
