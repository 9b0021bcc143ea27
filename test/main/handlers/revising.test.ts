import { describe, expect, it } from 'vitest';
import { L, order } from '../../support/book.ts';
import { A, RECIPE, startCellar } from '../../support/issuing.ts';
import { transfersOf } from '../../support/plans.ts';
import { into, stepsIn } from '../../support/work.ts';

async function issued(destinations = [into('A', [3])], options = {}) {
  const book = startCellar(options);
  await book.issue(book.plan(), destinations);
  return book;
}

const merlotIn = ({ composition }) => composition.find(({ variety }) => variety === 'Merlot').share;

it('keeps the note, unless the revision gives another', async () => {
  const { plan, issue, draft, revision, page } = startCellar();
  await issue(plan(), [], { note: 'Inert first.', language: 'fr' });
  expect((await draft(revision())).former).toEqual({ note: 'Inert first.', language: 'fr' });
  await issue(revision());
  expect(page().content.note).toBe('Inert first.');
  await issue(revision(), [], { note: '' });
  expect(page().content.note).toBe('');
});

describe('the wine in the vessel', () => {
  it('includes what was pumped in by hand', async () => {
    const { record, pump, issue, revision, page } = await issued();
    record(1, 150);
    pump(2, 50, 3);
    await issue(revision());
    const { content } = page();
    expect(stepsIn(content)[0]).toBe('inPlace T3 200');
    expect(merlotIn(content.blends[0])).toBeGreaterThan(0.8499);
    expect(content.findings).toEqual([]);
  });

  it.each([
    ['wine was pumped in by hand', ({ pump }) => pump(2, 40, 3)],
    ['the laboratory fails it', ({ measure }) => measure(3, 20, 'total-so2', 155)],
    ['it gauges short', ({ lose }) => lose(3, 150)],
  ])('is taken up again once finished, if %s', async (_, spoil) => {
    const book = await issued();
    for (const [step, litres] of [150, 850, 1000].entries()) book.record(step + 1, litres);
    await expect(book.draft(book.revision())).rejects.toThrow('nothing to revise');
    spoil(book);
    const drafted = await book.draft(book.revision());
    expect([drafted.isSound, drafted.departures]).toEqual([true, []]);
    expect(stepsIn(drafted).join()).toMatch(/^inPlace T3.*T1>T3/);
  });

  it('still departs in a revision of an eased plan, which needs a yes again', async () => {
    const { plan, issue, record, draft, revision, refusal } = startCellar();
    const thin = transfersOf(['T1', 'A', 760], ['T2', 'A', 240]);
    await issue(plan(thin, (target) => (target.shares[0].min = 0.7)));
    record(1, 240);
    const { departures, argument } = await draft(revision());
    expect(departures).toMatchObject([{ source: 'label', value: 0.76 }]);
    expect(refusal('sheets.issue', argument).code).toBe('sheet.departs');
  });

  it('counts the tanks that it came from', async () => {
    const { plan, issue, record, draft, revision } = startCellar({ ordered: { maxSources: 1 } });
    await issue(plan(RECIPE, (target) => delete target.maxSources));
    record(1, 150);
    record(2, 850);
    expect((await draft(revision())).departures).toMatchObject([{ kind: 'sources', value: 2 }]);
  });

  it('takes more from a tank that it has, when it may take no other', async () => {
    const { record, draft, revision } = await issued(undefined, { ordered: { maxSources: 2 } });
    record(1, 170);
    record(2, 850);
    const drafted = await draft(revision());
    expect([stepsIn(drafted)[1], drafted.departures]).toEqual([
      expect.stringMatching(/^T1>T3/),
      [],
    ]);
  });

  it('is the start of the blend if its first pumping was entered by hand', async () => {
    const { pump, draft, revision } = await issued();
    pump(2, 150, 3);
    const drafted = await draft(revision());
    expect([stepsIn(drafted)[0], drafted.departures]).toEqual(['inPlace T3 150', []]);
  });

  it('is left alone if it is other wine', async () => {
    const { enter, draft, revision } = await issued();
    enter({ kind: 'receipt', date: '2026-03-20', vesselId: 3, volume: 400 * L, lot: {} });
    const drafted = await draft(revision());
    expect([drafted.isSound, drafted.hasChanged]).toEqual([true, false]);
    expect(stepsIn(drafted).join()).not.toContain('T3');
  });

  it('is made again if it has been lost', async () => {
    const { record, lose, draft, revision } = await issued();
    record(1, 150);
    lose(3, 150);
    expect(stepsIn(await draft(revision()))).toEqual(['T2>T3 150', 'T1>T3 850', 'mix T3 1000']);
  });

  it('gets other wine for a pumping that was skipped', async () => {
    const { call, record, draft, revision } = await issued();
    call('sheets.skip', { sheet: 1, revision: 1, step: 1 });
    record(2, 850);
    const drafted = await draft(revision());
    expect(stepsIn(drafted)[0]).toBe('inPlace T3 850');
    expect([drafted.stages[0].volume >= 900 * L, drafted.departures]).toEqual([true, []]);
  });
});

