import { lookUp, sumOf } from '../../collections.ts';
import { blendComposition } from '../../composition.ts';
import { minus, plus } from '../../units.ts';
import { heldWine, type JudgedLevel, type JudgedWine } from '../../verdict/judged-wine.ts';
import type { Parcel } from '../sheet/order-verdict.ts';
import type { Stage } from '../sheet/steps.ts';
import type { Progress } from './progress.ts';

/** What a step would draw from a vessel in which the book has nothing. */
const UNKNOWN_WINE: JudgedWine = {
  composition: [],
  levels: {},
  price: null,
  colours: [null],
  fromRedAndWhite: false,
};

/** What each stage with steps left would end with: the book's wines of today, and those steps. */
export function projectedWines(progress: Progress): Map<Stage, Parcel> {
  const { cellar, revision } = progress;
  const changed = new Map<number, Parcel>();
  const parcelIn = (id: number): Parcel => {
    const { volume = 0, lot } = cellar.holdings.find(({ vessel }) => vessel.id === id) ?? {};
    return changed.get(id) ?? { volume, wine: lot ? heldWine(cellar, lot) : UNKNOWN_WINE };
  };
  const projected = new Map<Stage, Parcel>();
  for (const stage of revision.content.stages.filter(({ steps }) => steps.some(progress.isLeft))) {
    const { id } = stage.vessel;
    for (const step of stage.steps.filter(progress.isLeft)) {
      if (step.kind === 'drain') changed.set(id, { volume: 0, wine: UNKNOWN_WINE });
      if (step.kind !== 'pump') continue;
      const { volume, wine } = parcelIn(step.from.id);
      changed.set(step.from.id, {
        volume: Math.max(0, minus(volume, step.volume, step.loss)),
        wine,
      });
      changed.set(id, poured(parcelIn(id), { volume: step.volume, wine }));
    }
    projected.set(stage, parcelIn(id));
  }
  return projected;
}

function poured(present: Parcel, arriving: Parcel): Parcel {
  const parcels = [present, arriving].filter(({ volume }) => volume > 0);
  const volume = plus(present.volume, arriving.volume);
  // NaN carries "unknown" through the sum.
  const meanOf = (figure: (wine: JudgedWine) => number | null | undefined): number =>
    sumOf(parcels, (parcel) => parcel.volume * (figure(parcel.wine) ?? NaN)) / volume;
  const levels = Object.entries(arriving.wine.levels).flatMap(([id, { unit }]) => {
    const value = meanOf((wine) => lookUp(wine.levels, id)?.value);
    const level: JudgedLevel = { value, unit, measured: false, qualifier: null };
    return Number.isNaN(value) ? [] : [[id, level] as const];
  });
  const price = meanOf((wine) => wine.price);
  const colours = [...new Set(parcels.flatMap(({ wine }) => wine.colours))];
  return {
    volume,
    wine: {
      composition: blendComposition(
        parcels.map(({ volume, wine }) => ({ volume, composition: wine.composition })),
      ),
      levels: Object.fromEntries(levels),
      price: Number.isNaN(price) ? null : price,
      colours,
      fromRedAndWhite:
        (colours.includes('red') && colours.includes('white')) ||
        parcels.some(({ wine }) => wine.fromRedAndWhite),
    },
  };
}
