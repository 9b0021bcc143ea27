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
} from '../fields.ts';
import { changeFields, changeGiven } from './details.ts';
import { lotSchema } from './lot.ts';

/** All that the book knows of a kind of operation. A field means the same in every kind. */
export interface KindMeaning {
  readonly schema: z.ZodType;
  /** What its `volume` is, to the ledger and in the register. `null` if it has none. */
  readonly volume:
    | 'received' // Enters the cellar, as the wine that `lot` describes.
    | 'shipped' // Leaves the cellar, as a load of the order that `orderId` names.
    | 'lost'
    | 'measured' // What the vessel holds from then on. The difference counts as a loss.
    | null;
  /** What it does to the wine in its own vessel. */
  readonly wine:
    | 'foundThere' // The wine was in the vessel before the book began.
    | 'blended' // With what it receives or draws.
    | 'redescribed' // It keeps its volume and its analyses.
    | 'unchanged';
}

/** `HH:MM`. Of two operations that both have one, it says which came first. */
export const timeOfDay = orNull(z.iso.time({ precision: -1 }));

export const commonSchema = z.strictObject({
  date: day,
  time: timeOfDay,
  /** Its own vessel: for one that draws from others, the destination. */
  vesselId: recordId,
  note,
});

const drawSchema = z.strictObject({
  vesselId: recordId,
  /** What arrives. The source gives this and the loss. */
  volume: positiveMillilitres,
  loss: millilitres.default(0),
});

function schemaOf<Kind extends string, Fields extends z.ZodRawShape>(
  kind: Kind,
  fields: Fields,
): z.ZodObject<{ kind: z.ZodLiteral<Kind> } & typeof commonSchema.shape & Fields, z.core.$strict> {
  return z.strictObject({ kind: z.literal(kind), ...commonSchema.shape, ...fields });
}

const volume = positiveMillilitres;
const orderId = orNull(recordId);

/** In the order in which a form offers them. */
export const KIND_MEANINGS = {
  transfer: {
    schema: schemaOf('transfer', {
      draws: listOf(drawSchema).min(1),
      /** Of the result. By default, the name of its largest ingredient. */
      lotName: orNull(name),
      /** Of the result. By default, the colour that all its ingredients share, if there is one. */
      colour: orNull(colour),
      orderId,
    }),
    volume: null,
    wine: 'blended',
  },
  receipt: {
    schema: schemaOf('receipt', { volume, lot: lotSchema }),
    volume: 'received',
    wine: 'blended',
  },
  gauge: {
    schema: schemaOf('gauge', { volume: millilitres }),
    volume: 'measured',
    wine: 'unchanged',
  },
  loss: {
    schema: schemaOf('loss', { volume }),
    volume: 'lost',
    wine: 'unchanged',
  },
  dispatch: {
    schema: schemaOf('dispatch', { volume, orderId }),
    volume: 'shipped',
    wine: 'unchanged',
  },
  bottling: {
    schema: schemaOf('bottling', { volume, orderId }),
    volume: 'shipped',
    wine: 'unchanged',
  },
  relabel: {
    schema: schemaOf('relabel', changeFields).transform(({ lot, cleared, ...rest }) => ({
      ...rest,
      ...changeGiven(lot, cleared),
    })),
    volume: null,
    wine: 'redescribed',
  },
  opening: {
    schema: schemaOf('opening', { volume, lot: lotSchema }),
    volume: 'received',
    wine: 'foundThere',
  },
} as const satisfies Record<string, KindMeaning>;

export type OperationKind = keyof typeof KIND_MEANINGS;

export const OPERATION_KINDS = Object.keys(KIND_MEANINGS) as OperationKind[];

/** The kinds whose meaning is so, such as `KindWhere<{ volume: 'shipped' }>`. */
export type KindWhere<Meaning extends Partial<KindMeaning>> = {
  [Kind in OperationKind]: (typeof KIND_MEANINGS)[Kind] extends Meaning ? Kind : never;
}[OperationKind];

export function meaningOf({ kind }: { readonly kind: OperationKind }): KindMeaning {
  return KIND_MEANINGS[kind];
}
