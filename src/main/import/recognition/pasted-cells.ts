import type { Cellar } from '../../../domain/book/cellar.ts';
import { analyteRole } from '../../../domain/import/fields.ts';
import { SizeGuard } from '../worksheets/size-guard.ts';
import { unitsMeant } from './analyte-units.ts';
import { Recogniser } from './recogniser.ts';
import { VesselFinder } from './vessel-finder.ts';

/** What a cell of a table of analyses would mean to an import. */
export interface CellMeaning {
  /** The code of the one vessel that it names. */
  readonly vessel?: string;
  /** As a heading: that of the vessels, or of another field such as the date. */
  readonly field?: 'vessel' | 'other';
  /** Among the headings of one field, the lower is the surer: a tank before a sample. */
  readonly rank?: number;
  /** As a heading. With several `units`, it must be asked which is meant. */
  readonly analyte?: {
    readonly id: string;
    readonly units: readonly string[];
    readonly statesUnit: boolean;
  };
}

export function recognise(cellar: Cellar, texts: readonly string[]): CellMeaning[] {
  const recogniser = new Recogniser('analyses', cellar.analytes, new SizeGuard(''));
  // With no lots, since today's may have been elsewhere on the day of the results.
  const finder = VesselFinder.of({ ...cellar, holdings: [] });
  return texts.map((text): CellMeaning => {
    const [only, other] = finder.find(text);
    const vessel = other ? undefined : only?.code;
    const [guess] = recogniser.guess(text);
    if (!guess) return { vessel };
    const analyte = cellar.analytes.find(({ id }) => id === analyteRole(guess.role)?.analyteId);
    const field = guess.role === 'vessel' ? 'vessel' : 'other';
    if (!analyte) return { vessel, field, rank: guess.rank };
    const units = unitsMeant(analyte, guess.unit);
    return { vessel, analyte: { id: analyte.id, units, statesUnit: Boolean(guess.unit) } };
  });
}
