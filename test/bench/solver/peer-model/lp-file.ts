export type Term = readonly [coefficient: number, variable: string];
export type Relation = '<=' | '=' | '>=';

/** A coefficient under this is what rounding left of a zero. */
const DUST = 1e-12;

export const scaled = (factor: number, terms: readonly Term[]): Term[] =>
  terms.map(([coefficient, variable]) => [factor * coefficient, variable]);

/** A minimisation in the LP format, which SCIP and HiGHS both read. Variables are not negative. */
export class LpFile {
  isLinear = true;
  private readonly costs: Term[] = [];
  private readonly rows: string[] = [];
  private readonly bounds: string[] = [];
  private readonly integers: string[] = [];

  variable(kind: string, upper = Infinity, lower = 0): string {
    const name = `${kind}${this.bounds.length}`;
    this.bounds.push(upper < Infinity ? `${lower} <= ${name} <= ${upper}` : `${name} >= ${lower}`);
    return name;
  }

  integer(kind: string, upper: number): string {
    const name = this.variable(kind, upper);
    this.integers.push(name);
    return name;
  }

  charge(...terms: Term[]): void {
    this.costs.push(...terms);
  }

  /** The product of the two `factors`, if there are any, is added to the terms. */
  row(terms: readonly Term[], relation: Relation, side: number, factors?: [string, string]): void {
    if (factors) this.isLinear = false;
    const product = factors ? ` + [ ${factors.join(' * ')} ]` : '';
    this.rows.push(`row${this.rows.length}: ${sumText(terms)}${product} ${relation} ${side}`);
  }

  text(): string {
    const section = (title: string, lines: string[]) => [title, ...lines.map((line) => ` ${line}`)];
    return [
      ...section('Minimize', [`objective: ${sumText(this.costs)}`]),
      ...section('Subject To', this.rows),
      ...section('Bounds', [...this.bounds, 'zero = 0']),
      ...section('Generals', this.integers),
      'End\n',
    ].join('\n');
  }
}

/** One term to a line, since readers limit a line's length. The format has no empty sum. */
function sumText(terms: readonly Term[]): string {
  const totals = new Map<string, number>();
  for (const [coefficient, variable] of terms) {
    totals.set(variable, coefficient + (totals.get(variable) ?? 0));
  }
  const lines = [...totals]
    .filter(([, total]) => Math.abs(total) >= DUST)
    .map(([variable, total]) => `${total > 0 ? '+' : ''}${total} ${variable}`);
  return lines.length > 0 ? lines.join('\n   ') : '0 zero';
}
