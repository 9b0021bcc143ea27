import type { Cellar } from '../../../domain/book/cellar.ts';
import { onlyOf } from '../../../domain/collections.ts';
import { analyteRole } from '../../../domain/import/fields.ts';
import type { CellMeaning } from '../../../domain/import/pasted/pasted-table.ts';
import { SizeGuard } from '../worksheets/size-guard.ts';
import { unitsMeant } from './analyte-units.ts';
import { Recogniser } from './recogniser.ts';
import { VesselFinder } from './vessel-finder.ts';

export function recognise(cellar: Cellar, texts: readonly string[]): CellMeaning[] {
  const recogniser = new Recogniser('analyses', cellar.analytes, new SizeGuard(''));
  // With no lots, since today's may have been elsewhere on the day of the results.
  const finder = VesselFinder.of({ ...cellar, holdings: [] });
  return texts.map((text): CellMeaning => {
    const vessel = onlyOf(finder.find(text))?.code;
    const [guess] = recogniser.guess(text);
    if (!guess) return { vessel };
    const analyte = cellar.analytes.find(({ id }) => id === analyteRole(guess.role)?.analyteId);
    const field = guess.role === 'vessel' ? 'vessel' : 'other';
    if (!analyte) return { vessel, field, rank: guess.rank };
    const units = unitsMeant(analyte, guess.unit);
    return { vessel, analyte: { id: analyte.id, units, statesUnit: Boolean(guess.unit) } };
  });
}
