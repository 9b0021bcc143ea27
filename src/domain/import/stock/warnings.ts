import type { Reservation } from '../../book/orders/reservation.ts';
import { distinct, sumOf } from '../../collections.ts';
import type { Choices } from '../../failures/import-choices.ts';
import type { ImportAnswer } from '../../failures/import-questions.ts';
import type { VolumeUnit } from '../../units.ts';
import { isUnlisted, type ComparedVessel } from './compared.ts';
import type { Flows } from './flows.ts';
import { hasMovedWine, type HeldBack } from './held-back.ts';
import type { StockEvent, StoryLine } from './story.ts';

const codesOf = (vessels: readonly ComparedVessel[]): string[] => vessels.map(({ code }) => code);

const warning = (event: StockEvent, ...alternatives: ImportAnswer[]): StoryLine => ({
  event,
  isWarning: true,
  alternatives,
});

export function heldBackWarning({ hindrance, vessels }: HeldBack): StoryLine {
  const concerned = vessels.filter(({ row, was }) => row !== 'absent' || was > 0);
  const codes = codesOf(concerned.length > 0 ? concerned : vessels);
  switch (hindrance.kind) {
    case 'laterFile':
      return warning({ code: 'laterFile', params: { vessels: codes, day: hindrance.day } });
    case 'laterWork':
      return warning({ code: 'laterWork', params: { vessels: codes } });
    case 'sheetWork':
      return warning(
        { code: 'sheetWork', params: { vessels: codes, sheet: hindrance.sheet } },
        { meaning: { code: 'notSheetWork' }, choices: { despiteSheets: [hindrance.sheet] } },
      );
  }
}

/** Asks whether the file lists the whole cellar, and tells of the wine that may be counted twice. */
export function aboutUnlisted(
  vessels: readonly ComparedVessel[],
  flows: Flows,
  lists: Choices['lists'],
  unit: VolumeUnit,
): StoryLine[] {
  const left = vessels.filter((vessel) => isUnlisted(vessel) && flows.levelOf(vessel) > 0);
  if (left.length === 0 || !flows.vessels.some(({ row }) => row === 'volume')) return [];
  const stillThere = new Set(left);
  const twice = vessels.flatMap((vessel) => {
    if (!flows.isTaker(vessel)) return [];
    const from = distinct(flows.alternativesOf(vessel).flat()).filter((source) =>
      stillThere.has(source),
    );
    return from.length > 0
      ? warning({ code: 'maybeTwice', params: { vessel: vessel.code, from: codesOf(from) } })
      : [];
  });
  const params = {
    vessels: codesOf(left),
    volume: sumOf(left, (vessel) => flows.levelOf(vessel)),
    unit,
  };
  if (lists === 'part')
    return [{ event: { code: 'notListed', params }, alternatives: [] }, ...twice];
  const question = warning(
    { code: 'isWholeCellar', params },
    { meaning: { code: 'wholeCellar' }, choices: { lists: 'whole' } },
    { meaning: { code: 'partOfCellar' }, choices: { lists: 'part' } },
  );
  return [question, ...twice];
}

/** Under the 3.8 litres of a gallon, which is the least that a wrong unit makes. */
const SUSPECT_FACTOR = 3;

/** Tells of a file in which every wine has shrunk, or grown, as a wrong unit would make it. */
export function aboutScale(vessels: readonly ComparedVessel[]): StoryLine[] {
  const ratios = vessels.flatMap(({ row, was, now }) =>
    row === 'volume' && was > 0 && now > 0 ? now / was : [],
  );
  const isSmaller = ratios.every((ratio) => ratio < 1);
  const factor = ratios.reduce(
    (least, one) => Math.min(least, isSmaller ? 1 / one : one),
    Infinity,
  );
  if (ratios.length < 2 || factor < SUSPECT_FACTOR) return [];
  const params = { count: ratios.length, factor: Math.floor(factor) };
  return [warning({ code: 'otherScale', params })];
}

/** Tells of the wine that an order or a sheet counts on, and that the file takes away. */
export function aboutPromises(
  vessels: readonly ComparedVessel[],
  flows: Flows,
  reservations: readonly Reservation[],
): StoryLine[] {
  const pending = Map.groupBy(
    reservations.filter(({ filledBy }) => filledBy === null),
    ({ vesselId }) => vesselId,
  );
  const racked = new Set(
    vessels.flatMap((vessel) =>
      flows.portionsOf(vessel).size === 1 && !flows.toppedUp.has(vessel)
        ? [...flows.portionsOf(vessel).keys()]
        : [],
    ),
  );
  return vessels.flatMap((vessel) => {
    const { code, order, id = 0 } = vessel;
    const hasMoved = hasMovedWine(vessel, flows);
    if (order !== undefined && hasMoved && !racked.has(vessel)) {
      return warning({ code: 'orderLosesWine', params: { vessel: code, order } });
    }
    const sheets = (pending.get(id) ?? []).filter(
      ({ volume }) => hasMoved || flows.levelOf(vessel) < Math.min(vessel.was, volume ?? 0),
    );
    return distinct(sheets.map(({ sheet }) => sheet)).map((sheet) =>
      warning({ code: 'sheetCountsOn', params: { vessel: code, sheet } }),
    );
  });
}
