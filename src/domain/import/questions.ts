import { catalogue, type MessageOf, word } from '../language/catalogue.ts';
import { formatsFor } from '../language/formats.ts';
import type { Language } from '../language/language.ts';
import type { DateOrder } from './cells/date.ts';
import { describeUnit } from './cells/unit.ts';
import { asOptions, type Choices } from './choices.ts';
import { type Field, fieldNames } from './fields.ts';
import { atPlace, type ImportPlace } from './place.ts';

const topics = catalogue(
  (f) => ({
    dateOrder: (p: { text: string }) =>
      `the date ${f.quote(p.text)} is ambiguous, as nothing says whether the day or the month comes first`,
    decimalMark: (p: { text: string }) =>
      `the number ${f.quote(p.text)} is ambiguous, as nothing says which mark is the decimal one`,
    date: () => 'the date of these results is missing',
    unit: () => 'the unit is not clear',
    acidityUnit: () => 'the unit does not say as which acid this acidity is expressed',
    missingColumn: (p: { field: Field }) =>
      `no column was recognised as ${f.quote(fieldNames('en')[p.field])}`,
    twoColumns: () => 'two columns have this heading, and only one can be read',
    sampledWine: (p: { vessel: string; day: string }) =>
      `wine went into ${f.quote(p.vessel)} on ${f.date(p.day)}, and nothing says whether this sample was taken before or after that`,
  }),
  (f) => ({
    dateOrder: (p) =>
      `la date ${f.quote(p.text)} est ambiguë, car rien ne dit si le jour ou le mois vient en premier`,
    decimalMark: (p) =>
      `le nombre ${f.quote(p.text)} est ambigu, car rien ne dit quel est le séparateur décimal`,
    date: () => 'la date de ces résultats manque',
    unit: () => 'l’unité n’est pas claire',
    acidityUnit: () => 'l’unité ne dit pas en quel acide cette acidité est exprimée',
    missingColumn: (p) =>
      `aucune colonne n’a été reconnue comme ${f.quote(fieldNames('fr')[p.field])}`,
    twoColumns: () => 'deux colonnes ont ce titre, et une seule peut être lue',
    sampledWine: (p) =>
      `du vin est entré dans ${f.quote(p.vessel)} le ${f.date(p.day)}, et rien ne dit si cet échantillon a été prélevé avant ou après`,
  }),
);

const ORDERS: Record<DateOrder, Record<Language, string>> = {
  dmy: { en: 'day first', fr: 'jour en premier' },
  mdy: { en: 'month first', fr: 'mois en premier' },
  ymd: { en: 'year first', fr: 'année en premier' },
};

const meanings = catalogue(
  (f) => ({
    order: (p: { order: DateOrder; day: string }) => `${ORDERS[p.order].en}, ${f.date(p.day)}`,
    decimals: (p: { value: number }) => `about ${Math.round(p.value)}, with decimals`,
    thousands: (p: { value: number }) => `${p.value}, a whole number`,
    today: () => 'today; any other day can be given',
    unit: (p: { unit: string }) => describeUnit(p.unit, 'en'),
    column: (p: { heading: string }) => `read ${f.quote(p.heading)}`,
    ignore: () => 'leave this column out',
    before: () => 'sampled before the wine went in',
    after: () => 'sampled after the wine went in',
  }),
  (f) => ({
    order: (p) => `${ORDERS[p.order].fr}, ${f.date(p.day)}`,
    decimals: (p) => `environ ${Math.round(p.value)}, avec des décimales`,
    thousands: (p) => `${p.value}, un nombre entier`,
    today: () => 'aujourd’hui ; tout autre jour peut être indiqué',
    unit: (p) => describeUnit(p.unit, 'fr'),
    column: (p) => `lire ${f.quote(p.heading)}`,
    ignore: () => 'ne pas importer cette colonne',
    before: () => 'prélevé avant l’entrée du vin',
    after: () => 'prélevé après l’entrée du vin',
  }),
);

export interface ImportAnswer {
  readonly meaning: MessageOf<typeof meanings>;
  /** To add to the choices made so far, with `withAnswer`. */
  readonly choices: Choices;
}

/** What a file leaves open. Nothing is imported until it is answered. */
export interface ImportQuestion {
  readonly place: ImportPlace;
  readonly topic: MessageOf<typeof topics>;
  readonly answers: readonly ImportAnswer[];
}

export function describeQuestion(
  question: ImportQuestion,
  language: Language,
  file?: string,
): string {
  const sentence = `${word(topics(language), question.topic)}.`;
  return atPlace(formatsFor(language), question.place, sentence, file);
}

export function describeAnswer(answer: ImportAnswer, language: Language): string {
  return word(meanings(language), answer.meaning);
}

/** The question, then a line for each option that settles it. */
export function describeWithOptions(
  question: ImportQuestion,
  language: Language,
  file: string,
): string {
  const options = question.answers.map(
    (answer) => `  ${asOptions(answer.choices)}  (${describeAnswer(answer, language)})`,
  );
  return [describeQuestion(question, language, file), ...options].join('\n');
}
