import { z } from 'zod';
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
} from '../fields.ts';
import { changeFields, changeGiven } from './details.ts';
import { lotSchema } from './lot.ts';

/** `HH:MM`. Of two operations that both have one, it says which came first. */
export const timeOfDay = orNull(z.iso.time({ precision: -1 }));

const common = {
  date: day,
  time: timeOfDay,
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
  /** Changes some details of the wine from then on. It keeps its volume and its analyses. */
  z
    .strictObject({ kind: z.literal('relabel'), ...common, ...changeFields })
    .transform(({ lot, cleared, ...rest }) => ({ ...rest, ...changeGiven(lot, cleared) })),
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
  /** It is not in force. */
  readonly cancelled: boolean;
  /** It is not in force because it was dated in the future, and waits to be recorded as done. */
  readonly planned: boolean;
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

export function vesselIdsOf(operation: OperationDraft): number[] {
  const sources = operation.kind === 'transfer' ? operation.draws : [];
  return [...sources.map((draw) => draw.vesselId), operation.vesselId];
}

/** Whether it puts wine in that vessel. */
export function fills({ kind, vesselId }: OperationDraft, vessel: number): boolean {
  return vesselId === vessel && (kind === 'opening' || kind === 'receipt' || kind === 'transfer');
}
