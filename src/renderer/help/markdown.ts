import { Lexer, type MarkedToken, type Token } from 'marked';

/** A run of text. What is in bold is a name that stands on a screen. */
interface Span {
  readonly text: string;
  readonly isBold: boolean;
}

export type MarkdownLine = readonly Span[];

export type MarkdownBlock =
  | { readonly kind: 'paragraph'; readonly line: MarkdownLine }
  | { readonly kind: 'list'; readonly isNumbered: boolean; readonly items: readonly MarkdownLine[] }
  | {
      readonly kind: 'table';
      readonly head: readonly MarkdownLine[];
      readonly rows: readonly MarkdownLine[][];
    };

export interface MarkdownSection {
  readonly title: string;
  readonly blocks: MarkdownBlock[];
}

/**
 * Markdown as data, a section for each heading, so that no HTML is ever injected. It refuses what
 * the Help screen cannot draw, links and pictures among it.
 */
export function readSections(markdown: string): MarkdownSection[] {
  const sections: MarkdownSection[] = [];
  for (const token of known(Lexer.lex(markdown))) {
    if (token.type === 'space') continue;
    const section = sections.at(-1);
    if (token.type === 'heading') sections.push({ title: token.text, blocks: [] });
    else if (section) section.blocks.push(blockOf(token));
    else throw new Error('A guide begins with its title');
  }
  return sections;
}

function blockOf(token: MarkedToken): MarkdownBlock {
  switch (token.type) {
    case 'paragraph':
      return { kind: 'paragraph', line: lineOf(token) };
    case 'list':
      return { kind: 'list', isNumbered: token.ordered, items: token.items.map(lineOf) };
    case 'table':
      return {
        kind: 'table',
        head: token.header.map(lineOf),
        rows: token.rows.map((cells) => cells.map(lineOf)),
      };
    default:
      return refuse(token);
  }
}

function lineOf({ tokens = [] }: { tokens?: Token[] }): MarkdownLine {
  return known(tokens).flatMap((token) => {
    if (token.type === 'strong') return lineOf(token).map(({ text }) => ({ text, isBold: true }));
    if (token.type !== 'text') return refuse(token);
    return token.tokens ? lineOf(token) : { text: token.text, isBold: false };
  });
}

/** `Token` also allows for those of extensions, and none is in use. */
const known = (tokens: Token[]): MarkedToken[] => tokens as MarkedToken[];

function refuse({ type, raw }: MarkedToken): never {
  throw new Error(`The Help screen cannot show this ${type}: ${raw}`);
}
