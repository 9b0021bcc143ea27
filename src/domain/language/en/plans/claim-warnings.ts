import type { Formats } from '../../formats.ts';
import type { MessageOf } from '../../message.ts';
import { MOST_VESSELS_NAMED } from '../../phrases.ts';

interface OfOrigin {
  origin: string;
}

export interface OfClaim {
  order: string;
  warning: MessageOf<ReturnType<typeof claimWarnings>>;
}

/** Whole sentences, which do not name the order. */
export const claimWarnings = (f: Formats) => ({
  absent: (p: { name: string }) => `No lot that this wine can use has any ${f.quote(p.name)}.`,
  misspelt: (p: { name: string; meant: string }) =>
    `No lot that this wine can use has any ${f.quote(p.name)}. Do you mean ${f.quote(p.meant)}?`,
  otherProtection: (p: { name: string; others: string[] }) =>
    `The lots are from ${f.list(p.others)}, which the book keeps apart from ${f.quote(p.name)}. Correct the claim, or the origins’ kinds in the settings.`,
  tooLittle: (p: { name: string; needed: number; best: number }) =>
    `The label needs ${f.percent(p.needed, 2)} of ${f.quote(p.name)}, and the best lot has ${f.percent(p.best, 2)}.`,
  alcohol: (p: { stated: number; min: number; max: number; lowest: number; highest: number }) =>
    `A label of ${f.measure(p.stated, '% vol')} needs ${f.number(p.min)} to ${f.number(p.max)}, and the lots have ${f.measure(p.lowest)} to ${f.measure(p.highest)}.`,
  unplaced: (p: { country: string; origins: string[] }) =>
    `The book knows no country for ${f.list(p.origins, MOST_VESSELS_NAMED)}, so that wine does not count for ${f.quote(p.country)}. Say in the settings where each lies.`,
  needsOrigin: () => 'Under these rules, a label that names a variety must claim an origin too.',
  originKind: (p: OfOrigin) =>
    `The book does not know what kind of origin ${f.quote(p.origin)} is, so the label may stay unchecked. Say which on the order’s form.`,
  country: (p: OfOrigin) =>
    `The book knows no country for ${f.quote(p.origin)}, so wine from outside it leaves the label unchecked. Give its country on the order’s form.`,
  protection: (p: OfOrigin) =>
    `The order claims ${f.quote(p.origin)} as a PDO or viticultural area, but the book has it as a PGI, state or county.`,
});
