import { SHARE_ROUNDING, type Colour } from '../../../domain/book/fields.ts';
import {
  changeBetween,
  changedLot,
  type ChangeOfDetails,
  type Detail,
} from '../../../domain/book/ledger/details.ts';
import { partOf, type Lot } from '../../../domain/book/ledger/lot.ts';
import { meaningOf, type OperationKind } from '../../../domain/book/ledger/operation-kinds.ts';
import {
  hasField,
  heldAfter,
  operationFrom,
  type OperationDraft,
} from '../../../domain/book/ledger/operation.ts';
import { abridgeParts } from '../../../domain/book/wines/abridge.ts';
import {
  unknownsOf,
  type KnownLot,
  type KnownPortion,
  type Unknowns,
} from '../../../domain/book/wines/unknowns.ts';
import { isSame, sumOf } from '../../../domain/collections.ts';
import { tidy, type Millilitres } from '../../../domain/units.ts';

export interface DrawForm {
  vesselId: number | null;
  volume: Millilitres | null;
  loss: Millilitres | null;
}

export interface PartForm {
  variety: string;
  vintage: number | null;
  origin: string;
  share: number | null;
}

export interface LotForm {
  name: string;
  colour: Colour | null;
  price: number | null;
  parts: PartForm[];
}

/** The fields of every kind of operation, so that changing the kind loses nothing typed. */
export interface OperationForm {
  kind: OperationKind;
  date: string;
  time: string;
  vesselId: number | null;
  volume: Millilitres | null;
  draws: DrawForm[];
  /** What a transfer says of its result. */
  blend: Pick<LotForm, 'name' | 'colour'>;
  lot: LotForm;
  /** For a change of details: the wine at that point, from which `lot` starts, once it is known. */
  formerLot: Lot | null;
  /** Until then, the details that the operation being corrected made unknown. */
  cleared: Detail[];
  /** The place in a day that the user has chosen. */
  place: { date: string; before: number | null } | null;
  sampledAfter: boolean;
  orderId: number | null;
  note: string;
}

/** What is known of a new operation when its form opens. */
export interface FormSeed {
  readonly kind: OperationKind;
  readonly vesselId?: number;
  /** The first source, for a transfer. */
  readonly sourceId?: number;
}

export function newDraw(hoseLoss: Millilitres, vesselId: number | null = null): DrawForm {
  return { vesselId, volume: null, loss: hoseLoss || null };
}

/** It takes whatever share the others leave, and the last one's vintage and origin. */
export function newPart(others: readonly PartForm[]): PartForm {
  const { vintage = null, origin = '' } = others.at(-1) ?? {};
  const rest = unknownShare(others);
  return { variety: '', vintage, origin, share: rest > 0 ? rest : null };
}

/** Negative if the shares pass 1 by more than their rounding. */
export function unknownShare(parts: readonly PartForm[]): number {
  const rest = 1 - sumOf(parts, ({ share }) => share ?? 0);
  return Math.abs(rest) <= SHARE_ROUNDING * parts.length ? 0 : tidy(rest);
}

export function newForm(seed: FormSeed, today: string, hoseLoss: Millilitres): OperationForm {
  return {
    kind: seed.kind,
    date: today,
    time: '',
    vesselId: seed.vesselId ?? null,
    volume: null,
    draws: [newDraw(hoseLoss, seed.sourceId)],
    blend: { name: '', colour: null },
    lot: { name: '', colour: null, price: null, parts: [newPart([])] },
    formerLot: null,
    cleared: [],
    place: null,
    sampledAfter: false,
    orderId: null,
    note: '',
  };
}

export function lotFormOf({ name, colour, price, composition }: Lot): LotForm {
  const parts = abridgeParts(composition).map(
    ({ variety = '', vintage = null, origin = '', share }) => ({
      variety,
      vintage,
      origin,
      share,
    }),
  );
  return { name: name ?? '', colour, price, parts };
}

