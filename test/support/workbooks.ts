import { strToU8, zipSync } from 'fflate';

const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A number, a text, or `[either, the index of its style]`. */
function cellXml(cell) {
  const [value, style] = [cell].flat();
  const styled = style === undefined ? '' : ` s="${style}"`;
  if (typeof value === 'number') return `<c${styled}><v>${value}</v></c>`;
  return `<c${styled} t="str"><v>${escaped(value)}</v></c>`;
}

export const rowXml = (cells) => `<row>${cells.map(cellXml).join('')}</row>`;

export const rowsXml = (...rows) => rows.map(rowXml).join('');

/** Style 0 is plain, and the next have these formats, each a code or a built-in number. */
export function stylesXml(formats) {
  const idOf = (format, index) => (typeof format === 'number' ? format : 164 + index);
  const codes = formats.map((format, index) =>
    typeof format === 'number'
      ? ''
      : `<numFmt numFmtId="${164 + index}" formatCode="${escaped(format)}"/>`,
  );
  const styles = formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`);
  return `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`;
}

/** The parts of the least workbook that has a sheet for each of these stretches of XML. */
export function workbookParts(sheets, names = sheets.map((_, n) => `S${n}`)) {
  const each = (write) => sheets.map((_, index) => write(index)).join('');
  return {
    'xl/workbook.xml': `<workbook>${each((n) => `<sheet name="${names[n]}" id="r${n}"/>`)}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((n) => `<Relationship Id="r${n}" Target="s${n}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      sheets.map((xml, n) => [`xl/s${n}.xml`, `<worksheet>${xml}</worksheet>`]),
    ),
  };
}

export function zipped(parts, level = 1) {
  const entries = Object.entries(parts).map(([path, xml]) => [
    path,
    typeof xml === 'string' ? strToU8(xml) : xml,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}

export const workbookOf = (...sheets) => zipped(workbookParts(sheets));
