import type { Litres, VolumeUnit } from '../../../units.ts';
import type { Formats } from '../../formats.ts';

interface OfSheet {
  sheet: number;
}

interface TwoSteps {
  step: number;
  other: number;
}

interface FullVessel {
  step: number;
  vessel: string;
  date: string;
  litres: Litres;
  unit: VolumeUnit;
}

export const sheetFailures = (f: Formats) => ({
  'sheet.noPlan': () => 'There is no transfer sheet to print, since no plan was found.',
  'sheet.planRejected': () =>
    'This plan does not meet the limits of the problem, so it cannot be printed. Plan again.',
  'sheet.orderTaken': (p: OfSheet & { order: string }) =>
    `The order ${f.quote(p.order)} is on sheet ${p.sheet} already. Revise or cancel that sheet.`,
  'sheet.allOrdersTaken': () =>
    'There is nothing to plan here: orders that are on a transfer sheet are not planned again. Revise or cancel their sheet to change them.',
  'sheet.orderClosed': (p: { order: string }) => `The order ${f.quote(p.order)} is no longer open.`,
  'sheet.unsound': () =>
    'The cellar has changed, and these steps can no longer be carried out. Nothing was issued.',
  'sheet.departs': (p: { orders: readonly string[] }) =>
    `The wine for ${f.list(p.orders.map((order) => f.quote(order)))} departs from its order or the law in a way that has not been accepted. Read the departures, and accept them to issue the sheet.`,
  'sheet.departsFromFile': () =>
    'This plan breaks limits of the file as it was opened. Accept that to save its sheet.',
  'sheet.unreadable': (p: OfSheet) =>
    `Sheet ${p.sheet} is damaged, or was issued by a newer version of Assemblage. It has been left as it is.`,
  'sheet.superseded': (p: OfSheet) =>
    `Sheet ${p.sheet} has been revised or cancelled meanwhile. Open it again.`,
  'sheet.nothingLeft': () => 'Every wine of this sheet is finished: there is nothing to revise.',
  'sheet.noSuchStep': (p: OfSheet & { step: number }) => `Sheet ${p.sheet} has no step ${p.step}.`,
  'sheet.stepRecorded': (p: { step: number }) =>
    `Step ${p.step} is recorded already. Correct it instead.`,
  'sheet.stepNotRecorded': (p: { step: number }) => `Step ${p.step} has not been recorded.`,
  'sheet.stepWaits': (p: TwoSteps) => `Record step ${p.other} before step ${p.step}.`,
  'sheet.stepBuiltOn': (p: TwoSteps) =>
    `Step ${p.other} was done after step ${p.step}, and depends on it. Take that one back first.`,
  'sheet.stepTooEarly': (p: TwoSteps & { done: string }) =>
    `Step ${p.step} cannot be dated before step ${p.other}, done on ${f.date(p.done)}.`,
  'sheet.stepTooLate': (p: TwoSteps & { done: string }) =>
    `Step ${p.step} cannot be dated after step ${p.other}, done on ${f.date(p.done)}.`,
  'sheet.nothingPumped': () => 'A pumping needs a volume. If nothing was pumped, skip the step.',
  'sheet.futureDate': (p: { date: string; today: string }) =>
    `${f.date(p.date)} is after today, ${f.date(p.today)}. Record work once it is done, or check the date.`,
  'sheet.notDregs': (p: FullVessel) =>
    `On ${f.date(p.date)} the book has ${f.volume(p.litres, p.unit)} in ${p.vessel}, which is more than a heel. Check the date and the earlier work, or enter the volume that step ${p.step} drained.`,
  'sheet.loadTooEarly': (p: { vessel: string; filled: string }) =>
    `A load cannot leave ${p.vessel} before its wine was there, on ${f.date(p.filled)}.`,
  'sheet.loadDeparts': (p: { order: string }) =>
    `The wine of ${f.quote(p.order)} departs from its order or the law, or does not bear out its label. Nothing was dispatched: see the sheet, and say so if it is to leave all the same.`,
  'sheet.nothingToClose': (p: { order: string }) =>
    `The order ${f.quote(p.order)} cannot be closed like this: it has steps to come, or nothing to be closed with.`,
  'sheet.notWaiting': (p: { order: string }) =>
    `The wine of ${f.quote(p.order)} is not waiting in these vessels. It may have left already.`,
  'register.backwards': (p: { from: string; to: string }) =>
    `The period ends on ${f.date(p.to)}, before it begins on ${f.date(p.from)}.`,
  'register.tooLong': (p: { lines: number; most: number }) =>
    `This register has ${f.number(p.lines)} lines, and a PDF takes ${f.number(p.most)} at most. Choose a shorter period, or save it as a workbook.`,
});
