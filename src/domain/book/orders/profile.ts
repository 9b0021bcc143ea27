import { z } from 'zod';
import {
  colour,
  level,
  listOf,
  name,
  note,
  notNegative,
  orNull,
  positiveLevel,
  share,
  vintage,
  type Colour,
  type Saved,
} from '../fields.ts';
import { nameKey } from '../names.ts';

const specSchema = z.strictObject({
  analyteId: name,
  min: orNull(level),
  max: orNull(level),
  desired: orNull(positiveLevel),
  weight: notNegative.default(1),
});

/** A limit on the part of the wine that matches every trait given, such as an appellation sets. */
const shareLimitSchema = z.strictObject({
  variety: orNull(name),
  vintage: orNull(vintage),
  origin: orNull(name),
  min: orNull(share),
  max: orNull(share),
});

/** What a wine should be like. */
export const profileSchema = z.strictObject({
  specs: listOf(specSchema).default([]),
  /** A420 / A520. */
  hue: z.strictObject({ min: orNull(notNegative), max: orNull(notNegative) }).prefault({}),
  shares: listOf(shareLimitSchema).default([]),
});

/** A profile that several orders can use. */
export const styleSchema = z.strictObject({
  name,
  colour: orNull(colour),
  profile: profileSchema.prefault({}),
  note,
});

export type Profile = z.output<typeof profileSchema>;
export type ProfileSpec = z.output<typeof specSchema>;
export type ShareLimit = z.output<typeof shareLimitSchema>;
export type StyleDraft = z.output<typeof styleSchema>;
export type Style = Saved<StyleDraft>;

/** An order's own spec of an analyte, or of hue, replaces its style's. Share limits add up. */
export function profileOver(style: Profile | undefined, own: Profile): Profile {
  if (!style) return own;
  const specs = new Map([...style.specs, ...own.specs].map((spec) => [spec.analyteId, spec]));
  return {
    specs: [...specs.values()],
    hue: (own.hue.min ?? own.hue.max) === null ? style.hue : own.hue,
    shares: [...style.shares, ...own.shares],
  };
}

/** A blank line is an order's way to drop its style's line. */
export function isBlankSpec({ min, desired, max }: ProfileSpec): boolean {
  return (min ?? desired ?? max) === null;
}

/** The style that asks what an order asks, given its profile with all that it inherits. */
export function styleFrom(name: string, colour: Colour | null, profile: Profile): StyleDraft {
  const specs = profile.specs.filter((spec) => !isBlankSpec(spec));
  return { name, colour, profile: { ...profile, specs }, note: '' };
}

/** The same for limits on the same part of a wine. */
export function shareKey(limit: Partial<Omit<ShareLimit, 'min' | 'max'>>): string {
  const { variety, vintage, origin } = limit;
  return [nameKey(variety ?? ''), vintage ?? '', nameKey(origin ?? '')].join('\n');
}

/** By `shareKey`, the one limit that several on the same part come to. */
export function tightestShares(shares: readonly ShareLimit[]): Map<string, ShareLimit> {
  const tightest = new Map<string, ShareLimit>();
  for (const limit of shares) {
    const first = tightest.get(shareKey(limit)) ?? limit;
    const of = (side: 'min' | 'max', pick: (...shares: number[]) => number): number | null => {
      const stated = [first[side], limit[side]].filter((each) => each !== null);
      return stated.length > 0 ? pick(...stated) : null;
    };
    tightest.set(shareKey(limit), { ...first, min: of('min', Math.max), max: of('max', Math.min) });
  }
  return tightest;
}
