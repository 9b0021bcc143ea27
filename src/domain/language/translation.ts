import type * as english from './en/index.ts';
import type { Formats } from './formats.ts';

/** Every text, by topic. English fixes the keys and the parameters. */
export type Texts = {
  readonly [Topic in keyof typeof english]: ReturnType<(typeof english)[Topic]>;
};

type PartOf<Text> = Text extends (...params: infer Params) => infer Wording
  ? (...params: Params) => Wording extends string ? string : Wording
  : Text extends string | readonly unknown[]
    ? Text
    : { [Key in keyof Text]?: PartOf<Text[Key]> };

/** One topic in another language. English stands in for whatever it leaves out. */
export type Translation<Topic extends keyof Texts> = PartOf<Texts[Topic]>;

/** What a language's folder exports. A topic may quote another through `texts`. */
export type Translations = {
  readonly [Topic in keyof Texts]?: (format: Formats, texts: Texts) => Translation<Topic>;
};
