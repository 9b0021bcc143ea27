import { type Formats, formatsFor } from './formats.ts';
import type { Language } from './language.ts';

/** The texts of one feature, in each language. */
export type Catalogue<Texts> = (language: Language) => Texts;

/** English, then French. The first fixes the keys and parameters, and the second must match. */
export function catalogue<Texts>(
  en: (format: Formats) => Texts,
  fr: (format: Formats) => NoInfer<Texts>,
): Catalogue<Texts> {
  const texts = { en, fr };
  const built: Partial<Record<Language, Texts>> = {};
  return (language) => (built[language] ??= texts[language](formatsFor(language)));
}

type Wordings = Record<string, (params: never) => string>;

type Merged<Parts> = Parts extends [Catalogue<infer First>, ...infer Rest]
  ? First & Merged<Rest>
  : unknown;

/** One catalogue with the entries of several. */
export function combine<Parts extends Catalogue<Wordings>[]>(
  ...parts: Parts
): Catalogue<Merged<Parts>> {
  return (language) => Object.assign({}, ...parts.map((part) => part(language))) as Merged<Parts>;
}

type MessageIn<Texts extends Wordings> = {
  [Code in keyof Texts]: Parameters<Texts[Code]> extends [infer Params]
    ? { readonly code: Code; readonly params: Params }
    : { readonly code: Code; readonly params?: undefined };
}[keyof Texts];

/** One entry of a catalogue with its parameters, as data that can be worded later. */
export type MessageOf<Source extends Catalogue<Wordings>> = MessageIn<ReturnType<Source>>;

export function word<Texts extends Wordings>(texts: Texts, message: MessageIn<Texts>): string {
  // The message's type ties its code to its parameters; indexing loses that tie.
  const wording = texts[message.code] as (params: unknown) => string;
  return wording(message.params);
}
