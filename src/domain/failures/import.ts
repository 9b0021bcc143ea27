import type { Language } from '../language/language.ts';
import { word, type MessageOf } from '../language/message.ts';
import { textsFor } from '../language/texts.ts';
import type { Texts } from '../language/translation.ts';
import { atPlace, type ImportPlace } from './import-place.ts';
import { describeWithOptions, type ImportQuestion } from './import-questions.ts';

export type ImportCause = MessageOf<Texts['importCauses']>;

/** What must be mended in a file, or read otherwise, before any of it is imported. */
export interface ImportFault {
  readonly place: ImportPlace;
  readonly cause: ImportCause;
}

export function describeFault(
  { place, cause }: ImportFault,
  language: Language,
  file?: string,
): string {
  return atPlace(place, `${word(textsFor(language).importCauses, cause)}.`, language, file);
}

export interface RefusedImport {
  file: string;
  faults: readonly ImportFault[];
  questions?: readonly ImportQuestion[];
}

const FAULTS_SHOWN = 10;

export function describeRefusedImport(
  { file, faults, questions = [] }: RefusedImport,
  language: Language,
): string {
  return [
    ...questions.map((question) => describeWithOptions(question, language, file)),
    ...faults.slice(0, FAULTS_SHOWN).map((fault) => describeFault(fault, language, file)),
    ...(faults.length > FAULTS_SHOWN ? [textsFor(language).filePlaces.moreFaults] : []),
  ].join('\n');
}
