import { type LinearRow, type Program, variablesOutside } from '../program/program.ts';
import { type Restriction, restrict } from '../program/restriction.ts';

interface Block extends Restriction {
  readonly variables: readonly number[];
}

/** A program as separate ones, and the rows that tie them together. */
export interface Blocks {
  readonly program: Program;
  /** Without their steps, which would cost many nodes and raise no bound. */
  readonly blocks: readonly Block[];
  readonly ties: readonly LinearRow[];
}

/** No variable is in two groups. Those in none make one more block, so that the bound misses none. */
export function splitInto(given: readonly (readonly number[])[], program: Program): Blocks {
  const others = variablesOutside(program, given);
  const groups = others.length > 0 ? [...given, others] : given;
  const zeros = new Float64Array(program.cost.length);
  const groupOf = new Int32Array(zeros.length);
  groups.forEach((variables, group) => {
    for (const variable of variables) groupOf[variable] = group;
  });
  const isTie = ({ variables }: LinearRow): boolean =>
    variables.some((at) => groupOf[at] !== groupOf[variables[0]]);
  const untied = { ...program, step: zeros, rows: program.rows.filter((row) => !isTie(row)) };
  const blocks = groups.map((variables) => ({ ...restrict(untied, variables, zeros), variables }));
  return { program, blocks, ties: program.rows.filter(isTie) };
}