describe('a split wine', () => {
  const HALVES = transfersOf(['T1', 'A', 860], ['T2', 'A', 140]);

  async function split() {
    const book = startCellar();
    book.call('orders.save', { order: order({ reference: 'B' }) });
    const transfers = [...HALVES, ...transfersOf(['T2', 'B', 1000])];
    await book.issue(book.plan(transfers), [into('A', [4, 5]), into('B', [3])]);
    return book;
  }
  const finishT4 = ({ record }) => [70, 430, 500].forEach((litres, at) => record(at + 1, litres));

  it.each([
    ['begun', ({ record }) => record(1, 70)],
    ['finished', finishT4],
  ])('departs in volume if one vessel is unticked and the other %s', async (_, work) => {
    const book = await split();
    work(book);
    expect((await book.draft(book.revision())).departures).toEqual([]);
    const { departures, argument, yes } = await book.draft(book.revision(), [], ['A · T5']);
    expect(departures).toMatchObject([{ wine: 'A', kind: 'volume', value: 500, limit: 900 }]);
    expect(book.refusal('sheets.issue', argument).code).toBe('sheet.departs');
    book.call('sheets.issue', { ...argument, accepted: yes });
    expect((await book.print('cellar')).text).toContain(
      'A – Volume: 500 L, where the order asks for at least 900 L',
    );
  });

  it('makes up in one vessel what the other has lost, over several revisions', async () => {
    const book = await split();
    finishT4(book);
    book.lose(4, 150);
    await book.issue(book.revision());
    await book.issue(book.revision());
    const { findings, blends } = book.page().content;
    expect(findings).toEqual([]);
    expect(blends.find(({ id }) => id === 'A · T5').volume).toBeGreaterThanOrEqual(550 * L);
  });

  it('takes up a new volume of its order, vessel by vessel', async () => {
    const book = await split();
    book.record(1, 70);
    await book.issue(book.revision());
    const volume = { min: 1100 * L, max: 1100 * L };
    book.call('orders.save', { id: 1, order: order({ ...A, reference: 'Z', volume }) });
    const { blends, departures } = await book.draft(book.revision());
    expect(blends.map(({ destination }) => destination.blend)).toEqual(['Z · T4', 'Z · T5', 'B']);
    expect([blends[0].volume + blends[1].volume, departures]).toEqual([1100 * L, []]);
  });
});

describe('vessels that have changed', () => {
  it('proposes another for a destination that is out of use', async () => {
    const { alter, draft, issue, revision, page } = await issued([into('A', [6])]);
    alter(6, { retired: true });
    expect((await draft(revision())).outOfUse).toEqual(['T6']);
    await issue(revision());
    expect(stepsIn(page().content)).toEqual(['T2>T3 150', 'T1>T3 850', 'mix T3 1000']);
  });

  it('keeps the recipe of a wine that is blended on what the other leaves', async () => {
    const { call, plan, issue, alter, draft, revision } = startCellar();
    call('orders.save', { order: order({ reference: 'B', volume: { desired: 1850 * L } }) });
    const transfers = [...RECIPE, ...transfersOf(['T2', 'B', 1850])];
    await issue(plan(transfers), [into('A', [6]), into('B', [2], 2)]);
    alter(6, { retired: true });
    const { hasChanged, blends } = await draft(revision());
    expect([hasChanged, blends[1].planned]).toEqual([false, 1850 * L]);
  });

  it('goes on where begun wine was racked to', async () => {
    const { record, pump, lose, alter, draft, revision } = await issued(undefined, {
      ordered: { maxSources: 2 },
    });
    record(1, 150);
    pump(3, 140, 6);
    lose(3, 10);
    alter(3, { retired: true });
    const drafted = await draft(revision());
    expect(stepsIn(drafted)).toEqual(['inPlace T6 140', 'T1>T6 850', 'mix T6 990']);
    expect(drafted.departures).toEqual([]);
  });

  it('draws a source from where it was racked to', async () => {
    const { pump, lose, alter, draft, revision } = await issued();
    pump(1, 1990, 6);
    lose(1, 10);
    alter(1, { retired: true });
    expect(stepsIn(await draft(revision()))).toEqual(['T2>T3 150', 'T6>T3 850', 'mix T3 1000']);
  });

  it('plans without a source that has gone', async () => {
    const { lose, alter, draft, revision } = await issued();
    lose(2, 2000);
    alter(2, { retired: true });
    const { transfers, isSound, departures } = await draft(revision());
    expect([transfers.map(({ from }) => from), isSound, departures]).toEqual([['T1'], true, []]);
  });

  it('follows wine that was to be blended in place', async () => {
    const book = startCellar();
    book.lose(1, 1150);
    await book.issue(book.plan(), [into('A', [1], 1)]);
    book.pump(1, 840, 6);
    book.lose(1, 10);
    book.alter(1, { retired: true });
    const drafted = await book.draft(book.revision());
    expect([drafted.isSound, drafted.departures]).toEqual([true, []]);
    expect(drafted.transfers.map(({ from }) => from).sort()).toEqual(['T2', 'T6']);
  });

  it('uses their codes of today, even the wine’s own name', async () => {
    const { record, alter, draft, revision } = await issued();
    record(1, 150);
    for (const [id, code] of [
      [1, 'A'],
      [3, 'T1'],
    ])
      alter(id, { code });
    expect(stepsIn(await draft(revision()))).toEqual(['inPlace T1 150', 'A>T1 850', 'mix T1 1000']);
  });
});
