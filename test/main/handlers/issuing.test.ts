import { describe, expect, it } from 'vitest';
import { L, order } from '../../support/book.ts';
import { A, RECIPE, startCellar } from '../../support/issuing.ts';
import { transfersOf } from '../../support/plans.ts';
import { into, stepsIn } from '../../support/work.ts';

const THIN = transfersOf(['T1', 'A', 760], ['T2', 'A', 240]);
const easeClaim = (target) => (target.shares[0].min = 0.7);

describe('a wine that departs from its order', () => {
  it('is issued only with a yes, and says so in its content and on both copies', async () => {
    const { call, refusal, plan, draft, page, print } = startCellar();
    const { isSound, departures, argument, yes } = await draft(plan(THIN, easeClaim));
    expect(isSound).toBe(true);
    expect(departures).toMatchObject([
      { wine: 'A', vessel: null, source: 'label', value: 0.76, limit: 0.85 },
    ]);
    const refused = { code: 'sheet.departs', params: { orders: ['A'] } };
    expect(refusal('sheets.issue', argument)).toEqual(refused);
    expect(refusal('sheets.issue', { ...argument, accepted: ['yes'] })).toEqual(refused);
    expect(call('sheets.list')).toEqual([]);

    call('sheets.issue', { ...argument, accepted: yes });
    const { findings, blends } = page().content;
    expect(findings).toMatchObject([{ kind: 'label', wine: 'A' }]);
    expect(blends[0].office).toMatchObject({
      claims: { varieties: [] },
      shares: [{ subject: 'Merlot', share: 0.76, min: 0.85 }],
    });
    for (const copy of ['cellar', 'office']) {
      const { text } = await print(copy);
      expect(text).toContain('A departs from its order A – The label cannot say “Merlot”');
      expect(text).toContain('DEPARTS FROM ITS ORDER');
    }
    expect((await print('office')).text).toContain('Label claims No claim is known to hold.');
  });

  it('needs a new yes when the book has changed what it departs from, or by how much', async () => {
    const specs = [{ analyteId: 'alcohol', max: 12.2 }];
    const { call, refusal, plan, draft, measure } = startCellar({
      ordered: { profile: { specs } },
    });
    const origin = plan(RECIPE, (target) => (target.specs.alcohol.max = 14));
    const { argument, yes } = await draft(origin);
    const issue = { ...argument, accepted: yes };
    measure(1, 2, 'alcohol', 13);
    expect(refusal('sheets.issue', issue).code).toBe('sheet.departs');
    measure(1, 3, 'alcohol', 12);
    call('orders.save', { id: 1, order: order({ ...A, profile: { specs }, maxPrice: 1 }) });
    expect(refusal('sheets.issue', issue).code).toBe('sheet.departs');
    call('orders.save', { id: 1, order: order({ ...A, profile: { specs } }) });
    expect(call('sheets.issue', issue)).toBe(1);
  });

  it('prints the order’s limits, and no price on the cellar copy', async () => {
    const profile = { specs: [{ analyteId: 'alcohol', min: 11, max: 12.2 }] };
    const { plan, issue, print } = startCellar({ ordered: { profile, maxPrice: 1.07 } });
    await issue(
      plan(RECIPE, ({ specs }) => {
        specs.alcohol.max = 13.7;
        specs.price.max = 1.9;
      }),
    );
    const [cellar, office] = [(await print('cellar')).text, (await print('office')).text];
    expect(cellar).toMatch(/Alcohol 12.3 % vol 11 to 12.2 .*outside/);
    expect(cellar).toContain('a point that only the office needs');
    expect(cellar).not.toMatch(/1\.15|1\.07|price|cost/i);
    expect(office).toContain('1.15, where the order asks for at most 1.07');
    expect(office).toContain('allows 1.07 per litre');
    expect(office).not.toMatch(/13\.7|1\.90/);
  });

  it('is named first, and as such, when it is over a legal ceiling', async () => {
    const { plan, issue, measure, page, print } = startCellar();
    measure(1, 2, 'total-so2', 200);
    await issue(
      plan(THIN, (target) => {
        easeClaim(target);
        delete target.specs['total-so2'];
      }),
    );
    expect(page().content.findings.map(({ kind }) => kind)).toEqual(['law', 'label']);
    expect((await print('cellar')).text).toMatch(
      /A is over a legal ceiling A – Total SO₂: 176 mg\/L \(predicted\), above the legal ceiling of 150/,
    );
  });
});

it('says what could not be checked, and asks no yes for it', async () => {
  const { call, cellar, enter, plan, draft, print } = startCellar();
  const lot = { colour: 'red', price: 1, composition: [{ variety: 'Merlot', share: 1 }] };
  enter({ kind: 'receipt', date: '2026-03-02', vesselId: 6, volume: 1000 * L, lot });
  expect((await draft(plan())).unchecked).toEqual([]);
  const { departures, unchecked, argument } = await draft(plan(transfersOf(['T6', 'A', 900])));
  expect(departures).toEqual([]);
  expect(unchecked.map(({ analyteId }) => analyteId)).toEqual(['total-so2', 'volatile-acidity']);
  call('sheets.issue', argument);
  expect(cellar().reservations).not.toEqual([]);
  expect((await print('cellar')).text).toContain('ceiling for Total SO₂ could not be checked');
});

