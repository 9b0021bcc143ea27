import type { Content } from 'pdfmake/interfaces.js';
import { orderSteps, type Work } from '../../../domain/cellar-work/preparing/problem-stages.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import type { Language } from '../../../domain/language/language.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import { assess } from '../../../domain/plan/assess.ts';
import { isFound, optimalityGap, type Plan } from '../../../domain/plan/plan.ts';
import { verdictOn } from '../../../domain/plan/verdict.ts';
import { wordingFor } from '../../../domain/plan/wording.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import { findingsOn } from '../../../domain/scenario/findings.ts';
import type { UserFile } from '../../files/user-file.ts';
import { section, text, warning } from '../document/blocks.ts';
import { renderDocument, signatures } from '../document/page.ts';
import { tellApart } from '../document/printable.ts';
import { departuresFromFile } from './findings.ts';
import { fillingsOfPlan } from './plan-fillings.ts';
import { fillingSections, howToPump } from './stages.ts';

export interface TransferSheetRequest {
  readonly problem: Problem;
  readonly plan: Plan;
  /** The file before the workbench adjusted it. The plan is judged by its limits. */
  readonly opened?: Problem;
  /** The user's yes to what the plan breaks of those. */
  readonly acceptsDepartures?: boolean;
  readonly language: Language;
  /** As `YYYY-MM-DD`. */
  readonly date: string;
}

/** The sheet of a bare plan, which has no book behind it. The same request gives the same bytes. */
export async function renderTransferSheet(request: TransferSheetRequest): Promise<UserFile> {
  const { problem, plan, language, date, opened } = request;
  if (!isFound(plan)) throw new Refusal({ code: 'sheet.noPlan' });
  const assessment = assess(problem, plan.transfers);
  const { accepted, wines, objective } = assessment;
  if (!accepted) throw new Refusal({ code: 'sheet.planRejected' });
  const findings = opened ? findingsOn({ problem: opened }, assessment) : [];
  if (findings.length > 0 && !request.acceptsDepartures) {
    throw new Refusal({ code: 'sheet.departsFromFile' });
  }

  // A proof holds for the transfers that it was made for, not for others sent along with it.
  const isAsProved =
    Math.abs(objective - plan.objective) <= optimalityGap(problem.objective, objective);
  const judged: Plan = isAsProved ? plan : { ...plan, status: 'feasible', bound: null };
  // The verdict's detail would give the cost away.
  const { headline } = verdictOn(problem, judged, language);

  const words = textsFor(language).transferSheet;
  const nameOf = tellApart(problem);
  const wording = wordingFor(language);
  const work = orderSteps(problem, assessment);
  const notMade = wines.filter(({ recipe }) => recipe.length === 0).map(({ id }) => nameOf(id));
  const instructions =
    work.blendings.length > 0 ? howToPump(problem.transferLoss, wording) : words.nothingToPump;
  const body = [
    findings.length > 0
      ? departuresFromFile(findings, wording)
      : text(headline, { bold: true, marginTop: 8 }),
    text(instructions, { marginTop: 2 }),
    notMade.length > 0 ? text(words.notMade(notMade), { marginTop: 2 }) : [],
    signatures(words.roles, language),
    sparesWarning(problem, work, language),
    ...fillingSections(fillingsOfPlan(opened ?? problem, work, { ...wording, nameOf }), wording),
  ];
  return renderDocument({ title: words.title, subject: problem.name, date, language, body });
}

function sparesWarning({ transferLoss }: Problem, { setAside }: Work, language: Language): Content {
  if (setAside.length === 0) return [];
  const words = textsFor(language).transferSheet;
  const need = words.sparesNeeded(setAside.length);
  return section(warning(transferLoss > 0 ? `${need} ${words.spareLoss(transferLoss)}` : need));
}
