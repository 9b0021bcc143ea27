import { termsOf } from '../../../domain/import/cells/heading.ts';
import { makesOtherQuantity } from '../recognition/heading-words.ts';
import type { Recogniser } from '../recognition/recogniser.ts';
import { type FileRow, filledCells } from '../worksheets/worksheet.ts';

const MARK = /\*+|[†‡¹²³]|\(\d\)/;
const FOOTNOTE = new RegExp(`^(${MARK.source}) ?[:=]? ?(\\p{L}.{0,80})$`, 'u');

/** Puts "potential" in the heading "Alcohol*", where a footnote says "* potential alcohol". */
export function withFootnotes(
  rows: readonly FileRow[],
  recogniser: Recogniser,
): (heading: string) => string {
  const footnotes = new Map<string, string>();
  for (const row of rows) {
    if (!MARK.test(row.cells[0]?.text ?? '')) continue;
    const said = filledCells(row).map(({ text }) => text);
    const [, mark, text] = FOOTNOTE.exec(said.join(' ')) ?? [];
    if (mark && text) footnotes.set(mark, text);
  }
  return (heading) => {
    const [mark = ''] = MARK.exec(heading) ?? [];
    const own = termsOf(heading);
    const words = (footnotes.get(mark) ?? '')
      .split(' ')
      .filter((word) =>
        termsOf(word).some((term) => makesOtherQuantity(term) && !own.includes(term)),
      );
    const isOfAnalyte = words.length > 0 && recogniser.resemblance(heading.replace(mark, ''));
    return isOfAnalyte ? heading.replace(mark, ` (${words.join(' ')})`) : heading;
  };
}
