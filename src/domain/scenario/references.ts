import { z } from 'zod';
import { recordId } from '../book/fields.ts';
import type { Planning } from '../planning/planning.ts';
import { problemId } from '../problem/schema.ts';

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

interface ReferenceIndexes {
  readonly wines: ReferenceIndex;
  readonly tanks: ReferenceIndex;
}

const known = new WeakMap<Planning, ReferenceIndexes>();

export function referencesOf(planning: Planning): ReferenceIndexes {
  const { bases, preblends, targets } = planning.problem;
  // A pre-blend is filled like a wine and drawn like a tank.
  const registers = known.get(planning) ?? {
    wines: new ReferenceIndex([...targets, ...preblends], planning.orderIds),
    tanks: new ReferenceIndex([...bases, ...preblends], planning.vesselIds),
  };
  known.set(planning, registers);
  return registers;
}
