import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { accountOf } from '../../../src/domain/asking/account.ts';
import { gainsOver } from '../../../src/domain/asking/gains.ts';
import { assess } from '../../../src/domain/plan/assess.ts';
import { limitsOf } from '../../../src/domain/plan/limits/limit.ts';
import { wordingFor } from '../../../src/domain/plan/wording.ts';
import { planningFor } from '../../../src/domain/planning/planning.ts';
import { adjust } from '../../../src/domain/scenario/adjust.ts';
import { concessionFor, fencesOf } from '../../../src/domain/scenario/concession.ts';
import { describeFindings, headlineOf } from '../../../src/domain/scenario/describe-findings.ts';
import { adjustmentAt, editOf } from '../../../src/domain/scenario/edit.ts';
import { findingsOn } from '../../../src/domain/scenario/findings.ts';
import { sourceAt } from '../../../src/domain/scenario/provenance.ts';
import { cellarOf, L, march, opening, order, result } from '../../support/book.ts';
import { transfersOf } from '../../support/plans.ts';
import { asked, solved } from '../../support/solving.ts';
import { cellar, steer } from './steer.ts';

const wording = wordingFor('en');
const spec = (analyte, side) => `/targets/0/specs/${analyte}/${side}`;
const [SO2, CLAIM] = [spec('total-so2', 'max'), '/targets/0/shares/0/min'];
const specs = (...lines) => ({
  profile: { specs: lines.map(([analyteId, limits]) => ({ analyteId, ...limits })) },
});

/** One red wine of 1,000 L, on the workbench. Each lot is its variety, its levels and its litres. */
function bench(wine, lots = [['Merlot', {}]]) {
  const usual = { 'total-so2': 90, 'volatile-acidity': 0.4, alcohol: 13, sugar: 8 };
  const book = cellarOf({
    operations: lots.map(([variety, , litres = 5000], index) =>
      opening(index + 1, litres, { colour: 'red', composition: [{ variety, share: 1 }] }),
    ),
    results: lots.flatMap(([, levels], index) =>
      Object.entries({ ...usual, ...levels }).flatMap(([id, value]) =>
        value === null ? [] : result(index + 1, 2, id, value),
      ),
    ),
    orders: [order({ colour: 'red', volume: { min: 1000 * L, max: 1000 * L }, ...wine })],
  });
  return workbenchOf(planningFor(book, march(10)));
}

function workbenchOf(planning) {
  const steered = steer(planning);
  const apply = (changes) =>
    steered.edit(editOf(steered.adjusted.planning, steered.adjusted, changes));
  const plan = () => solved(steered.adjusted.problem, { fences: fencesOf(steered.adjusted) });
  return Object.assign(steered, {
    apply,
    plan,
    type: (path, value) => apply([{ path, value, isStated: true }]),
    source: (path) => sourceAt(planning, steered.adjusted.stated, path),
    specs: () => steered.adjusted.stated.targets[0].specs,
    findings: (transfers) => findingsOn(planning, assess(steered.adjusted.problem, transfers)),
    account: async () =>
      accountOf(steered.adjusted.problem, await plan(), wording, steered.adjusted),
  });
}

describe('a limit', () => {
  it('knows who sets it', () => {
    const wine = bench({
      claims: { varieties: ['Merlot'], alcohol: 13 },
      profile: {
        specs: [{ analyteId: 'alcohol', min: 12.8 }],
        shares: [{ variety: 'Merlot', min: 0.85 }],
      },
    });
    const [least, most] = [spec('alcohol', 'min'), spec('alcohol', 'max')];
    const paths = [
      SO2,
      CLAIM,
      '/targets/0/shares/1/min',
      least,
      most,
      '/minTransfer',
      spec('sugar', 'max'),
    ];
    expect(paths.map(wine.source)).toEqual([
      'law',
      'label',
      'order',
      'order',
      'label',
      'cellar',
      undefined,
    ]);
    wine.type(least, 12.5);
    wine.type(SO2, 100);
    expect([least, SO2].map(wine.source)).toEqual(['label', 'wish']);
  });

  it('is eased up to the law and no further, and lifting it leaves the law', () => {
    const wine = bench(specs(['total-so2', { max: 100 }]));
    expect(wine.type(SO2, 140)).toBeUndefined();
    expect(wine.type(SO2, 151)).toMatchObject({ code: 'pastLaw', limit: 150 });
    expect(wine.type(SO2, null)).toBeUndefined();
    expect(wine.specs()['total-so2'].max).toBe(150);
    expect(wine.type(SO2, null)).toMatchObject({ code: 'pastLaw' });
  });

  it('cannot be typed past a ceiling that an unmeasured lot kept out of the problem', () => {
    const wine = bench({}, [
      ['Merlot', {}],
      ['Merlot', { 'total-so2': null }],
    ]);
    expect(wine.type(spec('alcohol', 'max'), 14)).toBeUndefined();
    expect(wine.type(SO2, 160)).toMatchObject({ code: 'pastLaw' });
  });

  it('keeps the sugar that earns a higher ceiling, until that ceiling is given up', () => {
    const wine = bench(specs(['sugar', { min: 7 }]));
    expect(wine.type(spec('sugar', 'min'), 5)).toBeUndefined();
    expect(wine.type(spec('sugar', 'min'), 3)).toMatchObject({ code: 'pastLaw', limit: 5 });
    expect([wine.type(SO2, 150), wine.type(spec('sugar', 'min'), 3)]).toEqual([
      undefined,
      undefined,
    ]);
    expect(wine.type(SO2, 180)).toMatchObject({ code: 'pastLaw' });
    expect(concessionFor(wine.adjusted, SO2, 180)).toBeUndefined();
  });

  it('that a saved scenario has past the law is set aside, and the rest holds', () => {
    const { unadjusted, problem } = bench({ claims: { varieties: ['Merlot'] } }).adjusted;
    const saved = [
      { path: SO2, value: 180 },
      { path: CLAIM, value: 0.7 },
    ].map((change) => adjustmentAt(unadjusted, problem, change));
    const { setAside, problem: adjusted } = adjust(unadjusted, saved);
    expect([...setAside.keys()]).toEqual([saved[0]]);
    expect(adjusted.targets[0]).toMatchObject({
      specs: { 'total-so2': { max: 150 } },
      shares: [{ min: 0.7 }],
    });
  });
});

