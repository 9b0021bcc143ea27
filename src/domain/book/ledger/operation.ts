import { z } from 'zod';
import { sumOf } from '../../collections.ts';
import { minus, plus, type Millilitres } from '../../units.ts';
import type { Saved } from '../fields.ts';
import {
  type commonSchema,
  KIND_MEANINGS,
  type KindWhere,
  meaningOf,
  OPERATION_KINDS,
  type OperationKind,
} from './operation-kinds.ts';

type KindSchema = (typeof KIND_MEANINGS)[OperationKind]['schema'];
type Parsed = z.output<KindSchema>;
type CommonFields = z.output<typeof commonSchema> & { kind: OperationKind };
type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;
type Field = Exclude<KeysOfAny<Parsed>, keyof CommonFields>;

/** Every field that any kind has. The store and the form must give them all. */
type AllFields = CommonFields & { [Name in Field]: Extract<Parsed, Record<Name, unknown>>[Name] };

/** So that code can read a field whatever the kind, and no kind can be given another's. */
type LackingOthers<Own> = Own extends unknown
  ? Own & Partial<Record<Exclude<Field, keyof Own>, undefined>>
  : never;

export type OperationDraft = LackingOthers<Parsed>;
export type Operation = Saved<OperationDraft>;
export type OperationDraw = AllFields['draws'][number];

export const operationSchema: z.ZodType<OperationDraft, z.input<KindSchema>> = z.discriminatedUnion(
  'kind',
  OPERATION_KINDS.map((kind) => KIND_MEANINGS[kind].schema) as [KindSchema, ...KindSchema[]],
);

/** One state of an operation. Corrections and cancellations add versions and erase none. */
export interface OperationVersion {
  readonly operation: Operation;
  /** From 1. */
  readonly version: number;
  /** An ISO 8601 moment. */
  readonly recordedAt: string;
  /** It is not in force. */
  readonly cancelled: boolean;
  /** It is not in force because it was dated in the future, and waits to be recorded as done. */
  readonly planned: boolean;
  readonly reason: string;
}

function shapeOf(kind: OperationKind): object {
  const { schema } = KIND_MEANINGS[kind];
  return ('in' in schema ? schema.in : schema).shape;
}

export function hasField(kind: OperationKind, field: Field): boolean {
  return field in shapeOf(kind);
}

/** Keeps the fields that its kind has. */
export function operationFrom(fields: AllFields): OperationDraft {
  const operation: Record<string, unknown> = {};
  for (const name in shapeOf(fields.kind)) operation[name] = fields[name as keyof AllFields];
  return operation as OperationDraft;
}

/** The vessels that it draws from, then its own. */
export function vesselIdsOf({ draws = [], vesselId }: OperationDraft): number[] {
  return [...draws.map((draw) => draw.vesselId), vesselId];
}

export type FillingKind = KindWhere<{ wine: 'blended' | 'foundThere' }>;

export function isFillingKind(kind: OperationKind): kind is FillingKind {
  const { wine } = meaningOf({ kind });
  return wine === 'blended' || wine === 'foundThere';
}

/** Whether it puts wine in that vessel. */
export function fills(operation: OperationDraft, vesselId: number): boolean {
  return operation.vesselId === vesselId && isFillingKind(operation.kind);
}

export function isLoad(operation: OperationDraft): boolean {
  return meaningOf(operation).volume === 'shipped';
}

/** What its own vessel holds after it, given what that held. */
export function heldAfter(operation: OperationDraft, held: Millilitres): Millilitres {
  const { draws = [], volume = 0 } = operation;
  const pumpedTo = plus(
    held,
    sumOf(draws, (draw) => draw.volume),
  );
  switch (meaningOf(operation).volume) {
    case 'received':
      return plus(pumpedTo, volume);
    case 'shipped':
    case 'lost':
      return minus(pumpedTo, volume);
    case 'measured':
      return volume;
    case null:
      return pumpedTo;
  }
}

/** Its own, or else what arrives from its draws. */
export function volumeStated({ volume, draws }: OperationDraft): Millilitres | undefined {
  return volume ?? (draws && sumOf(draws, (draw) => draw.volume));
}

/** The name that it gives the wine in its own vessel. */
export function lotNameOf({ lot, lotName }: OperationDraft): string | null {
  return lot?.name ?? lotName ?? null;
}
