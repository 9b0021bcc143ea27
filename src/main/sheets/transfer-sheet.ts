import type { Content } from 'pdfmake/interfaces.js';
import { Refusal } from '../../domain/failures/failure.ts';
import { formatsFor } from '../../domain/language/formats.ts';
import type { Language } from '../../domain/language/language.ts';
import { assess } from '../../domain/plan/assess.ts';
import { isFound, optimalityGap, type Plan } from '../../domain/plan/plan.ts';
import { type Blending, orderSteps, type Work } from '../../domain/plan/steps.ts';
import { verdictOn } from '../../domain/plan/verdict.ts';
import type { Problem } from '../../domain/problem/schema.ts';
import type { FileToSave } from '../handlers/saving.ts';
import { section, text, warning } from './blocks.ts';
import { expectedWine } from './expected-wine.ts';
import { renderSheet, signatures } from './page.ts';
import { tellApart } from './printable.ts';
import { blendingTable, setAsideTable, type Wording } from './step-tables.ts';
import { transferTexts } from './transfer-texts.ts';

export interface TransferSheetRequest {
  readonly problem: Problem;
  readonly plan: Plan;
  readonly language: Language;
  /** As `YYYY-MM-DD`. */
  readonly date: string;
}

const SHORT_RECIPE = 10;

/** The cellar's copy of a plan, as a PDF. The same request gives the same bytes. */
export async function renderTransferSheet(request: TransferSheetRequest): Promise<FileToSave> {
  const { problem, plan, language, date } = request;
  if (!isFound(plan)) throw new Refusal({ code: 'sheet.noPlan' });
  const assessment = assess(problem, plan.transfers);
  const { accepted, wines, objective } = assessment;
  if (!accepted) throw new Refusal({ code: 'sheet.planRejected' });

  // A proof holds for the transfers that it was made for, not for others sent along with it.
  const isAsProved =
    Math.abs(objective - plan.objective) <= optimalityGap(problem.objective, objective);
  const judged: Plan = isAsProved ? plan : { ...plan, status: 'feasible', bound: null };
  // The verdict's detail would give the cost away.
  const { headline } = verdictOn(problem, judged, language);

  const words = transferTexts(language);
  const format = formatsFor(language);
  const nameOf = tellApart(
    [...problem.bases, ...problem.preblends, ...problem.targets].map(({ id }) => id),
  );
  const wording = { format, nameOf };
  const work = orderSteps(problem, assessment);
  const made = work.blendings.filter(({ isPreblend }) => !isPreblend);
  const placeOf = (blending: Blending): string =>
    blending.isPreblend ? words.preblend : words.wineOf(made.indexOf(blending) + 1, made.length);
  const notMade = wines.filter(({ recipe }) => recipe.length === 0).map(({ id }) => nameOf(id));
  const body = [
    text(headline, { bold: true, marginTop: 8 }),
    text(instructions(problem, work, language), { marginTop: 2 }),
    notMade.length > 0 ? text(words.notMade(notMade), { marginTop: 2 }) : [],
    signatures(words.roles, language),
    setAsideSection(problem, work, wording),
    ...work.blendings.map((blending, index) =>
      section(
        [
          blendingTable(blending, placeOf(blending), wording),
          expectedWine(problem, blending.wine, wording),
        ],
        // A long recipe starts where it can, rather than leave most of a page blank.
        { flows: index === 0 || blending.steps.length > SHORT_RECIPE },
      ),
    ),
  ];
  return renderSheet({ title: words.title, subject: problem.name, date, language, body });
}

function instructions({ transferLoss }: Problem, { blendings }: Work, language: Language): string {
  const words = transferTexts(language);
  if (blendings.length === 0) return words.nothingToPump;
  return transferLoss > 0 ? `${words.inOrder} ${words.hoseLoss(transferLoss)}` : words.inOrder;
}

function setAsideSection({ transferLoss }: Problem, { setAside }: Work, wording: Wording): Content {
  if (setAside.length === 0) return [];
  const words = transferTexts(wording.format.language);
  const need = words.sparesNeeded(setAside.length);
  return [
    section(warning(transferLoss > 0 ? `${need} ${words.spareLoss(transferLoss)}` : need)),
    section(setAsideTable(setAside, wording), { flows: true }),
  ];
}