it('needs a yes for a claim that the composition does not bear out, and does not print it', async () => {
  const { call, refusal, enter, measure, plan, draft, page } = startCellar();
  enter({
    kind: 'receipt',
    date: '2026-03-02',
    vesselId: 6,
    volume: 1000 * L,
    lot: { colour: 'red' },
  });
  measure(6, 3, 'total-so2', 90);
  const transfers = transfersOf(['T1', 'A', 760], ['T6', 'A', 240]);
  const { departures, argument, yes } = await draft(plan(transfers, easeClaim));
  expect(departures).toMatchObject([{ source: 'label', lacks: 'composition' }]);
  expect(refusal('sheets.issue', argument).code).toBe('sheet.departs');
  call('sheets.issue', { ...argument, accepted: yes });
  expect(page().content.blends[0].office.claims.varieties).toEqual([]);
});

describe('a wine’s cost', () => {
  const settings = { transferLoss: 5 * L };

  it('counts the hose loss of each pumping into each of its vessels', async () => {
    const { plan, issue, page } = startCellar({ settings });
    await issue(plan(transfersOf(['T1', 'A', 860], ['T2', 'A', 140])), [into('A', [4, 5])]);
    expect(page().content.blends[0].office.cost).toBeCloseTo((860 + 10) * 1 + (140 + 10) * 2);
  });

  it('counts the move to a spare vessel', async () => {
    const volume = { min: 1000 * L, max: 3000 * L };
    const { call, plan, issue, page } = startCellar({ settings, ordered: { volume, claims: {} } });
    call('orders.save', { order: order({ reference: 'B', volume }) });
    const exchange = [
      ['T1', 'A', 1700],
      ['T2', 'A', 200],
      ['T2', 'B', 1780],
      ['T1', 'B', 290],
    ];
    await issue(plan(transfersOf(...exchange)), [into('A', [1], 1), into('B', [2], 2)]);
    const steps = stepsIn(page().content);
    expect(steps).toEqual(
      expect.arrayContaining([expect.stringMatching(/^T2>T4/), 'inPlace T1 1705', 'T4>T1 200']),
    );
    const { cost } = page().content.blends.find(({ id }) => id === 'A').office;
    expect(cost).toBeCloseTo(1705 + (200 + 5 + 5) * 2);
  });
});

describe('a draft whose vessels change under it', () => {
  it('follows tanks that swap their codes', async () => {
    const { plan, draft, alter } = startCellar();
    const origin = plan();
    for (const [id, code] of [
      [1, 'X'],
      [2, 'T1'],
      [1, 'T2'],
    ])
      alter(id, { code });
    const drafted = await draft(origin);
    expect(stepsIn(drafted)).toEqual(['T1>T3 150', 'T2>T3 850', 'mix T3 1000']);
    expect(drafted.hasChanged).toBe(false);
  });

  it('proposes another destination for one that is out of use, and issues neither unasked', async () => {
    const { refusal, plan, draft, alter } = startCellar();
    const origin = plan();
    const { argument } = await draft(origin, [into('A', [6])]);
    alter(6, { retired: true });
    expect(refusal('sheets.issue', argument).code).toBe('sheet.unsound');
    const drafted = await draft(origin, [into('A', [6])]);
    expect([drafted.outOfUse, stepsIn(drafted).at(-1)]).toEqual([['T6'], 'mix T3 1000']);
  });
});

describe('a second sheet on the same tank', () => {
  async function twoSheets() {
    const book = startCellar();
    await book.issue(book.plan());
    book.call('orders.save', { order: order({ reference: 'B', volume: { desired: 1140 * L } }) });
    await book.issue(book.plan(transfersOf(['T1', 'B', 1140])), [into('B', [6])]);
    return book;
  }

  it('prints the levels that the first will leave, and never sends the pump to the heel', async () => {
    const { page, print } = await twoSheets();
    expect(page(2).content.stages[0].steps[0]).toMatchObject({
      source: { before: 1150 * L, after: 10 * L },
      reaches: null,
    });
    expect((await print('cellar', 2)).text).toContain('sheet 1 drew 850 L from it first');
  });

  it('is flagged only if the first does not draw what it was to', async () => {
    const { call, page, record } = await twoSheets();
    expect(page(2).changes).toEqual([]);
    record(2, 850);
    expect(page(2).changes).toEqual([]);
    call('sheets.correct', { sheet: 1, revision: 1, step: 2, entry: null });
    call('sheets.cancel', { sheet: 1 });
    expect(page(2).changes).toEqual([
      { code: 'levelMoved', params: { vessel: 'T1', volume: 850 * L, isMore: true } },
    ]);
  });

  it('stays behind a revision of the first', async () => {
    const { issue, revision, page } = await twoSheets();
    await issue(revision());
    expect(page().content.stages[0].steps[1].source.before).toBe(2000 * L);
    expect([page(1).changes, page(2).changes]).toEqual([[], []]);
  });
});

it('marks the PDF of a revision that is replaced, and of a sheet that is cancelled', async () => {
  const { call, plan, issue, revision, print } = startCellar();
  await issue(plan());
  await issue(revision());
  const replaced = await print('cellar', 1, 1);
  expect(replaced.name).toBe('Transfer sheet 1 rev 1 - replaced - cellar - A.pdf');
  expect(replaced.text).toContain('Revision 2 replaced this one on 20 Mar 2026');
  expect((await print('cellar')).text).not.toMatch(/REPLACED|CANCELLED/);
  call('sheets.cancel', { sheet: 1 });
  const { text } = await print('office');
  expect(text).toContain('This sheet was cancelled on 20 Mar 2026. Do not carry it out.');
  expect(text.match(/Transfer sheet 1 · CANCELLED/g)).toHaveLength(2);
});
