import { lookUp, sumOf } from '../../../../domain/collections.ts';
import { textsFor } from '../../../../domain/language/texts.ts';
import { wineIn, type MadeWine } from '../../../../domain/plan/outcome.ts';
import type { Wording } from '../../../../domain/plan/wording.ts';
import type { Planning } from '../../../../domain/planning/planning.ts';
import { PRICE, type Problem, type Target } from '../../../../domain/problem/schema.ts';
import { referencesOf } from '../../../../domain/scenario/references.ts';
import type { Judged } from '../../../../domain/tasting/judged.ts';
import type { Litres } from '../../../../domain/units.ts';
import { planFigures, wineFigures, type Figure } from '../../result/figures.ts';

/** What each variant draws from one source. */
interface DrawLine {
  readonly from: string;
  readonly draws: readonly { readonly volume: Litres; readonly share: number }[];
}

interface FigureLine {
  readonly label: string;
  readonly desired?: string;
  readonly values: readonly (string | undefined)[];
}

/** A part of the table of variants. Each of its lines has a value for each variant. */
export interface VariantSection {
  readonly heading: string;
  readonly draws: readonly DrawLine[];
  readonly figures: readonly FigureLine[];
}

function figureLine<Subject>(
  { label, valueIn, write }: Figure<Subject>,
  subjects: readonly (Subject | undefined)[],
): FigureLine {
  const values = subjects.map((subject) => subject && valueIn(subject));
  return {
    label,
    values: values.map((value) => (typeof value === 'number' ? write(value) : undefined)),
  };
}

const isKnown = ({ values }: FigureLine): boolean => values.some((value) => value !== undefined);

/** Read from what was kept, so that a tank that has gone still shows. */
function drawLines(planning: Planning, variants: readonly Judged[], blend: string): DrawLine[] {
  const { wines, tanks } = referencesOf(planning);
  const recipes = variants.map(({ variant }) => {
    const draws = variant.transfers.filter(({ to }) => wines.idOf(to) === blend);
    draws.sort((a, b) => b.volume - a.volume);
    return new Map(draws.map(({ from, volume }) => [tanks.nameOf(from), volume]));
  });
  return [...new Set(recipes.flatMap((recipe) => [...recipe.keys()]))].map((from) => ({
    from,
    draws: recipes.map((recipe) => {
      const volume = recipe.get(from) ?? 0;
      return { volume, share: volume && volume / sumOf(recipe.values(), (drawn) => drawn) };
    }),
  }));
}

/** One wine with its pre-blends and analyses, or with `null` the whole plan and each recipe. */
export function sectionsOf(
  { planning, problem }: { planning: Planning; problem: Problem },
  variants: readonly Judged[],
  wine: string | null,
  wording: Wording,
): VariantSection[] {
  const { language } = wording;
  const madeBy = ({ assessment }: Judged, id: string): MadeWine | undefined => {
    // Figures that leave out a part of the recipe would be those of another wine.
    const parts = [id, ...problem.preblends.map((preblend) => preblend.id)];
    if (assessment.strayTransfers.some(({ to }) => parts.includes(to))) return undefined;
    return wineIn({ problem, assessment }, id);
  };
  const wineLines = ({ id }: Target, figures: Figure<MadeWine>[]): FigureLine[] => {
    const made = variants.map((variant) => madeBy(variant, id));
    return figures.map((figure) => figureLine(figure, made));
  };
  const recipeOf = (target: Target): VariantSection => ({
    heading: target.id,
    draws: drawLines(planning, variants, target.id),
    figures: wineLines(target, wineFigures(wording)).filter(isKnown),
  });
  const analysesOf = (target: Target): VariantSection => ({
    heading: textsFor(language).result.analyses,
    draws: [],
    figures: Object.entries(target.specs).flatMap(([id, { desired }]) => {
      if (id === PRICE) return [];
      const { unit } = problem.analytes.find((analyte) => analyte.id === id) ?? {};
      const valueIn = ({ analysis }: MadeWine): number | undefined => lookUp(analysis, id);
      const figure = { label: wording.analyte(id), valueIn, write: wording.level(id, unit) };
      const asked = desired === undefined ? undefined : wording.level(id)(desired);
      return wineLines(target, [figure]).map((line) => ({ ...line, desired: asked }));
    }),
  });
  const preblendsIn = (recipes: VariantSection[]): VariantSection[] =>
    problem.preblends
      .filter(({ id }) => recipes.some(({ draws }) => draws.some(({ from }) => from === id)))
      .map(({ id }) => ({
        heading: textsFor(language).trial.mixedFirst(id),
        draws: drawLines(planning, variants, id),
        figures: [],
      }));

  const target = problem.targets.find(({ id }) => id === wine);
  if (target) {
    const [recipe, analyses] = [recipeOf(target), analysesOf(target)];
    return [recipe, ...preblendsIn([recipe]), ...(analyses.figures.length > 0 ? [analyses] : [])];
  }
  const plans = variants.map(({ assessment }) =>
    assessment.strayTransfers.length > 0 ? undefined : assessment,
  );
  const figures = planFigures(wording).map((figure) => figureLine(figure, plans));
  const whole = {
    heading: textsFor(language).tasting.wholePlan,
    draws: [],
    figures: figures.filter(isKnown),
  };
  const recipes = problem.targets.map(recipeOf);
  return [whole, ...recipes, ...preblendsIn(recipes)];
}
