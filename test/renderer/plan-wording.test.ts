import { expect, it } from 'vitest';
import { BUILT_IN_ANALYTES } from '../../src/domain/book/analyses/built-in-analytes.ts';
import { wordingFor } from '../../src/domain/plan/wording.ts';
import { volumeFigures } from '../../src/renderer/plan/columns.ts';
import { groupNotes } from '../../src/renderer/plan/notes/topics.ts';

const own = { ...BUILT_IN_ANALYTES[0], id: 'x1', names: { en: 'Oak', fr: 'Boisé' } };
const book = { analytes: [own], lotNames: { T1: 'Old vines' }, volumeUnit: 'hL' } as const;

it('writes a plan in the units and names of the book that it came from', () => {
  const wording = wordingFor('fr', book);
  expect(wording.volume(1234)).toBe('12,34\u00a0hL');
  expect(wording.analyte('price')).toBe('Prix à l’hectolitre');
  expect(wording.level('price')(1.65)).toBe('165,00');
  expect(wording.analyte('x1')).toBe('Boisé');
  expect(['T1', 'constructor'].map(wording.lotIn)).toEqual(['Old vines', undefined]);
  expect(wordingFor('en').volume(1234.5)).toBe('1,234.5\u00a0L');
});

it('exports figures in the unit that their heading names', () => {
  const wording = wordingFor('en', book);
  const { exported } = volumeFigures(wording, (litres: number) => litres);
  expect(exported && [exported.value?.(250), exported.unit]).toEqual([2.5, 'hL']);
  expect([wording.figure('price', 1.65), wording.figure('ph', 3.2)]).toEqual([165, 3.2]);
});

it('counts a lot once, and keeps those of another colour apart', () => {
  const groups = groupNotes([
    { code: 'leftOut.otherColour', params: { order: 'A', colour: 'red', vessels: ['T3'] } },
    { code: 'leftOut.noPrice', params: { order: 'A', vessels: ['T1', 'T2'] } },
    { code: 'leftOut.noColour', params: { order: 'B', vessels: ['T1'] } },
    { code: 'label.noAlcoholMargin', params: { order: 'A' } },
  ]);
  expect(groups.map(({ topic, vessels }) => [topic, vessels])).toEqual([
    ['label', 0],
    ['leftOut', 2],
    ['otherColour', 1],
  ]);
});
