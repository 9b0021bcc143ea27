import pdfmake from 'pdfmake';
import type { Style, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import { fontFiles } from './fonts.ts';

const FONT = 'sheet';

// The font engine takes this form to turn a feature off; pdfmake's types know only the list.
const NO_LIGATURES = { liga: false } as unknown as Style['fontFeatures'];

/** The bytes of a document, which can reach no URL and no file but the fonts. */
export async function renderPdf(document: TDocumentDefinitions): Promise<Uint8Array> {
  const files = fontFiles();
  pdfmake.setFonts({ [FONT]: files });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => Object.values(files).includes(path));
  const defaultStyle = { ...document.defaultStyle, font: FONT, fontFeatures: NO_LIGATURES };
  return new Uint8Array(await pdfmake.createPdf({ ...document, defaultStyle }).getBuffer());
}
