import type { Formats } from '../../formats.ts';

export const reference = (f: Formats) => ({
  title: 'Reference wine',
  references: 'Wines to match',
  search: 'Search the wines to match',
  searchPrompt: 'Tank, lot or date',
  kind: 'Kind',
  allKinds: 'Every kind',
  kinds: {
    lot: 'Lot in stock',
    blend: 'Earlier blend',
    result: 'Lab result',
    tank: 'Tank',
    planned: 'Wine of the plan',
  },
  noMatch: 'Nothing matches.',
  notListed: 'The book’s wines could not be listed',
  choose: 'Match a wine that you like',
  chooseAdvice: (wine: string) =>
    `Choose one from the list. Its analysis becomes the desired profile of ${wine}; limits and weights stay as they are.`,
  profileOf: (name: string) => `Profile of ${name}`,
  predicted: 'Some of these levels are worked out from a recipe, not measured.',
  desiredNow: 'Desired now',
  level: 'Reference',
  remark: 'Remark',
  noLevel: 'No value to take: left as it is',
  outside: (limits: string) => `Outside its limits (${limits})`,
  leavesOut: (tanks: readonly string[]) =>
    tanks.length > 3
      ? `Leaves out ${f.number(tanks.length)} tanks with no value`
      : `Leaves out ${f.list(tanks)}: no value`,
  apply: (count: number) => `Take ${f.count(count, 'level', 'levels')}`,
  applied: (wine: string) => `${wine} now aims at this profile`,
  atLeastCost: 'Profiles count only when planning for the closest profile, not for least cost.',
  undo: 'Undo',
});
