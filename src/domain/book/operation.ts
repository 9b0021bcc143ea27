import { z } from 'zod';
import { compareDays } from './days.ts';
import {
  colour,
  day,
  listOf,
  millilitres,
  name,
  note,
  orNull,
  positiveMillilitres,
  recordId,
  type Saved,
} from './fields.ts';
import { lotSchema } from './lot.ts';

const common = {
  date: day,
  /** `HH:MM`. It settles the order within a day. */
  time: orNull(z.iso.time({ precision: -1 })),
  /** For a transfer, the destination. */
  vesselId: recordId,
  note,
};

const drawSchema = z.strictObject({
  vesselId: recordId,
  /** What arrives. The source gives this and the loss. */
  volume: positiveMillilitres,
  loss: millilitres.default(0),
});

/** Volumes are millilitres. */
export const operationSchema = z.discriminatedUnion('kind', [
  /** Opening stock counts as already there: it precedes every other operation and result. */
  z.strictObject({
    kind: z.enum(['opening', 'receipt']),
    ...common,
    volume: positiveMillilitres,
    lot: lotSchema,
  }),
  z.strictObject({
    kind: z.literal('transfer'),
    ...common,
    draws: listOf(drawSchema).min(1),
    /** Of the result. By default, the name of its largest ingredient. */
    lotName: orNull(name),
    /** Of the result. By default, the colour that all its ingredients share, if there is one. */
    colour: orNull(colour),
    orderId: orNull(recordId),
  }),
  z.strictObject({ kind: z.literal('loss'), ...common, volume: positiveMillilitres }),
  /** A reading of the gauge: `volume` is what the vessel holds from then on. */
  z.strictObject({ kind: z.literal('gauge'), ...common, volume: millilitres }),
  z.strictObject({
    kind: z.enum(['dispatch', 'bottling']),
    ...common,
    volume: positiveMillilitres,
    orderId: orNull(recordId),
  }),
  /** Describes the wine anew from then on. It keeps its volume and its analyses. */
  z.strictObject({ kind: z.literal('relabel'), ...common, lot: lotSchema }),
]);

export type OperationDraft = z.output<typeof operationSchema>;
export type Operation = Saved<OperationDraft>;
export type OperationKind = Operation['kind'];
export type OperationDraw = z.output<typeof drawSchema>;

/** One state of an operation. Corrections and cancellations add versions and erase none. */
export interface OperationVersion {
  readonly operation: Operation;
  /** From 1. */
  readonly version: number;
  /** An ISO 8601 moment. */
  readonly recordedAt: string;
  readonly cancelled: boolean;
  readonly reason: string;
}

export const OPERATION_KINDS = [
  'transfer',
  'receipt',
  'gauge',
  'loss',
  'dispatch',
  'bottling',
  'relabel',
  'opening',
] as const satisfies OperationKind[];

/** What settles an operation's place in the ledger. A new one has no id yet. */
export const positionSchema = z.strictObject({
  id: recordId.optional(),
  kind: z.enum(OPERATION_KINDS),
  date: common.date,
  time: common.time,
});

type Position = Required<z.output<typeof positionSchema>>;

const END_OF_DAY = '24:00';

/** Opening stock first, then by day, then by time (the untimed last), then in order of entry. */
export function compareOperations(a: Position, b: Position): number {
  return (
    Number(b.kind === 'opening') - Number(a.kind === 'opening') ||
    compareDays(a.date, b.date) ||
    compareDays(a.time ?? END_OF_DAY, b.time ?? END_OF_DAY) ||
    a.id - b.id
  );
}

export function vesselIdsOf(operation: OperationDraft): number[] {
  const sources = operation.kind === 'transfer' ? operation.draws : [];
  return [...sources.map((draw) => draw.vesselId), operation.vesselId];
}

/** Whether it puts wine in that vessel. */
export function fills({ kind, vesselId }: OperationDraft, vessel: number): boolean {
  return vesselId === vessel && (kind === 'opening' || kind === 'receipt' || kind === 'transfer');
}
