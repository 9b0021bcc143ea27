import type { Content } from 'pdfmake/interfaces.js';
import { compareCodes } from '../../domain/book/names.ts';
import { lookUp, type Dictionary } from '../../domain/collections.ts';
import { Refusal } from '../../domain/failures/failure.ts';
import { formatsFor, textsFor } from '../../domain/language/texts.ts';
import { assess } from '../../domain/plan/assess.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import { smallDoseWarning } from '../../domain/tasting/bench-wording.ts';
import { dosesIn, samplesToFetch } from '../../domain/tasting/bench.ts';
import { glassesOf, MOST_GLASSES, type Flight, type Glass } from '../../domain/tasting/flight.ts';
import type { UserFile } from '../files/user-file.ts';
import { glassCard, type BenchWording } from './bench-card.ts';
import { section, text, warning } from './document/blocks.ts';
import { renderDocument, type PdfDocument } from './document/page.ts';
import { tellApart } from './document/printable.ts';

interface BenchSheetRequest extends Pick<PdfDocument, 'subject' | 'language' | 'date' | 'paper'> {
  readonly problem: Problem;
  readonly flight: Flight;
  /** What each tank holds, in a few words. */
  readonly contents: Dictionary<string>;
}

/** The recipes of a flight in millilitres, as a PDF. One that the checker refuses says so. */
export async function renderBenchSheet(request: BenchSheetRequest): Promise<UserFile> {
  const { problem, flight, subject, contents, language, date, paper } = request;
  const glasses = glassesOf(problem, flight);
  if (glasses.length === 0) throw new Refusal({ code: 'tasting.nothingToPour' });
  if (glasses.length > MOST_GLASSES) {
    const params = { count: glasses.length, limit: MOST_GLASSES };
    throw new Refusal({ code: 'tasting.tooManyGlasses', params });
  }

  const { entries, glassware } = flight;
  const words = textsFor(language).bench;
  const wording: BenchWording = {
    words,
    format: formatsFor(language),
    glassware,
    nameOf: tellApart(problem),
    contentsOf: (tank) => lookUp(contents, tank),
    refused: new Set(entries.filter(({ transfers }) => !assess(problem, transfers).accepted)),
  };
  const doses = glasses.flatMap(({ recipe }) => dosesIn(recipe));
  const caution = smallDoseWarning(doses, glassware, language);
  const body = [
    text(words.method(glassware.sample, glassware.graduation), { marginTop: 8 }),
    fetchList(glasses, wording),
    caution ? section(warning(caution)) : [],
    ...glasses.map((glass) => glassCard(glass, wording)),
  ];
  return renderDocument({ title: words.title, subject, date, language, paper, body });
}

function fetchList(glasses: readonly Glass[], { words, nameOf }: BenchWording): Content {
  const samples = [...samplesToFetch(glasses.map(({ recipe }) => recipe))]
    .sort(([a], [b]) => compareCodes(a, b))
    .map(([tank, volume]) => `${nameOf(tank)}\u00a0–\u00a0${words.millilitres(Math.ceil(volume))}`);
  return [text(words.toFetch, { bold: true, marginTop: 8 }), text(samples.join('  ·  '))];
}
