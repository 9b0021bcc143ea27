import pdfmake from 'pdfmake';
import type { TDocumentDefinitions } from 'pdfmake/interfaces.js';
import { fontFiles } from './fonts.ts';

const FONT = 'sheet';

/** The bytes of a document, which can reach no URL and no file but the fonts. */
export async function renderPdf(document: TDocumentDefinitions): Promise<Uint8Array> {
  const files = fontFiles();
  pdfmake.setFonts({ [FONT]: files });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => Object.values(files).includes(path));
  const defaultStyle = { ...document.defaultStyle, font: FONT };
  return new Uint8Array(await pdfmake.createPdf({ ...document, defaultStyle }).getBuffer());
}
