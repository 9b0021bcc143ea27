import { z } from 'zod';
import { recordId } from '../book/fields.ts';
import { type Problem, problemId } from '../problem/schema.ts';
import type { Requirement } from '../requirements/requirement.ts';
import type { LotColours } from '../verdict/judged-wine.ts';

/** What adjustments are made to: a problem file, or the book's problem with its records. */
export interface Basis {
  readonly problem: Problem;
  /** The order behind each target, in the targets' order. */
  readonly orderIds?: readonly number[];
  /** The vessel behind each base, in the bases' order. */
  readonly vesselIds?: readonly number[];
  /** What the law, the label and the order ask of each target, in the targets' order. */
  readonly requirements?: readonly (readonly Requirement[])[];
  readonly lotColours?: LotColours;
}

/**
 * A wine or a tank. In the book it is its record, so it survives a change of name, and `name`
 * serves only to say what has gone. In a file it is its name.
 */
export const referenceSchema = z.strictObject({ name: problemId, record: recordId.optional() });
export type Reference = z.output<typeof referenceSchema>;

export const identityOf = ({ name, record }: Reference): string | number => record ?? name;

/** Goes between references and the ids that the problem has today. */
export class ReferenceIndex {
  readonly #references: ReadonlyMap<string, Reference>;
  readonly #ids: ReadonlyMap<string | number, string>;

  constructor(entries: readonly { id: string }[], records?: readonly number[]) {
    const references = entries.map(({ id }, index): Reference => {
      const record = records?.[index];
      return record === undefined ? { name: id } : { name: id, record };
    });
    this.#references = new Map(references.map((reference) => [reference.name, reference]));
    this.#ids = new Map(references.map((reference) => [identityOf(reference), reference.name]));
  }

  referenceTo(id: string): Reference {
    return this.#references.get(id) ?? { name: id };
  }

  /** `undefined` if it has gone. */
  idOf(reference: Reference): string | undefined {
    return this.#ids.get(identityOf(reference));
  }

  /** Its name today, or else its last. */
  nameOf(reference: Reference): string {
    return this.idOf(reference) ?? reference.name;
  }
}

export interface ReferenceIndexes {
  readonly wines: ReferenceIndex;
  readonly tanks: ReferenceIndex;
}

const known = new WeakMap<Basis, ReferenceIndexes>();

export function referencesOf(basis: Basis): ReferenceIndexes {
  const { bases, preblends, targets } = basis.problem;
  // A pre-blend is filled like a wine and drawn like a tank.
  const registers = known.get(basis) ?? {
    wines: new ReferenceIndex([...targets, ...preblends], basis.orderIds),
    tanks: new ReferenceIndex([...bases, ...preblends], basis.vesselIds),
  };
  known.set(basis, registers);
  return registers;
}
