import type { Content } from 'pdfmake/interfaces.js';
import type { Copy, SheetContent } from '../../../domain/cellar-work/sheet/content.ts';
import type { Withdrawal } from '../../../domain/cellar-work/sheet/sheet.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import { wordingFor, type Wording } from '../../../domain/plan/wording.ts';
import { fromMillilitres, minus } from '../../../domain/units.ts';
import type { UserFile } from '../../files/user-file.ts';
import { KEY, section, text, warning } from '../document/blocks.ts';
import { renderDocument, signatures } from '../document/page.ts';
import { findingSections } from './findings.ts';
import { officePages } from './office-pages.ts';
import { howToPump, stageSections, type StageWording } from './stages.ts';

/**
 * One copy of an issued sheet, as a PDF. It reads nothing of the book, so a reprint is the same
 * until the revision is withdrawn.
 */
export async function renderIssuedSheet(
  content: SheetContent,
  copy: Copy,
  withdrawal?: Withdrawal,
): Promise<UserFile> {
  const { number, revision, date, winery, language, paper, volumeUnit, transferLoss } = content;
  const words = textsFor(language).transferSheet;
  const wording = wordingFor(language, { analytes: [], lotNames: {}, volumeUnit });
  const stamp = withdrawal && words.stamps[withdrawal.kind];
  const { bytes } = await renderDocument({
    title: words.numbered(number),
    subject: [stamp, `${words.revision(revision)}, ${words.copies[copy]}`]
      .filter(Boolean)
      .join(' · '),
    stamp,
    winery,
    date,
    language,
    paper,
    body: [
      withdrawal ? section(warning(words.withdrawn(withdrawal))) : [],
      findingSections(content.findings, copy, language),
      text(howToPump(fromMillilitres(transferLoss), wording), { marginTop: 8 }),
      content.drawnFirst.map(({ code, volume, sheets }) =>
        text(words.drawnFirst(code, wording.volume(fromMillilitres(volume)), sheets), {
          bold: true,
          marginTop: 2,
        }),
      ),
      partFullNotice(content, wording),
      revision > 1 && !withdrawal ? section(warning(words.replaces)) : [],
      noteOf(content),
      signatures(words.roles, language),
      ...stageSections(content.stages, content.blends, stageWording(content, wording)),
      copy === 'office' ? officePages(content.blends, wording) : [],
    ],
  });
  return { name: fileNameOf(content, copy, withdrawal), bytes };
}

/** It holds users' text, which the host makes safe. */
function fileNameOf(content: SheetContent, copy: Copy, withdrawal?: Withdrawal): string {
  const { number, revision, language, blends } = content;
  const words = textsFor(language).sheetFileName;
  const wines = blends.filter(({ kind }) => kind === 'wine').map(({ id }) => id);
  const parts = [
    words.sheet(number, revision),
    ...(withdrawal ? [words.withdrawn[withdrawal.kind]] : []),
    words.copies[copy],
    ...(wines.length === 1 ? wines : []),
  ];
  return `${parts.join(' - ')}.pdf`;
}

function noteOf({ note }: SheetContent): Content {
  const paragraphs = note.split(/[\r\n]+/).filter(Boolean);
  const lines = paragraphs.map((paragraph) => text(paragraph.replaceAll('\t', ' '), KEY));
  return lines.length > 0 ? section(lines, { flows: true }) : [];
}

function stageWording({ blends, findings }: SheetContent, wording: Wording): StageWording {
  const { transferSheet: words, sheetFindings } = textsFor(wording.language);
  return {
    ...wording,
    nameOf: (id) => id,
    captionOf({ blend, vessel: { code, capacity } }) {
      const { orderId } = blends.find(({ id }) => id === blend) ?? {};
      const worst = findings.find(
        (one) =>
          one.kind !== 'unchecked' && one.orderId === orderId && (one.vessel ?? code) === code,
      );
      return {
        destination: words.into(code),
        capacity: words.capacity(wording.volume(fromMillilitres(capacity))),
        mark: worst && sheetFindings.mark[worst.kind === 'law' ? 'law' : 'order'],
      };
    },
    sourceOf: ({ from, lot }, remarks) => ({ vessel: from.code, lot, remarks }),
  };
}

function partFullNotice({ partFull }: SheetContent, wording: Wording): Content {
  if (partFull.length === 0) return [];
  const words = textsFor(wording.language).transferSheet;
  const vessels = partFull.map(
    ({ vessel, volume }) =>
      `${vessel.code} (${wording.volume(fromMillilitres(minus(vessel.capacity, volume)))})`,
  );
  return text(words.partFull(vessels), { marginTop: 2 });
}
