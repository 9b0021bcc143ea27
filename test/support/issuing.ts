import { saveResult } from '../../src/main/store/records/results.ts';
import { startSession } from '../main/store/session.ts';
import { L, march, opening, operation, order, result, tank, transfer } from './book.ts';
import { pdfText } from './pdf.ts';
import { transfersOf } from './plans.ts';
import { briefOf } from './work.ts';

export const RECIPE = transfersOf(['T1', 'A', 850], ['T2', 'A', 150]);
export const A = {
  reference: 'A',
  colour: 'red',
  volume: { min: 900 * L, desired: 1000 * L, max: 1400 * L },
  claims: { varieties: ['Merlot'] },
};

/** Merlot at 1.00 in T1 and Syrah at 2.00 in T2; T3 to T6 are empty. A is ordered as a Merlot. */
export function startCellar({ ordered = {}, settings = {} } = {}) {
  const { books, call, refusal } = startSession();
  const cellar = () => books.own().cellar();
  const measure = (...fields) => books.own().change((db) => saveResult(db, result(...fields)));
  call('settings.save', { settings: { ...cellar().settings, ...settings } });
  for (const [index, litres] of [3000, 3000, 1500, 800, 800, 2500].entries()) {
    call('vessels.save', { vessel: tank(`T${index + 1}`, litres, { heel: 10 * L }) });
  }
  for (const [index, variety] of ['Merlot', 'Syrah'].entries()) {
    const composition = [{ variety, share: 1 }];
    const lot = { name: variety, colour: 'red', price: index + 1, composition };
    call('operations.add', { operation: opening(index + 1, 2000, lot) });
    measure(index + 1, 1, 'alcohol', 12 + 2 * index);
    measure(index + 1, 1, 'total-so2', 100);
    measure(index + 1, 1, 'volatile-acidity', 0.3);
  }
  call('orders.save', { order: order({ ...A, ...ordered }) });

  const page = (sheet = 1) => call('sheets.page', { sheet });
  const enter = (draft) => call('operations.add', { operation: draft });
  /** The draft, and the argument that issues it. */
  const draft = async (origin, destinations = [], leftOff = []) => {
    const drafted = await call('sheets.draft', { origin, destinations, leftOff });
    const chosen = drafted.blends.map(({ destination }) => destination);
    const { transfers } = drafted;
    const argument = { origin, leftOff, destinations: chosen, transfers, language: 'en' };
    return { ...drafted, argument, yes: drafted.departures.map(({ key }) => key) };
  };
  const record = (step, litres, sheet = 1) =>
    call('sheets.record', {
      sheet,
      revision: page(sheet).content.revision,
      step,
      entry: { volume: litres * L, date: march(20) },
    });
  return {
    call,
    refusal,
    cellar,
    measure,
    page,
    enter,
    draft,
    record,
    /** `ease` changes the problem, as a scenario would. */
    plan(transfers = RECIPE, ease = () => undefined) {
      const brief = briefOf(cellar());
      ease(brief.problem.targets[0], brief.problem);
      return { kind: 'plan', brief, transfers };
    },
    revision: (sheet = 1) => ({ kind: 'revision', sheet, revision: page(sheet).content.revision }),
    async issue(origin, destinations, more = {}) {
      const { argument, yes } = await draft(origin, destinations);
      return call('sheets.issue', { ...argument, accepted: yes, ...more });
    },
    pump: (from, litres, to) => enter(transfer(20, { [from]: litres }, to)),
    lose: (from, litres) => enter(operation('loss', 20, from, { volume: litres * L })),
    alter(id, change) {
      const { code, kind, capacity, heel } = cellar().vessels.find((one) => one.id === id);
      call('vessels.save', { id, vessel: { code, kind, capacity, heel, ...change } });
    },
    async print(copy, sheet = 1, revision = page(sheet).content.revision) {
      const { file } = await call('sheets.save', { sheet, revision, copy });
      return { name: file.name, text: pdfText(file.bytes).replaceAll(/\s+/g, ' ') };
    },
  };
}
