import type { Content } from 'pdfmake/interfaces.js';
import type { Language } from '../../domain/language/language.ts';
import type { Copy, FrozenFinding } from '../../domain/sheet/content.ts';
import { findingTexts, nameOfFinding } from '../../domain/sheet/finding-texts.ts';
import { section, SMALL, text, warning } from './blocks.ts';

export type PrintedFinding = Omit<FrozenFinding, 'orderId'>;

/** The departures in a frame, worst first, and then what could not be checked. */
export function findingSections(
  findings: readonly PrintedFinding[],
  copy: Copy,
  language: Language,
): Content {
  const words = findingTexts(language);
  const lineOf = (finding: PrintedFinding): string => {
    const isWithheld = finding.isOfPrice && copy === 'cellar';
    return words.line(nameOfFinding(finding), isWithheld ? words.forTheOffice : finding.text);
  };
  const departures = findings.filter(({ kind }) => kind !== 'unchecked');
  const unchecked = findings.filter(
    ({ kind, isOfPrice }) => kind === 'unchecked' && !(isOfPrice && copy === 'cellar'),
  );
  const headline = words.headline(departures.map(({ kind, wine }) => ({ source: kind, wine })));
  const lines = (some: readonly PrintedFinding[]): string[] => [...new Set(some.map(lineOf))];
  return [
    departures.length > 0 ? section(warning(headline, lines(departures)), { flows: true }) : [],
    lines(unchecked).map((line, index) => text(line, { ...SMALL, marginTop: index ? 1 : 6 })),
  ];
}