describe('an offer', () => {
  it('to break a claim drops it, comes apart from the others, and leaves a wine that says so', async () => {
    const wine = bench({ claims: { varieties: ['Merlot'] } }, [
      ['Merlot', {}, 700],
      ['Syrah', {}],
    ]);
    const { reasons, drops } = await wine.account();
    const forfeits = reasons.flatMap(({ easings }) =>
      easings.map(({ concession }) => concession.departsFrom),
    );
    expect(forfeits.toSorted()).toEqual(['cellar', 'order']);
    expect(drops).toMatchObject([{ concession: { claim: { names: ['Merlot'] } } }]);

    wine.apply(drops[0].concession.changes);
    expect(wine.adjusted.problem.targets[0].shares[0].min).toBeUndefined();
    const findings = wine.findings((await wine.plan()).transfers);
    expect(headlineOf(findings, 'en')).toBe('W cannot carry its label');
  });

  it('on alcohol leaves the order, then drops the stated strength at both ends', () => {
    const wine = bench({ claims: { alcohol: 13 }, ...specs(['alcohol', { min: 12.8, max: 14 }]) });
    const offered = (value) => concessionFor(wine.adjusted, spec('alcohol', 'min'), value);
    expect(offered(12.6)).toEqual({
      departsFrom: 'order',
      changes: [{ path: spec('alcohol', 'min'), value: 12.6 }],
    });
    expect(offered(12.2)).toMatchObject({ departsFrom: 'order', claim: { of: 'alcohol' } });
    wine.apply(offered(12.2).changes);
    expect(wine.specs().alcohol).toMatchObject({ min: 12.2, max: 14 });
  });

  it('is never of a legal ceiling, and other changes are found in its place', async () => {
    const lots = [
      ['Merlot', { 'total-so2': 190, alcohol: 14 }],
      ['Merlot', { alcohol: 11, sugar: 20 }],
    ];
    const wine = bench(specs(['alcohol', { min: 13.8 }], ['sugar', { max: 9 }]), lots);
    const { reasons, remedy } = await wine.account();
    expect(reasons.find(({ source }) => source === 'law').easings).toEqual([]);
    expect(remedy.map(({ path }) => path).toSorted()).toEqual([
      spec('alcohol', 'min'),
      spec('sugar', 'max'),
    ]);
    wine.apply(remedy.flatMap(({ concession }) => concession.changes));
    expect((await wine.plan()).status).toBe('optimal');
  });

  it('is not made where only the law stands in the way', async () => {
    const { advice, remedy } = await bench({}, [['Merlot', { 'total-so2': 190 }]]).account();
    expect([advice, remedy]).toEqual([expect.stringMatching(/never eased/), []]);
  });

  it('of a better plan stops at the law, and has a dropped claim last', async () => {
    const wine = bench(
      {
        claims: { varieties: ['Merlot'] },
        ...specs(['alcohol', { desired: 15 }], ['volatile-acidity', { max: 0.5 }]),
      },
      [
        ['Merlot', {}],
        ['Merlot', { alcohol: 14, 'volatile-acidity': 2 }],
        ['Syrah', { alcohol: 15 }],
      ],
    );
    const { adjusted } = wine;
    const { bottlenecks } = await asked(
      adjusted.problem,
      { kind: 'bottlenecks' },
      { fences: fencesOf(adjusted) },
    );
    const best = assess(adjusted.problem, (await wine.plan()).transfers);
    const gains = gainsOver(adjusted.problem, best, bottlenecks, adjusted);
    expect(bottlenecks[0].path).toBe(CLAIM);
    expect(gains.at(-1).concession.claim).toBeDefined();
    const acidity = gains.find(({ limit }) => limit.path === spec('volatile-acidity', 'max'));
    expect([acidity.relaxTo, acidity.concession.departsFrom]).toEqual([0.9808, 'order']);
  });

  it('gives a plan within the law, which departs only as the offer said', async () => {
    const lot = fc.tuple(
      fc.constantFrom('Merlot', 'Syrah'),
      fc.record({
        alcohol: fc.integer({ min: 11, max: 15 }),
        'total-so2': fc.integer({ min: 80, max: 200 }),
      }),
      fc.integer({ min: 250, max: 900 }),
    );
    const taken = new Set();
    const holds = async (lots, hasMargin) => {
      const open = () => {
        const wine = bench(
          {
            claims: { varieties: ['Merlot'], alcohol: 13 },
            ...specs(['alcohol', { min: 12.8 }], ['total-so2', { max: 120 }]),
          },
          lots,
        );
        if (hasMargin) wine.edit({ add: [{ kind: 'margin', margin: 1 }] });
        return wine;
      };
      const { reasons, drops, remedy } = await open().account();
      const alone = [...reasons.flatMap(({ easings }) => easings), ...drops].map((one) => [one]);
      for (const offer of remedy.length > 0 ? [...alone, remedy] : alone) {
        const wine = open();
        const concessions = offer.map(({ concession }) => concession);
        expect(wine.apply(concessions.flatMap(({ changes }) => changes))).toBeUndefined();
        const { status, transfers } = await wine.plan();
        const said = concessions.flatMap(({ claim, departsFrom }) => [
          claim && 'label',
          departsFrom,
        ]);
        expect(status).toBe('optimal');
        for (const { source } of wine.findings(transfers)) {
          expect(said).toContain(source);
          taken.add(source);
        }
      }
    };
    await fc.assert(
      fc.asyncProperty(fc.array(lot, { minLength: 2, maxLength: 3 }), fc.boolean(), holds),
      { seed: 7, numRuns: 25 },
    );
    expect([...taken].sort()).toEqual(['cellar', 'label', 'order']);
  });
});

