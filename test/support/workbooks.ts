import { strToU8, zipSync } from 'fflate';

const escaped = (text) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const cellXml = (cell) =>
  typeof cell === 'number' ? `<c><v>${cell}</v></c>` : `<c t="str"><v>${escaped(cell)}</v></c>`;

export const rowXml = (cells) => `<row>${cells.map(cellXml).join('')}</row>`;

/** The parts of the least workbook that has a sheet for each of these stretches of XML. */
export function workbookParts(sheets) {
  const each = (write) => sheets.map((_, index) => write(index)).join('');
  return {
    'xl/workbook.xml': `<workbook>${each((n) => `<sheet name="S${n}" id="r${n}"/>`)}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((n) => `<Relationship Id="r${n}" Target="s${n}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      sheets.map((xml, n) => [`xl/s${n}.xml`, `<worksheet>${xml}</worksheet>`]),
    ),
  };
}

export function zipped(parts, level = 1) {
  const entries = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}

export const workbookOf = (...sheets) => zipped(workbookParts(sheets));