export function formOf(operation: OperationDraft): OperationForm {
  const { date, time, note, volume = null, draws, lot, cleared = [], orderId = null } = operation;
  const form = newForm(operation, date, 0);
  if (draws) form.draws = draws.map((draw) => ({ ...draw, loss: draw.loss || null }));
  if (lot) form.lot = lotFormOf(lot);
  const blend = { name: operation.lotName ?? '', colour: operation.colour ?? null };
  return { ...form, time: time ?? '', note, volume, cleared, orderId, blend };
}

/** `HH:MM` from `9:30`, `9h30`, `9 h` or `0930`; `null` for anything else. */
export function readTime(typed: string): string | null {
  const [, hours, minutes = '00'] =
    /^([01]?\d|2[0-3]) ?[:h.]? ?([0-5]\d)?$/i.exec(typed.trim()) ?? [];
  return hours === undefined ? null : `${hours.padStart(2, '0')}:${minutes}`;
}

/** The fields refuse blanks before this is called; the back end would refuse the zeros. */
export function operationOf(form: OperationForm): OperationDraft {
  return operationFrom({
    ...form,
    time: readTime(form.time),
    vesselId: form.vesselId ?? 0,
    volume: form.volume ?? 0,
    draws: form.draws.map(({ vesselId, volume, loss }) => {
      return { vesselId: vesselId ?? 0, volume: volume ?? 0, loss: loss ?? 0 };
    }),
    lotName: form.blend.name || null,
    colour: form.blend.colour,
    lot: lotOf(form.lot),
    ...(hasField(form.kind, 'cleared') && changeOf(form)),
  });
}

function changeOf({ lot, formerLot, cleared }: OperationForm): ChangeOfDetails {
  return formerLot ? changeBetween(formerLot, lotOf(lot)) : { lot: lotOf(lot), cleared };
}

/** Shows another wine under a change of details, and keeps what the user has changed. */
export function startFrom(form: OperationForm, formerLot: Lot): void {
  if (isSame(form.formerLot, formerLot)) return;
  form.lot = lotFormOf(changedLot(formerLot, changeOf(form)));
  form.formerLot = formerLot;
}

/** A place that was chosen for another day no longer holds. */
export function chosenPlace({ place, date }: OperationForm): number | null | undefined {
  return place?.date === date ? place.before : undefined;
}

/** What is lost of the wine that a receipt goes on top of, or of a blend's largest ingredient. */
export function unknownsAfter(
  form: OperationForm,
  lots: Readonly<Record<number, KnownLot>>,
  held: Millilitres,
): Unknowns | null {
  const portionOf = (vesselId: number | null, volume: Millilitres | null): KnownPortion[] => {
    const lot = lots[vesselId ?? 0];
    return lot && volume ? [{ lot, volume }] : [];
  };
  if (meaningOf(form).wine !== 'blended') return null;
  const { draws, lot, volume, colour = null } = operationOf(form);
  const blend = [
    ...portionOf(form.vesselId, held),
    ...(draws ?? []).flatMap((draw) => portionOf(draw.vesselId, draw.volume)),
    ...(lot && volume ? [{ lot: { ...lot, analyteIds: [] }, volume }] : []),
  ];
  const [main] = draws ? blend.toSorted((a, b) => b.volume - a.volume) : blend;
  return main ? unknownsOf(main.lot, blend, colour) : null;
}

/** What the operation's own vessel holds after it, given what it held. */
export function volumeAfter(form: OperationForm, before: Millilitres): Millilitres {
  const isUnread = meaningOf(form).volume === 'measured' && form.volume === null;
  return isUnread ? before : heldAfter(operationOf(form), before);
}

/** A line that names no variety, vintage or origin says nothing, and is left out. */
function lotOf({ name, colour, price, parts }: LotForm): Lot {
  const composition = parts
    .filter(({ variety, vintage, origin }) => variety || vintage || origin)
    .map(({ variety, vintage, origin, share }) => partOf(variety, vintage, origin, share ?? 0));
  return { name: name || null, colour, price, composition };
}
