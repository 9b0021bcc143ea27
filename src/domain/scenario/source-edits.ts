import type { SourceRule } from '../problem/schema.ts';
import type { Litres } from '../units.ts';
import type { Adjusted } from './adjust.ts';
import { byKey, keyOf } from './adjustment.ts';
import { editOf, settingAt, type Edit, type Setting } from './edit.ts';

export const SOURCE_FIELDS = ['minVolume', 'maxVolume', 'minShare', 'maxShare'] as const;
type SourceField = (typeof SOURCE_FIELDS)[number];
type SourceValues = Partial<Record<SourceField, number | null>>;

export const isExcluded = ({ maxVolume, maxShare }: SourceRule): boolean =>
  maxVolume === 0 || maxShare === 0;

export function pinnedVolume({ minVolume, maxVolume }: SourceRule): number | undefined {
  return minVolume && minVolume === maxVolume ? minVolume : undefined;
}

/** What a winemaker asks of one tank in one wine, as edits of the limits on that source. */
export class SourceEdits {
  readonly #adjusted: Adjusted;
  readonly #path: string;

  /** `path` is the JSON Pointer of the source's rule. */
  constructor(adjusted: Adjusted, path: string) {
    this.#adjusted = adjusted;
    this.#path = path;
  }

  pathOf(field: SourceField): string {
    return `${this.#path}/${field}`;
  }

  pin(volume: Litres | null): Edit {
    return this.#setting({ minVolume: volume, maxVolume: volume });
  }

  /** Takes the user's own pin back, or else lifts the problem's. */
  unpin(): Edit {
    const remove = (['minVolume', 'maxVolume'] as const).flatMap(
      (field) => this.#at(field).adjustment ?? [],
    );
    return remove.length > 0 ? { remove } : this.pin(null);
  }

  /** The wine takes at least the least that can be pumped. */
  force(rule: SourceRule): Edit {
    const { minTransfer, volumeStep } = this.#adjusted.problem;
    const minVolume = Math.max(minTransfer, volumeStep) || 1;
    return this.#setting({ minVolume, ...this.#liftingBan(rule) });
  }

  exclude(): Edit {
    // The user's own minimum gives way to this later choice. One of the order's is a real conflict.
    const [minVolume, minShare] = [this.#at('minVolume').original, this.#at('minShare').original];
    return this.#setting({ minVolume, minShare, maxVolume: 0 });
  }

  admit(rule: SourceRule): Edit {
    return this.#setting(this.#liftingBan(rule));
  }

  #liftingBan(rule: SourceRule): SourceValues {
    const bans = (['maxVolume', 'maxShare'] as const).filter((field) => rule[field] === 0);
    return Object.fromEntries(bans.map((field) => [field, this.#at(field).original || null]));
  }

  #at(field: SourceField): Setting {
    const { planning, stated, adjustments } = this.#adjusted;
    return settingAt(planning, stated, this.pathOf(field), (like) =>
      byKey(adjustments).get(keyOf(like)),
    );
  }

  #setting(values: SourceValues): Edit {
    const changes = SOURCE_FIELDS.flatMap((field) => {
      const value = values[field];
      return value === undefined ? [] : { path: this.pathOf(field), value };
    });
    return editOf(this.#adjusted.planning, this.#adjusted, changes);
  }
}
