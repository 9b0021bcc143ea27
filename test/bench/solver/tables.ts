import type { Contest } from './contest.ts';
import { type Result, summaryOf } from './result.ts';

const NOTHING = '-';
const STOPPED = '*';
const LEAST_WIDTH = 10;

export const LEGEND = `Times are in seconds. A ratio is the peer's time over ours.
${STOPPED} Stopped without a proof: the true time is longer. A stopped peer counts at the limit.`;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
const fixed = (value: number, digits: number) =>
  Number.isFinite(value) ? value.toFixed(digits) : NOTHING;
const precise = (value: number) =>
  Number.isFinite(value) ? value.toFixed(Math.abs(value) < 100 ? 6 : 2) : NOTHING;
const marked = (text: string, isStopped: boolean) => text + (isStopped ? STOPPED : ' ');

/** Prints the headings, and returns what prints a row: a long run shows each as it comes. */
function openTable(headings: string[], names: string[]) {
  const nameWidth = Math.max(...[headings[0], ...names].map((name) => name.length));
  const print = ([name, ...cells]: string[]) => {
    const padded = cells.map((cell, index) =>
      cell.padStart(Math.max(LEAST_WIDTH, headings[index + 1].length)),
    );
    console.log([name.padEnd(nameWidth), ...padded].join('  ').trimEnd());
  };
  print(headings);
  return print;
}

export function openResults(names: string[], peers: string[]) {
  const headings = [
    'problem',
    'status',
    'objective',
    'bound',
    'first plan',
    'proof ',
    'nodes',
    'peak MB',
  ];
  const print = openTable([...headings, ...peers.flatMap((peer) => [`${peer} `, 'ratio'])], names);
  return (name: string, contests: Contest[]) => print([name, ...cellsOf(contests, peers)]);
}

const medianTime = (results: Result[]) => median(results.map(({ seconds }) => seconds));

/** A stopped run at or under the median might have raised it. */
function timeCell(results: Result[]): string {
  const middle = medianTime(results);
  return marked(
    fixed(middle, 3),
    results.some(({ isProved, seconds }) => !isProved && seconds <= middle),
  );
}

function cellsOf(contests: Contest[], peers: string[]): string[] {
  const owns = contests.map(({ own }) => own);
  const proved = owns.filter(({ isProved }) => isProved).length;
  const [{ status, objective, bound }] = owns;
  return [
    ...(owns.length === 1
      ? [status, precise(objective), precise(bound)]
      : [`${proved}/${owns.length} proved`, NOTHING, NOTHING]),
    fixed(median(owns.map((own) => own.secondsToFirstPlan ?? Infinity)), 3),
    timeCell(owns),
    fixed(median(owns.map(({ nodes }) => nodes)), 0),
    fixed(median(owns.map(({ megabytes }) => megabytes)), 0),
    ...peers.flatMap((peer) => {
      const results = contests.flatMap((contest) => contest.peers[peer] ?? []);
      if (results.length === 0) return [marked(NOTHING, false), NOTHING];
      return [timeCell(results), fixed(medianTime(results) / medianTime(owns), 2)];
    }),
  ];
}

export function printSummary(title: string, contests: Contest[], peers: string[]): void {
  const owns = contests.map(({ own }) => own);
  const proved = owns.filter(({ isProved }) => isProved).length;
  const seconds = owns.reduce((total, own) => total + own.seconds, 0);
  console.log(`\n${title}: ${proved} of ${owns.length} proved, ${fixed(seconds, 3)} s in all`);
  const rows = peers.flatMap((name) => {
    const pairs = contests.flatMap(({ own, peers: { [name]: peer } }) =>
      peer ? [{ own, peer }] : [],
    );
    if (pairs.length === 0) return [];
    const summary = summaryOf(pairs);
    return [
      [
        name,
        String(pairs.length),
        String(summary.peerStopped),
        fixed(summary.meanRatio, 2),
        fixed(summary.leastRatio, 2),
        marked(fixed(summary.ownSeconds, 3), summary.ownStopped > 0),
        marked(fixed(summary.peerSeconds, 3), summary.peerStopped > 0),
      ],
    ];
  });
  if (rows.length === 0) return;
  const headings = [
    'peer',
    'problems',
    'it stopped',
    'geometric mean ratio',
    'least ratio',
    'our total ',
    'its total ',
  ];
  rows.forEach(openTable(headings, peers));
}
