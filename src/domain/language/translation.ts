import type * as english from './en/index.ts';
import type { Conventions, Formats } from './formats.ts';

export type Topic = Exclude<keyof typeof english, 'conventions'>;

/** Every text, by topic. English fixes the keys and the parameters. */
export type Texts = { readonly [Name in Topic]: ReturnType<(typeof english)[Name]> };

type PartOf<Text> = Text extends (...params: infer Params) => infer Wording
  ? (...params: Params) => Wording extends string ? string : Wording
  : Text extends string | readonly unknown[]
    ? Text
    : { [Key in keyof Text]?: PartOf<Text[Key]> };

/**
 * One topic in another language. English stands in for whatever it leaves out. Give it as the
 * function's return type: the compiler then refuses a key that English does not have.
 */
export type Translation<Name extends Topic> = PartOf<Texts[Name]>;

/** What a language's `index.ts` exports. A topic may quote another through `texts`. */
export type LanguageFolder = { readonly conventions: Conventions } & {
  readonly [Name in Topic]?: (format: Formats, texts: Texts) => Translation<Name>;
};