describe('a plan', () => {
  it('is judged by the book through a pre-blend and a supposed stock', () => {
    const wine = bench({ claims: { varieties: ['Merlot'] } }, [
      ['Merlot', {}, 500],
      ['Syrah', {}],
    ]);
    const tanks = [1, 2].map((record) => ({ name: `T${record}`, record }));
    wine.edit({ add: [{ kind: 'preblend', name: 'P', tanks }] });
    wine.set({ '/bases/0/volume': 900, [CLAIM]: 0.5 });
    const findings = wine.findings(
      transfersOf(['T1', 'P', 800], ['T2', 'P', 200], ['P', 'W', 1000]),
    );
    expect(describeFindings(findings, wording)).toEqual([
      'W · The label cannot say “Merlot”: its share is 80%, and must be at least 85%.',
      expect.stringMatching(/^T1 holds 500\sL; 300\sL too much/),
    ]);
  });

  it('is not found in order where a ceiling is unmeasured', () => {
    const wine = bench({}, [['Merlot', { 'total-so2': null }]]);
    const findings = wine.findings(transfersOf(['T1', 'W', 1000]));
    expect(headlineOf(findings, 'en')).toBe('W could not be checked in full');
  });

  it('cannot carry a dropped claim that rests on unknown wine', () => {
    const wine = bench({ claims: { varieties: ['Merlot'] } }, [
      ['Merlot', {}],
      [undefined, {}],
    ]);
    const findings = wine.findings(transfersOf(['T1', 'W', 700], ['T2', 'W', 300]));
    expect(headlineOf(findings, 'en')).toBe('W cannot carry its label');
  });

  it('of a file is judged by the limits that the file had', () => {
    const file = workbenchOf({ problem: cellar().problem });
    const strong = transfersOf(['T2', 'A', 1000], ['T1', 'B', 1000]);
    const [{ path }] = limitsOf(file.adjusted.problem).filter(({ value }) => value === 13);
    expect(concessionFor(file.adjusted, path, 14).departsFrom).toBe('file');
    expect(concessionFor(file.adjusted, path, 12.5).departsFrom).toBeUndefined();
    file.type(path, 14);
    expect(file.findings(strong)).toMatchObject([{ blend: 'A', source: 'file' }]);
    expect(file.findings(transfersOf(['T1', 'A', 1000], ['T2', 'B', 1000]))).toEqual([]);
  });
});
