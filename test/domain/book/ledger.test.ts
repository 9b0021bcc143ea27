import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sumOf } from '../../../src/domain/collections.ts';
import { totalShare } from '../../../src/domain/composition.ts';
import { describeFailure } from '../../../src/domain/failures/failure.ts';
import {
  cellarOf,
  failureOf,
  holding,
  L,
  opening,
  operation,
  tank,
  transfer,
} from '../../support/book.ts';
import { histories } from '../../support/histories.ts';

describe('the ledger', () => {
  it('takes a loss from the source and delivers the stated volume', () => {
    const draws = [{ vesselId: 1, volume: 400 * L, loss: 5 * L }];
    const cellar = cellarOf({
      operations: [opening(1, 1000), operation('transfer', 2, 2, { draws })],
    });
    expect(cellar.holdings.map(({ volume }) => volume)).toEqual([595 * L, 400 * L, 0, 0]);
  });

  it('counts opening stock as already there, whatever its date', () => {
    const late = { ...opening(1, 1000), date: '2026-12-01' };
    const cellar = cellarOf({ operations: [transfer(2, { 1: 300 }, 2), late] });
    expect(holding(cellar, 'T2').volume).toBe(300 * L);
  });

  it('orders a day by entry, unless two times say otherwise', () => {
    const loss = (time) => operation('loss', 2, 1, { volume: L, time });
    const operations = [opening(1, 100), loss(null), loss('14:00'), loss(null), loss('08:30')];
    const { entries } = cellarOf({ operations });
    expect(entries.map((entry) => entry.operation.id)).toEqual([1, 2, 5, 3, 4]);
  });

  it('holds a gauge reading when an earlier loss is entered later', () => {
    const gauge = operation('gauge', 9, 1, { volume: 950 * L });
    const loss = operation('loss', 3, 1, { volume: 30 * L });
    const { entries } = cellarOf({ operations: [opening(1, 1000), gauge, loss] });
    expect(entries.at(-1).movements).toEqual([{ vesselId: 1, before: 970 * L, after: 950 * L }]);
  });

  it('names the later operation that an insertion would overdraw', () => {
    const early = operation('dispatch', 3, 1, { volume: 300 * L });
    const operations = [opening(1, 1000), transfer(9, { 1: 800 }, 2), early];
    const failure = failureOf(() => cellarOf({ operations }));
    expect(describeFailure(failure, 'en').replaceAll('\u00a0', ' ')).toBe(
      'Nothing was changed: the transfer of 9 Mar 2026 (T2, operation 2) would take 800 L from T1, which is 100 L more than it would hold.',
    );
    expect(describeFailure(failure, 'fr')).toContain(
      'l’opération 2 (transfert du 9 mars 2026, T2)',
    );
  });

  it.each([
    ['ledger.overfilled', [opening(1, 9000), opening(2, 2000), transfer(2, { 2: 1001 }, 1)]],
    ['ledger.secondOpening', [opening(1, 10), opening(1, 10)]],
    ['ledger.noWine', [operation('gauge', 2, 1, { volume: L })]],
    ['ledger.noWine', [operation('relabel', 2, 1, { lot: {} })]],
    ['record.missing', [opening(9, 10)]],
  ])('refuses with %s', (code, operations) => {
    expect(failureOf(() => cellarOf({ operations }))?.code).toBe(code);
  });

  it('refuses wine in a vessel that is out of use', () => {
    const vessels = [tank('T1', 100, { retired: true })];
    const failure = failureOf(() => cellarOf({ vessels, operations: [opening(1, 10)] }));
    expect(failure?.code).toBe('ledger.retiredNotEmpty');
  });
});

describe('random histories', () => {
  function netInflow({ operation: op, movements }) {
    if (op.kind === 'transfer') return -sumOf(op.draws, (draw) => draw.loss);
    if (op.kind === 'gauge') return op.volume - movements[0].before;
    return 'lot' in op ? op.volume : -op.volume;
  }

  it('balance to the millilitre, stay within each vessel and keep whole compositions', () => {
    let transfers = 0;
    fc.assert(
      fc.property(histories, (operations) => {
        transfers += operations.filter(({ kind }) => kind === 'transfer').length;
        const { holdings, entries } = cellarOf({ operations });
        expect(sumOf(holdings, ({ volume }) => volume)).toBe(sumOf(entries, netInflow));
        for (const { after } of entries.flatMap(({ movements }) => movements)) {
          expect(Number.isInteger(after) && after >= 0 && after <= 10_000 * L).toBe(true);
        }
        for (const { volume, lot } of holdings) {
          expect(totalShare(lot?.composition ?? [])).toBeCloseTo(Math.sign(volume), 9);
        }
      }),
      { seed: 1, numRuns: 100 },
    );
    expect(transfers).toBeGreaterThan(100);
  });
});
