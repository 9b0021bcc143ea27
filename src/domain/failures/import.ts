import { atPlace, type ImportPlace } from '../import/place.ts';
import { describeWithOptions, type ImportQuestion } from '../import/questions.ts';
import type { Formats } from '../language/formats.ts';
import { word, type MessageOf } from '../language/message.ts';
import { textsFor } from '../language/texts.ts';
import type { Texts } from '../language/translation.ts';

export type ImportCause = MessageOf<Texts['importCauses']>;

/** What must be mended in a file, or read otherwise, before any of it is imported. */
export interface ImportFault {
  readonly place: ImportPlace;
  readonly cause: ImportCause;
}

export function describeFault({ place, cause }: ImportFault, f: Formats, file?: string): string {
  return atPlace(f, place, `${word(textsFor(f.language).importCauses, cause)}.`, file);
}

export interface RefusedImport {
  file: string;
  faults: readonly ImportFault[];
  questions?: readonly ImportQuestion[];
}

const FAULTS_SHOWN = 10;

export function describeRefusedImport(
  { file, faults, questions = [] }: RefusedImport,
  f: Formats,
): string {
  return [
    ...questions.map((question) => describeWithOptions(question, f.language, file)),
    ...faults.slice(0, FAULTS_SHOWN).map((fault) => describeFault(fault, f, file)),
    ...(faults.length > FAULTS_SHOWN ? [textsFor(f.language).faultList.more] : []),
  ].join('\n');
}
