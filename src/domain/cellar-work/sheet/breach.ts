import { formatsFor, textsFor } from '../../language/texts.ts';
import type { BrokenLimit } from '../../plan/limits/kind.ts';
import { limitAt, type Limit } from '../../plan/limits/limit.ts';
import { describeMatch, type Wording } from '../../plan/wording.ts';
import type { Problem, ShareRule } from '../../problem/schema.ts';

type Subject =
  | { readonly kind: 'volume' | 'pumping' }
  | { readonly kind: 'spec'; readonly analyte: string; readonly unit: string | undefined }
  | { readonly kind: 'ratio'; readonly terms: readonly string[] }
  | { readonly kind: 'share'; readonly rule: ShareRule }
  | { readonly kind: 'sourceShare' | 'sourceVolume'; readonly source: string };

/** A broken limit, with what it takes to word it. Those of tanks and the pump are `pumping`. */
export interface Breach extends BrokenLimit {
  readonly blend: string | null;
  /** Set where one vessel of a split wine breaks it, and the wine as a whole does not. */
  readonly vessel: string | null;
  readonly subject: Subject;
}

export function breachOf(problem: Problem, broken: BrokenLimit, vessel: string | null): Breach {
  const limit = limitAt(problem, broken.path);
  const blend = limit && 'receiver' in limit ? limit.receiver.id : null;
  return { ...broken, blend, vessel, subject: subjectOf(problem, limit) };
}

/** Of what a wine is, which each of its vessels must meet, and not of how much or how it is made. */
export function isOfMakeUp({ subject: { kind } }: Breach): boolean {
  return kind === 'spec' || kind === 'ratio' || kind === 'share';
}

function subjectOf({ analytes }: Problem, limit: Limit | undefined): Subject {
  switch (limit?.kind) {
    case 'volume':
    case 'capacity':
      return { kind: 'volume' };
    case 'spec': {
      const { analyte } = limit;
      return { kind: 'spec', analyte, unit: analytes.find(({ id }) => id === analyte)?.unit };
    }
    case 'ratio':
      return { kind: 'ratio', terms: [limit.ratio.numerator, limit.ratio.denominator] };
    case 'share':
      return { kind: 'share', rule: limit.rule };
    case 'sourceShare':
    case 'sourceVolume':
      return { kind: limit.kind, source: limit.source };
    default:
      return { kind: 'pumping' };
  }
}

/** Figures get more decimals until they differ, since a limit can be missed by very little. */
const MOST_DECIMALS = 6;

export function describeBreach(breach: Breach, wording: Wording): string {
  const { blend, vessel, subject, value, limit } = breach;
  const text = textsFor(wording.language).breaches;
  const format = formatsFor(wording.language);
  const say = (name: string, write: (figure: number, decimals: number) => string): string => {
    let decimals = 2;
    while (decimals < MOST_DECIMALS && write(value, decimals) === write(limit, decimals))
      decimals++;
    const what = [blend, vessel, name].filter(Boolean).join(' · ');
    return text.breach(what, write(value, decimals), write(limit, decimals), value > limit);
  };
  const percent = (share: number, decimals: number): string => format.percent(share, decimals);
  switch (subject.kind) {
    case 'pumping':
      return text.pumping;
    case 'volume':
      return say(text.volume, wording.volume);
    case 'sourceVolume':
      return say(subject.source, wording.volume);
    case 'sourceShare':
      return say(subject.source, percent);
    case 'share':
      return say(describeMatch(subject.rule, wording.language), percent);
    case 'ratio':
      return say(subject.terms.map(wording.analyte).join(' / '), (ratio, decimals) =>
        format.number(ratio, decimals),
      );
    case 'spec':
      return say(wording.analyte(subject.analyte), (level, decimals) => {
        const figure = format.number(wording.figure(subject.analyte, level) ?? level, decimals);
        return subject.unit ? `${figure}\u00a0${subject.unit}` : figure;
      });
  }
}
