import { describe, expect, it } from 'vitest';
import { Book } from '../../../src/main/store/book.ts';
import { MIGRATIONS } from '../../../src/main/store/file/migrations.ts';
import { saveResult } from '../../../src/main/store/records/results.ts';
import {
  holding,
  L,
  march,
  opening,
  operation,
  order,
  result,
  scratchBookPath,
  tank,
} from '../../support/book.ts';
import { pdfText } from '../../support/pdf.ts';
import { transfersOf } from '../../support/plans.ts';
import { briefOf, into, stepsIn } from '../../support/work.ts';
import { startSession } from '../store/session.ts';

const RECIPE = transfersOf(['T1', 'A', 850], ['T2', 'A', 150]);

/** Merlot in T1 and Syrah in T2; T3 to T5 are empty. A is ordered as a Merlot. */
function startCellar() {
  const { books, call, clock } = startSession();
  clock.now = new Date('2026-03-25T10:00:00Z');
  const measure = (...fields) => books.own().change((db) => saveResult(db, result(...fields)));
  for (const [index, litres] of [3000, 3000, 1500, 800, 800].entries()) {
    call('vessels.save', { vessel: tank(`T${index + 1}`, litres, { heel: 10 * L }) });
  }
  for (const [index, variety] of ['Merlot', 'Syrah'].entries()) {
    const lot = { name: variety, price: index + 1, composition: [{ variety, share: 1 }] };
    call('operations.add', { operation: opening(index + 1, 2000, lot) });
    measure(index + 1, 1, 'alcohol', 12 + 2 * index);
  }
  const volume = { min: 900 * L, desired: 1000 * L, max: 1400 * L };
  call('orders.save', {
    order: order({ reference: 'A', volume, claims: { varieties: ['Merlot'] } }),
  });

  const cellar = () => books.own().cellar();
  const page = () => call('sheets.page', { sheet: 1 });
  const issue = async (origin, destinations = []) => {
    const { transfers, blends } = await call('sheets.draft', { origin, destinations });
    const chosen = blends.map(({ destination }) => destination);
    return call('sheets.issue', { origin, destinations: chosen, transfers, language: 'en' });
  };
  const entryOf = (step, litres, day, revision) => ({
    sheet: 1,
    revision,
    step,
    entry: litres === null ? null : { volume: litres * L, date: march(day) },
  });
  return {
    call,
    cellar,
    page,
    measure,
    issue,
    plan: (transfers = RECIPE, brief = briefOf(cellar())) => ({ kind: 'plan', brief, transfers }),
    revise: () => issue({ kind: 'revision', sheet: 1, revision: page().content.revision }),
    record: (step, litres, day = 20, revision = 1) =>
      call('sheets.record', entryOf(step, litres, day, revision)),
    correct: (step, litres, day = 20) => call('sheets.correct', entryOf(step, litres, day, 1)),
    finish() {
      for (const { revision, lines } of page().stages) {
        for (const { step } of lines.filter(({ doneOn }) => !doneOn)) {
          const now = page().stages.flatMap((stage) =>
            stage.revision === revision ? stage.lines : [],
          );
          const { volume } = now.find((line) => line.step.number === step.number);
          call('sheets.record', entryOf(step.number, volume / L, 22, revision));
        }
      }
    },
    status: () => cellar().orders[0].status,
    stock: () => {
      const { bases } = call('orders.problem', { orderIds: [2] }).problem;
      return bases.map(({ id, volume }) => `${id} ${volume}`);
    },
  };
}

async function issuedSheet(destinations = []) {
  const cellar = startCellar();
  await cellar.issue(cellar.plan(), destinations);
  cellar.call('orders.save', { order: order({ reference: 'B' }) });
  return cellar;
}

