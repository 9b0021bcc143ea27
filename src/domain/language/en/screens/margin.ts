import type { Formats } from '../../formats.ts';

export const margin = (f: Formats) => ({
  title: 'Safety margin',
  purpose:
    'A laboratory is never exact. With a margin, each wine stays within its limits even if the analyses of all its tanks are off by their tolerance, the wrong way.',
  on: 'On',
  turnOn: 'Keep a safety margin',
  size: 'Part of the tolerance to cover',
  covering: (margin: number) => `${f.percent(margin)} of the tolerance`,
  noRoomIn: (wine: string, subject: string) =>
    `${wine} · ${subject}: the safety margin would leave no room between the limits.`,
  noRoom: 'This margin leaves no room',
  cramped: (wine: string, subject: string, limits: string, min: string, max: string) =>
    `${wine} · ${subject} must be ${limits}. To be sure of that, it would have to be planned at ${min} or more, and at ${max} or less.`,
  unbounded: (wine: string, subject: string) =>
    `${wine} · ${subject}: an error of ${f.percent(1)} or more leaves nothing sure.`,
  more: (count: number) => `And ${f.count(count, 'other limit', 'other limits')}.`,
  noRoomAdvice: 'Widen these limits, or cover less of the tolerance.',
  narrow: (margin: number) => `Cover ${f.percent(margin)} instead`,
  nothingToGuard: 'No limit needs a margin',
  nothingToGuardAdvice:
    'A margin protects a minimum or a maximum on an analyte that has a tolerance. These wines have none.',
  inForce: 'A safety margin is on',
  included: 'The limits on analyses that are named here are yours, less the safety margin.',
  turnOff: 'Turn it off',
  price: 'What it costs',
  without: 'Without',
  with: 'With',
  difference: 'Difference',
  figure: 'Figure',
  planning: 'Planning with and without the margin…',
  free: {
    profile: 'The margin adds nothing to the largest gap from a profile',
    cost: 'The margin costs nothing',
  },
  gapOf: (wine: string) => `Gap · ${wine}`,
  points: (error: number) =>
    `The margin adds ${f.number(100 * error, 2)}\u00a0pt to the largest gap from a profile`,
  money: (cost: number) => `The margin costs ${f.money(cost)}`,
  proved: 'Both plans are the best possible (proved).',
  unproved: 'These are the best plans found in the time allowed, so the true cost may differ.',
  undecided: 'What the margin costs is not known',
  undecidedAdvice: 'One of the two searches ended with no plan. Allow more time.',
  impossible: 'No blend can keep this margin (proved)',
  possibleWithout: 'There is a plan without it.',
  impossibleAdvice: 'Cover less of the tolerance, or widen a limit.',
  noPlanAnyway: 'There is no plan even without the margin (proved)',
  limits: 'Limits that it protects',
  stated: 'Your limits',
  guarded: 'With the margin',
  obtained: 'Plan on screen',
  state: 'If analyses are off',
  states: { safe: 'Holds', atRisk: 'May break', noRoom: 'No room' },
  atRisk: (count: number) =>
    `${f.count(count, 'limit', 'limits')} of the plan on screen could break`,
});
