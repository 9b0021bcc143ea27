import { builtInAnalyte } from '../../../domain/book/analyses/built-in-analytes.ts';
import { lookUp } from '../../../domain/collections.ts';
import { sharesBy, TRAITS } from '../../../domain/composition.ts';
import type { Language } from '../../../domain/language/language.ts';
import { formatsFor, textsFor } from '../../../domain/language/texts.ts';
import { assess } from '../../../domain/plan/assess.ts';
import type { TankOutcome, WineOutcome } from '../../../domain/plan/blend.ts';
import { isFound, type Plan } from '../../../domain/plan/plan.ts';
import { describeProof } from '../../../domain/plan/proof.ts';
import { PRICE, type Problem, type Spec } from '../../../domain/problem/schema.ts';
import { receiverOf } from '../../../domain/problem/sources.ts';
import { conflictReport } from './conflict-report.ts';
import { tableLines } from './table.ts';

type Paragraph = string[];

/** A plan as lines for a person to read. */
export function planReport(problem: Problem, plan: Plan, language: Language): string[] {
  const { headline, detail } = describeProof(problem, plan, language);
  const verdict =
    plan.status === 'infeasible'
      ? [[headline], ...conflictReport(problem, plan, language)]
      : [[headline, detail]];
  const paragraphs: Paragraph[] = [problem.name ? [problem.name] : [], ...verdict];
  if (isFound(plan)) {
    const { preblends, wines, tanks } = assess(problem, plan.transfers);
    paragraphs.push(
      ...[...preblends.filter(({ volume }) => volume > 0), ...wines].flatMap((wine) =>
        describeWine(problem, wine, language),
      ),
      describeTanks(problem, tanks, language),
    );
  }
  return paragraphs.flatMap((lines) => (lines.length > 0 ? ['', ...lines] : [])).slice(1);
}

function describeWine(problem: Problem, wine: WineOutcome, language: Language): Paragraph[] {
  const { planReport: text, common } = textsFor(language);
  const f = formatsFor(language);
  if (wine.volume === 0) return [[common.labelled(wine.id, text.notMade)]];

  const cost = wine.costPerLitre === null ? '' : `, ${text.perLitre(wine.costPerLitre)}`;
  const recipe = wine.recipe.map(({ from, inPlace, volume, share }) => [
    inPlace ? text.inPlace(from) : from,
    f.litres(volume),
    f.percent(share),
  ]);
  const name = problem.preblends.some(({ id }) => id === wine.id)
    ? text.preblend(wine.id)
    : wine.id;
  return [
    [common.labelled(name, f.litres(wine.volume) + cost), ...tableLines([text.recipe, ...recipe])],
    describeAnalysis(problem, wine, language),
    describeComposition(wine, language),
  ];
}

function describeAnalysis(problem: Problem, wine: WineOutcome, language: Language): Paragraph {
  const [text, f] = [textsFor(language).planReport, formatsFor(language)];
  const specs = receiverOf(problem, wine.id)?.specs;
  const row = (label: string, id: string): string[][] => {
    const level = lookUp(wine.analysis, id);
    if (level === undefined) return [];
    const { desired, min, max }: Partial<Spec> = lookUp(specs, id) ?? {};
    const figures = [level, desired, min, max];
    return [[label, ...figures.map((value) => (value === undefined ? '' : f.measure(value)))]];
  };
  const rows = [
    ...problem.analytes.flatMap(({ id, unit }) => {
      const name = builtInAnalyte(id)?.names[language] ?? id;
      return row(unit ? `${name} (${formatsFor(language).unit(unit)})` : name, id);
    }),
    ...(lookUp(specs, PRICE) ? row(text.price, PRICE) : []),
  ];
  return rows.length > 0 ? tableLines([text.analysis, ...rows]) : [];
}

function describeComposition(wine: WineOutcome, language: Language): Paragraph {
  const { planReport: text, common } = textsFor(language);
  const f = formatsFor(language);
  return TRAITS.flatMap((trait) => {
    const shares = sharesBy(wine.composition, trait);
    if (shares.every(({ value }) => value === null)) return [];
    const parts = shares.map(({ value, share }) => `${value ?? text.unknown} ${f.percent(share)}`);
    return [`  ${common.labelled(common[trait], parts.join(', '))}`];
  });
}

function describeTanks(
  { transferLoss }: Problem,
  tanks: readonly TankOutcome[],
  language: Language,
): Paragraph {
  const [text, f] = [textsFor(language).planReport, formatsFor(language)];
  const rows = tanks.map(({ id, drawn, left }) => [id, f.litres(drawn), f.litres(left)]);
  const note = transferLoss > 0 ? [`  ${text.hoseLoss(transferLoss)}`] : [];
  return [text.left, ...tableLines([text.tanks, ...rows]), ...note];
}
