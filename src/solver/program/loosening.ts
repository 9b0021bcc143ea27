import type { Program, LinearRow } from './program.ts';

export function indicatorCount({ switched }: Program): number {
  return switched.filter((variable) => variable >= 0).length;
}

/** The program with its indicators cut loose. It has every point that it had, at the same cost. */
export function withoutIndicators(program: Program): Program {
  const { switched } = program;
  const isLink = ({ variables: [first, second], variables }: LinearRow): boolean =>
    variables.length === 2 && (switched[first] === second || switched[second] === first);
  return {
    ...program,
    hole: program.hole.map((hole, variable) => (switched[variable] >= 0 ? 0 : hole)),
    rows: program.rows.filter((row) => !isLink(row)),
  };
}