describe('issuing', () => {
  it('reserves the wine, the destination and the order, until the sheet is cancelled', async () => {
    const { call, stock, plan } = await issuedSheet();
    expect(stock()).toEqual(['T1 1150', 'T2 1850']);
    expect(call('vessels.page', { id: 1 }).promised).toMatchObject({
      reserved: 850 * L,
      sheets: [1],
    });
    expect(call('orders.problem').problem.targets.map(({ id }) => id)).toEqual(['B']);
    const origin = plan(transfersOf(['T2', 'B', 1000]));
    const { obstacles } = await call('sheets.draft', { origin, destinations: [into('B', [3])] });
    expect(obstacles).toEqual([{ code: 'promised', params: { vessel: 'T3', sheets: [1] } }]);

    call('sheets.cancel', { sheet: 1 });
    expect(stock()).toEqual(['T1 2000', 'T2 2000']);
    expect(call('sheets.list')).toMatchObject([{ number: 1, state: 'cancelled', orders: ['A'] }]);
  });

  it('refuses the same plan twice, and one that the cellar can no longer give', async () => {
    const { call, plan, issue } = startCellar();
    const origin = plan();
    const direct = { origin, destinations: [into('A', [3])], transfers: RECIPE, language: 'en' };
    const id = call('operations.add', { operation: operation('loss', 5, 1, { volume: 1500 * L }) });
    expect(() => call('sheets.issue', direct)).toThrow('can no longer be carried out');
    call('operations.cancel', { id });
    expect(await issue(origin)).toBe(1);
    expect(() => call('sheets.issue', direct)).toThrow('is on sheet 1 already');
  });

  it('reprints the same bytes after the names and settings have changed', async () => {
    const { call, cellar } = await issuedSheet();
    const print = async () =>
      (await call('sheets.save', { sheet: 1, revision: 1, copy: 'cellar' })).file;
    const first = await print();
    call('vessels.save', { id: 1, vessel: tank('Renamed', 3000) });
    call('settings.save', {
      settings: { ...cellar().settings, volumeUnit: 'hL', paper: 'Letter' },
    });
    expect(await print()).toEqual(first);
    expect(first.name).toBe('Transfer sheet 1 rev 1 - cellar - A.pdf');
    expect(pdfText(first.bytes)).toMatch(/T1\s+.*850\sL/);
  });

  it('flags what has changed under a sheet, and not the sheet’s own steps', async () => {
    const { call, page, record, measure } = await issuedSheet();
    record(1, 155);
    expect(page().changes).toEqual([]);
    call('operations.add', { operation: operation('loss', 20, 1, { volume: 1200 * L }) });
    measure(1, 20, 'alcohol', 12.4);
    call('orders.save', { id: 1, order: order({ reference: 'A' }) });
    expect(page().changes.map(({ code }) => code)).toEqual([
      'levelMoved',
      'wineChanged',
      'orderChanged',
    ]);
    expect(page().obstacles).toEqual([
      { code: 'short', params: { step: 2, vessel: 'T1', volume: 60 * L } },
    ]);
    expect(call('sheets.list')[0].isFlagged).toBe(true);
  });
});

describe('recording', () => {
  it('makes the lot, holds it for its order, and sets the lab beside the prediction', async () => {
    const { call, cellar, page, record, measure, status, stock } = await issuedSheet();
    record(1, 140, 20);
    record(2, 860, 21);
    expect(status()).toBe('open');
    record(3, 998, 21);
    const { volume, lot } = holding(cellar(), 'T3');
    expect([volume, lot.name, lot.price, lot.composition[0].share]).toEqual([
      998 * L,
      'A',
      1.14,
      0.86,
    ]);
    expect([status(), page().state, stock()]).toEqual(['blended', 'done', ['T1 1140', 'T2 1860']]);

    measure(3, 22, 'alcohol', 12.35);
    expect(page().stages[0].result.levels).toMatchObject([
      { expected: 12.3, predicted: 12.28, measured: { value: 12.35, date: march(22) } },
    ]);
    const dispatch = {
      sheet: 1,
      orderId: 1,
      date: march(23),
      draws: [{ vesselId: 3, volume: 988 * L }],
    };
    call('sheets.dispatch', dispatch);
    expect([status(), stock().at(-1)]).toEqual(['dispatched', 'T3 10']);
    expect(() => call('sheets.dispatch', dispatch)).toThrow('may have left already');
  });

  it('takes a step once, in its turn, and corrects the same operation', async () => {
    const { call, cellar, record, correct, status } = await issuedSheet();
    expect(() => record(3, 1000)).toThrow('Record step 1 before step 3');
    record(2, 850, 21);
    record(1, 150);
    expect(() => record(1, 150)).toThrow('recorded already');
    expect(() => record(3, 1000, 20)).toThrow('cannot be dated before step 2');
    record(3, 1000, 21);
    expect(() => correct(1, null)).toThrow('Take that one back first');
    expect(() => correct(1, 1900)).toThrow('more than its capacity');
    correct(1, 145);
    expect(holding(cellar(), 'T3').volume).toBe(995 * L);
    expect(call('operations.list').lines.map(({ version }) => version)).toEqual([1, 2, 1, 1]);
    correct(3, null);
    expect(status()).toBe('open');
  });

  it('follows a step that is cancelled in the cellar’s history', async () => {
    const { call, page, record, stock } = await issuedSheet();
    record(1, 150);
    call('operations.cancel', { id: 3 });
    expect([page().state, stock()]).toEqual(['issued', ['T1 1150', 'T2 1850']]);
  });

  it('puts a corrected level before the pumpings that followed it that day', async () => {
    const { call, cellar, plan, issue, record, correct } = startCellar();
    call('operations.add', { operation: operation('gauge', 2, 1, { volume: 850 * L }) });
    await issue(plan(), [into('A', [1], 1)]);
    record(1, 850);
    record(2, 150);
    correct(1, 860);
    expect(holding(cellar(), 'T1').volume).toBe(1010 * L);
  });

  it('fills a pre-blend before it lets a wine draw on it', async () => {
    const { cellar, plan, issue, record, revise, finish, page } = startCellar();
    const brief = briefOf(cellar(), { preblends: [{ id: 'P', sources: { T2: {} } }] });
    brief.problem.targets[0].sources = { P: { minVolume: 100 }, T1: {} };
    const transfers = transfersOf(['T2', 'P', 160], ['P', 'A', 150], ['T1', 'A', 850]);
    await issue(plan(transfers, brief), [into('P', [4]), into('A', [3])]);
    expect(() => record(3, 150)).toThrow('Record step 1 before step 3');
    record(1, 130);
    record(2, 130);
    await revise();
    expect(page().content.stages.map(({ blend }) => blend)).toEqual(['A']);
    finish();
    expect(holding(cellar(), 'T3').lot.composition.map(({ variety }) => variety)).toEqual([
      'Merlot',
      'Syrah',
    ]);
  });
});

