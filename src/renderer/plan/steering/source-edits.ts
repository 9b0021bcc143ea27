import { formatsFor } from '../../../domain/language/formats.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import type { Wording } from '../../../domain/plan/wording.ts';
import type { SourceRule } from '../../../domain/problem/schema.ts';
import type { Objection } from '../../../domain/scenario/adjustment.ts';
import type { Workbench } from '../state/workbench.svelte.ts';

export const SOURCE_FIELDS = ['minVolume', 'maxVolume', 'minShare', 'maxShare'] as const;
type SourceField = (typeof SOURCE_FIELDS)[number];

export const isExcluded = ({ maxVolume, maxShare }: SourceRule): boolean =>
  maxVolume === 0 || maxShare === 0;

export function pinnedVolume({ minVolume, maxVolume }: SourceRule): number | undefined {
  return minVolume && minVolume === maxVolume ? minVolume : undefined;
}

/** In a few signs, for a line of the recipe; empty if the rule limits nothing. */
export function describeSourceRule(rule: SourceRule, { language, volume }: Wording): string {
  const text = textsFor(language).steering;
  if (isExcluded(rule)) return text.excluded;
  const pinned = pinnedVolume(rule);
  const share = (fraction: number): string => formatsFor(language).percent(fraction, 2);
  const bound = (sign: string, write: typeof volume, limit?: number): string[] =>
    limit ? [`${sign}\u00a0${write(limit)}`] : [];
  return [
    ...(pinned
      ? bound('=', volume, pinned)
      : [...bound('≥', volume, rule.minVolume), ...bound('≤', volume, rule.maxVolume)]),
    ...bound('≥', share, rule.minShare),
    ...bound('≤', share, rule.maxShare),
  ].join(' · ');
}

/** What a winemaker asks of one tank in one wine, as limits on that source. */
export class SourceEdits {
  readonly #workbench: Workbench;
  readonly #path: string;

  /** `path` is the JSON Pointer of the source's rule. */
  constructor(workbench: Workbench, path: string) {
    this.#workbench = workbench;
    this.#path = path;
  }

  pathOf(field: SourceField): string {
    return `${this.#path}/${field}`;
  }

  isAdjusted(...fields: SourceField[]): boolean {
    return fields.some((field) => this.#workbench.settingAt(this.pathOf(field)).adjustment);
  }

  pin(volume: number | null): Objection | undefined {
    return this.#set({ minVolume: volume, maxVolume: volume });
  }

  unpin(): Objection | undefined {
    const fields = ['minVolume', 'maxVolume'] as const;
    return this.isAdjusted(...fields) ? this.#reset(...fields) : this.pin(null);
  }

  /** The wine takes at least the least that can be pumped. */
  force(rule: SourceRule): Objection | undefined {
    const { minTransfer, volumeStep } = this.#workbench.problem;
    const minVolume = Math.max(minTransfer, volumeStep) || 1;
    return this.#set({ minVolume, ...this.#liftingBan(rule) });
  }

  exclude(): Objection | undefined {
    // The user's own minimum gives way to their later wish. One of the order's is a real conflict.
    const original = (field: SourceField): number | null =>
      this.#workbench.settingAt(this.pathOf(field)).original;
    return this.#set({
      minVolume: original('minVolume'),
      minShare: original('minShare'),
      maxVolume: 0,
    });
  }

  admit(rule: SourceRule): Objection | undefined {
    return this.#set(this.#liftingBan(rule));
  }

  #liftingBan(rule: SourceRule): Partial<Record<SourceField, number | null>> {
    const bans = (['maxVolume', 'maxShare'] as const).filter((field) => rule[field] === 0);
    return Object.fromEntries(
      bans.map((field) => [field, this.#workbench.settingAt(this.pathOf(field)).original || null]),
    );
  }

  #set(values: Partial<Record<SourceField, number | null>>): Objection | undefined {
    const changes = SOURCE_FIELDS.flatMap((field) => {
      const value = values[field];
      return value === undefined ? [] : { path: this.pathOf(field), value };
    });
    return this.#workbench.setLimits(changes);
  }

  #reset(...fields: SourceField[]): Objection | undefined {
    return this.#workbench.resetLimits(fields.map((field) => this.pathOf(field)));
  }
}
