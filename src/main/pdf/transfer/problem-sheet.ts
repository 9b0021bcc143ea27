import type { Content } from 'pdfmake/interfaces.js';
import { builtInAnalyte } from '../../../domain/book/analyses/built-in-analytes.ts';
import { stagesOfProblem } from '../../../domain/cellar-work/preparing/problem-stages.ts';
import { blendsMadeIn } from '../../../domain/cellar-work/preparing/pumped.ts';
import { expectedLevels } from '../../../domain/cellar-work/sheet/levels.ts';
import { stepsOf, type Stage } from '../../../domain/cellar-work/sheet/steps.ts';
import { Refusal } from '../../../domain/failures/failure.ts';
import type { Language } from '../../../domain/language/language.ts';
import { textsFor } from '../../../domain/language/texts.ts';
import { assess } from '../../../domain/plan/assess.ts';
import type { WineOutcome } from '../../../domain/plan/blend.ts';
import { isFound, optimalityGap, type Plan } from '../../../domain/plan/plan.ts';
import { describeProof } from '../../../domain/plan/proof.ts';
import { wordingFor, type Wording } from '../../../domain/plan/wording.ts';
import type { Problem } from '../../../domain/problem/schema.ts';
import { receiverOf } from '../../../domain/problem/sources.ts';
import { findingsOn } from '../../../domain/scenario/findings.ts';
import type { UserFile } from '../../files/user-file.ts';
import { section, text, warning } from '../document/blocks.ts';
import { renderDocument, signatures } from '../document/page.ts';
import { tellApart } from '../document/printable.ts';
import { departuresFromFile } from './findings.ts';
import { howToPump, stageSections, type PrintedBlend, type StageWording } from './stages.ts';

interface TransferSheetRequest {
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

/** A problem file's sheet, which has no book behind it. The same request gives the same bytes. */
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
  const { headline } = describeProof(problem, judged, language);

  const words = textsFor(language).transferSheet;
  const nameOf = tellApart(problem);
  const wording = wordingFor(language);
  const stages = stagesOfProblem(problem, assessment);
  const blends = blendsMadeIn(stages, assessment).map((blend) =>
    printed(opened ?? problem, blend, wines.includes(blend), wording),
  );
  const spares = stages.filter(({ blend }) => blend === null).length;
  const notMade = wines.filter(({ recipe }) => recipe.length === 0).map(({ id }) => nameOf(id));
  const instructions =
    stages.length > 0 ? howToPump(problem.transferLoss, wording) : words.nothingToPump;
  const body = [
    findings.length > 0
      ? departuresFromFile(findings, wording)
      : text(headline, { bold: true, marginTop: 8 }),
    text(instructions, { marginTop: 2 }),
    notMade.length > 0 ? text(words.notMade(notMade), { marginTop: 2 }) : [],
    signatures(words.roles, language),
    spares > 0 ? sparesWarning(spares, problem, language) : [],
    ...stageSections(stages, blends, stageWording(stages, nameOf, wording)),
  ];
  return renderDocument({ title: words.title, subject: problem.name, date, language, body });
}

function sparesWarning(spares: number, { transferLoss }: Problem, language: Language): Content {
  const words = textsFor(language).transferSheet;
  const need = words.sparesNeeded(spares);
  return section(warning(transferLoss > 0 ? `${need} ${words.spareLoss(transferLoss)}` : need));
}

function printed(
  problem: Problem,
  outcome: WineOutcome,
  isWine: boolean,
  wording: Wording,
): PrintedBlend {
  const { id, composition } = outcome;
  const limits = { specs: receiverOf(problem, id)?.specs ?? {}, ratios: [] };
  const isRough = (analyteId: string): boolean => builtInAnalyte(analyteId)?.rough ?? false;
  const analysis = expectedLevels(problem, limits, outcome, wording, isRough);
  return { id, kind: isWine ? 'wine' : 'preblend', customer: '', analysis, composition };
}

/** A file names no vessel to fill, so that is left for the pen, and a spare is known by its step. */
function stageWording(
  stages: readonly Stage[],
  nameOf: StageWording['nameOf'],
  wording: Wording,
): StageWording {
  const words = textsFor(wording.language).transferSheet;
  const steps = stepsOf(stages);
  const intoSpares = steps.filter(({ stage }) => stage.blend === null);
  return {
    ...wording,
    nameOf,
    captionOf: ({ vessel, steps: [first] }) => ({
      destination:
        first?.kind === 'inPlace' ? words.blendedIn(nameOf(vessel.code)) : words.intoVessel,
    }),
    sourceOf({ from, ingredient }, remarks, { blend, vessel }) {
      const cell = { vessel: nameOf(ingredient), lot: null };
      if (blend === null) {
        const use = steps.find(({ step }) => step.kind === 'pump' && step.from === vessel);
        return { ...cell, remarks: [words.keptFor(nameOf(use?.stage.blend ?? '')), ...remarks] };
      }
      const setAside = intoSpares.find(({ stage }) => stage.vessel === from);
      return { ...cell, remarks: setAside ? [words.fromSpare(setAside.step.number)] : remarks };
    },
  };
}