describe('when volumes differ', () => {
  const breaches = ({ stages }) => stages.flatMap(({ result }) => result?.breaches ?? []);

  it('shows the broken claim at once, and plans the rest around what is in the vessel', async () => {
    const { cellar, page, record, revise, finish, status } = await issuedSheet();
    record(1, 180);
    expect(breaches(page())).toMatchObject([
      { subject: { kind: 'share' }, limit: 0.85, value: 850 / 1030 },
    ]);
    await revise();
    expect(stepsIn(page().content)[0]).toBe('inPlace T3 180');
    expect(() => record(2, 850)).toThrow('revised or cancelled meanwhile');
    finish();
    expect([breaches(page()), status()]).toEqual([[], 'blended']);
    expect(holding(cellar(), 'T3').lot.composition[0].share).toBeGreaterThanOrEqual(0.85 - 1e-9);
  });

  it('takes the limits of an order that has been eased', async () => {
    const { call, page, record, revise } = await issuedSheet();
    record(1, 400);
    await expect(revise()).rejects.toThrow('can no longer be carried out');
    call('orders.save', { id: 1, order: order({ reference: 'A' }) });
    await revise();
    expect([page().content.stages[0].volume, page().changes]).toEqual([1000 * L, []]);
  });

  it('finds wine that has been set aside in its spare vessel', async () => {
    const { call, cellar, plan, issue, page, record, revise, finish } = startCellar();
    for (const [id, reference] of [
      [1, 'A'],
      [undefined, 'B'],
    ]) {
      const volume = { min: 1000 * L, max: 3000 * L };
      call('orders.save', { id, order: order({ reference, volume }) });
    }
    const exchange = transfersOf(
      ['T1', 'A', 1700],
      ['T2', 'A', 200],
      ['T2', 'B', 1800],
      ['T1', 'B', 300],
    );
    await issue(plan(exchange), [into('A', [1], 1), into('B', [2], 2)]);
    const [setAside, ...rest] = stepsIn(page().content);
    expect(setAside).toBe('T2>T4 210');
    record(1, 210);
    await revise();
    expect(stepsIn(page().content)).toEqual(rest);
    finish();
    expect(cellar().holdings.map(({ volume }) => volume / L)).toEqual([1900, 2090, 0, 10, 0]);
  });

  it('reopens a finished wine that more wine can mend', async () => {
    const { page, record, revise, finish, status } = await issuedSheet();
    record(1, 180);
    finish();
    await revise();
    expect([status(), breaches(page())]).toEqual(['open', []]);
  });

  it('plans each vessel of a split wine that is begun', async () => {
    const { cellar, page, record, revise, finish } = await issuedSheet([into('A', [4, 5])]);
    record(1, 90);
    await revise();
    finish();
    expect(breaches(page())).toEqual([]);
    for (const { lot } of ['T4', 'T5'].map((code) => holding(cellar(), code))) {
      expect([lot.name, lot.composition[0].share > 0.8499]).toEqual(['A', true]);
    }
  });
});

it('gives a book from before sheets A4 paper and no reservation, and keeps its settings', () => {
  const path = scratchBookPath();
  const before = MIGRATIONS.findIndex((migration) => migration.includes('CREATE TABLE sheet '));
  const old = Book.open(path, { create: true, migrations: MIGRATIONS.slice(0, before) });
  old.read((db) =>
    db.exec(`INSERT INTO settings VALUES (1, 'Mas', 'fr', 'hL', 9, 8, 7, 0.5, 'us', 30)`),
  );
  old.close();
  const { settings, reservations } = startSession(path).books.own().cellar();
  expect(settings).toMatchObject({ winery: 'Mas', minTransfer: 9, oldAfterDays: 30, paper: 'A4' });
  expect(reservations).toEqual([]);
});
