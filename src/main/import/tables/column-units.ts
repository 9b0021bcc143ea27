import { unitsOf, type BookAnalyte } from '../../../domain/book/analyses/analyte.ts';
import { wordsOf } from '../../../domain/import/cells/text.ts';
import { readUnit } from '../../../domain/import/cells/unit.ts';
import type { Role } from '../../../domain/import/fields.ts';
import { CURRENCY, VOLUME_UNITS } from '../../../domain/units.ts';
import type { ImportContext } from '../context.ts';
import { unitsMeant } from '../recognition/analyte-units.ts';
import type { Guess } from '../recognition/recogniser.ts';
import {
  isPrice,
  isVolume,
  isVolumeUnit,
  perLitre,
  priceUnit,
  volumeUnitIn,
  type FileUnit,
} from '../recognition/volume-units.ts';
import type { FileRow } from '../worksheets/worksheet.ts';
import { numbersIn } from './by-contents.ts';
import type { RawColumn } from './table.ts';

/** Every unit that a column with this role can be given. */
export function allowedUnits(role: Role, analyte: BookAnalyte | undefined): string[] {
  if (analyte) return role.startsWith('weight:') ? [] : unitsOf(analyte);
  if (isVolume(role)) return [...VOLUME_UNITS];
  return isPrice(role) ? VOLUME_UNITS.map(priceUnit) : [];
}

/** Those of the allowed units that a stated one can mean. */
export function unitsFor(role: Role, analyte: BookAnalyte | undefined, stated: string): string[] {
  if (analyte) return unitsMeant(analyte, stated);
  if (isPrice(role) && stated === CURRENCY) return allowedUnits(role, analyte);
  const volume = volumeUnitIn(stated);
  if (!volume) return [];
  if (isPrice(role)) return [priceUnit(volume)];
  return isVolume(role) && stated === volume ? [volume] : [];
}

/** The user's word on a unit. "tartaric" alone completes the heading's "g/100 mL". */
export function chosenUnit({ choice }: RawColumn, { unit = '' }: Guess): string | undefined {
  if (choice?.unit === undefined) return undefined;
  const isAcidAlone = !/[/%]/.test(choice.unit) && readUnit(choice.unit)?.startsWith('g/L ');
  return readUnit(isAcidAlone ? `${unit} ${choice.unit}` : choice.unit) ?? choice.unit;
}

/** A largest vessel smaller than this, in litres, is as likely counted in hectolitres. */
const ODDLY_SMALL = { withDecimals: 225, inFrench: 1000 };
const FRENCH_HEADING = /capacité|capacite|contenance|quantité|quantite/i;
const USUAL_PRICE_PER_LITRE = { min: 0.2, max: 30 };

/** The unit of the volumes that state none: that of their neighbours, a title, or the settings. */
export function usualVolumeUnits(
  guesses: ReadonlyMap<RawColumn, Guess>,
  titles: readonly FileRow[],
  context: ImportContext,
): FileUnit[] {
  const volumes = [...guesses].filter(([, { role }]) => isVolume(role) && role !== 'heel');
  const stated = volumes.map(([column, guess]) => chosenUnit(column, guess) ?? guess.unit);
  const ofUnits = [...guesses].filter(([, { role }]) => role === 'unit');
  const inCells = [...volumes, ...ofUnits].flatMap(([column]) =>
    column.cells.map(({ text }) => readUnit(text.replace(/^[^a-z]*/i, ''))),
  );
  const inTitles = titles
    .flatMap((row) => row.cells.flatMap((cell) => wordsOf(cell.text)))
    .map((word) => (word.length > 1 ? readUnit(word) : undefined));
  for (const mentions of [stated, inCells, inTitles]) {
    const units = [...new Set(mentions)].filter(isVolumeUnit);
    if (units.length > 0) return units;
  }
  const { volumeUnit } = context.cellar.settings;
  const numbers = volumes.flatMap(([column]) => numbersIn(column));
  const isFrench = volumes.some(([{ text }]) => FRENCH_HEADING.test(text));
  const areWhole = numbers.every(Number.isInteger);
  const least = isFrench ? ODDLY_SMALL.inFrench : areWhole ? 0 : ODDLY_SMALL.withDecimals;
  const isOddlySmall = volumeUnit === 'L' && numbers.every((number) => number < least);
  return isOddlySmall ? [...VOLUME_UNITS] : [volumeUnit];
}

/** The units that a column may be in when nobody states one. */
export function assumedUnits(
  column: RawColumn,
  { role, doubtful }: Guess,
  volumeUnits: readonly FileUnit[],
): string[] {
  const all = allowedUnits(role, undefined);
  const [usual] = volumeUnits;
  if (doubtful || !usual || volumeUnits.length > 1) return all;
  // Cellars that count in hectolitres often give heels in litres, and prices either way.
  if (role === 'heel') return usual === 'hL' || usual === 'kL' ? ['L', usual] : [usual];
  if (!isPrice(role)) return isVolume(role) ? [usual] : [];
  const prices = numbersIn(column)
    .filter((price) => price > 0)
    .sort((a, b) => a - b);
  const median = perLitre(prices[Math.floor(prices.length / 2)] ?? 0, usual);
  const { min, max } = USUAL_PRICE_PER_LITRE;
  return median >= min && median <= max ? [priceUnit(usual)] : all;
}
