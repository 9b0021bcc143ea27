import { catalogue } from '../language/catalogue.ts';

export const tracingFailures = catalogue(
  (f) => ({
    'register.backwards': (p: { from: string; to: string }) =>
      `The period ends on ${f.date(p.to)}, before it begins on ${f.date(p.from)}.`,
    'register.tooLong': (p: { lines: number; most: number }) =>
      `This register has ${f.number(p.lines)} lines, and a PDF takes ${f.number(p.most)} at most. Choose a shorter period, or save it as a workbook.`,
  }),
  (f) => ({
    'register.backwards': (p) =>
      `La période finit le ${f.date(p.to)}, avant de commencer le ${f.date(p.from)}.`,
    'register.tooLong': (p) =>
      `Ce registre a ${f.number(p.lines)} lignes, et un PDF en prend ${f.number(p.most)} au plus. Choisissez une période plus courte, ou enregistrez un classeur.`,
  }),
);
