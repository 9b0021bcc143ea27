import type { Content } from 'pdfmake/interfaces.js';
import type { Copy, FrozenFinding } from '../../../domain/cellar-work/sheet/content.ts';
import {
  headlineOfDepartures,
  nameOfFinding,
} from '../../../domain/cellar-work/sheet/finding-wording.ts';
import type { Language } from '../../../domain/language/language.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import type { Wording } from '../../../domain/plan/wording.ts';
import { keysOf } from '../../../domain/problem/pointer.ts';
import { PRICE } from '../../../domain/problem/schema.ts';
import { describeFindings, headlineOf } from '../../../domain/scenario/describe-findings.ts';
import type { PlanFinding } from '../../../domain/scenario/findings.ts';
import { section, SMALL, text, warning } from '../document/blocks.ts';

/** The departures in a frame, worst first, and then what could not be checked. */
export function findingSections(
  findings: readonly FrozenFinding[],
  copy: Copy,
  language: Language,
): Content {
  const words = textsFor(language).sheetFindings;
  const lineOf = (finding: FrozenFinding): string => {
    const isWithheld = finding.isOfPrice && copy === 'cellar';
    return words.line(nameOfFinding(finding), isWithheld ? words.forTheOffice : finding.text);
  };
  const departures = findings.filter(({ kind }) => kind !== 'unchecked');
  const unchecked = findings.filter(
    ({ kind, isOfPrice }) => kind === 'unchecked' && !(isOfPrice && copy === 'cellar'),
  );
  const headline = headlineOfDepartures(
    departures.map(({ kind, wine }) => ({ source: kind, wine })),
    language,
  );
  const lines = (some: readonly FrozenFinding[]): string[] => [...new Set(some.map(lineOf))];
  return [
    departures.length > 0 ? section(warning(headline, lines(departures)), { flows: true }) : [],
    lines(unchecked).map((line, index) => text(line, { ...SMALL, marginTop: index ? 1 : 6 })),
  ];
}

/** The frame of a bare problem's sheet, which is for the cellar and so shows no price. */
export function departuresFromFile(findings: readonly PlanFinding[], wording: Wording): Content {
  const words = textsFor(wording.language).sheetFindings;
  const isOfPrice = (finding: PlanFinding): boolean => {
    const [, , field, analyte] = finding.kind === 'brokenLimit' ? keysOf(finding.broken.path) : [];
    return field === 'specs' && analyte === PRICE;
  };
  const lines = [
    ...describeFindings(
      findings.filter((finding) => !isOfPrice(finding)),
      wording,
    ),
    ...findings.filter(isOfPrice).map(({ blend = '' }) => words.line(blend, words.forTheOffice)),
  ];
  const frame = warning(headlineOf(findings, wording.language) ?? '', lines);
  return { marginBottom: 6, stack: [section(frame, { flows: true })] };
}
