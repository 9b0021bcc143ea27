import { describe, expect, it } from 'vitest';
import { failureOf, L, march, operation, order, tank, transfer } from '../../support/book.ts';
import { issuedSheet, W1, W2, W3, X6 } from '../../support/issued-sheet.ts';
import { into } from '../../support/work.ts';

const load = (day, vesselId, litres, orderId = 1, kind = 'dispatch') =>
  operation(kind, day, vesselId, { volume: litres * L, orderId });
const close = ({ call }, status?) => call('sheets.closeOrder', { sheet: 1, orderId: 1, status });

function blended(options?) {
  const sheet = issuedSheet(options);
  sheet.finish();
  return { ...sheet, loadIds: () => sheet.page().orders[0].loads.map((one) => one.operationId) };
}

describe('loads', () => {
  it('leave the order unfinished and the rest reserved, until all has gone', () => {
    const { call, dispatch, add, status, reserved, page } = blended();
    dispatch(2000);
    expect([status(), reserved(W1)]).toEqual(['blended', 3000]);
    add(load(24, W1, 2600, 1, 'bottling'));
    expect(status()).toBe('blended');
    expect(page().orders[0]).toMatchObject({
      sent: 4600 * L,
      waiting: [{ code: 'W1', volume: 390 * L }],
      verdict: { volume: 5000 * L, departures: [] },
    });
    expect(call('orders.list').wines[1]).toMatchObject({ sheet: 1, sent: 4600 * L });
    add(load(25, W1, 390));
    expect([status(), reserved(W1)]).toEqual(['dispatched', 0]);
  });

  it('close the order when the user says so, and move it back when one is taken back', () => {
    const sheet = blended();
    const { call, dispatch, status, reserved, loadIds } = sheet;
    expect(failureOf(() => close(sheet)).code).toBe('sheet.nothingToClose');
    dispatch(1000);
    dispatch(1000, { isLast: true });
    expect([status(), reserved(W1)]).toEqual(['dispatched', 0]);
    call('operations.cancel', { id: loadIds()[0] });
    expect([status(), reserved(W1)]).toEqual(['blended', 4000]);
    close(sheet);
    expect(status()).toBe('dispatched');
    call('operations.correct', { id: loadIds()[0], operation: load(23, W1, 900) });
    expect([status(), reserved(W1)]).toEqual(['blended', 4100]);
  });

  it('keep the order open past its desired volume, if the user says that more will leave', () => {
    const { dispatch, status } = blended({
      ordered: { volume: { desired: 4000 * L, max: 6000 * L } },
    });
    dispatch(4000, { isLast: false });
    expect(status()).toBe('blended');
    dispatch(500);
    expect(status()).toBe('dispatched');
  });

  it('stay closed when a step is corrected afterwards', () => {
    const { dispatch, correct, status } = blended();
    dispatch(1000, { isLast: true });
    correct(1, 22, 510);
    expect(status()).toBe('dispatched');
  });

  it('count for an order that is on no sheet', () => {
    const { call, add, cellar } = issuedSheet();
    const id = call('orders.save', { order: order({ reference: 'B' }) });
    add(load(20, X6, 400, id));
    expect(cellar().orders[1].status).toBe('open');
    const last = add(load(21, X6, 600, id));
    expect(cellar().orders[1].status).toBe('dispatched');
    call('operations.cancel', { id: last });
    expect(cellar().orders[1].status).toBe('blended');
  });
});

describe('a wine that is made in part', () => {
  const split = () => issuedSheet({ destination: into('A', [W2, W3]) });

  it('leaves its order open when the sheet is cancelled halfway, until it is accepted', () => {
    const sheet = split();
    const { call, finish, correct, status, reserved, page } = sheet;
    finish(3);
    expect(failureOf(() => close(sheet, 'blended')).code).toBe('sheet.nothingToClose');
    call('sheets.cancel', { sheet: 1 });
    correct(3, 23);
    expect([status(), reserved(W2)]).toEqual(['open', 0]);
    expect(page().orders[0].verdict.departures).toMatchObject([{ kind: 'volume', side: 'min' }]);
    close(sheet, 'blended');
    expect([status(), reserved(W2) > 2000]).toEqual(['blended', true]);
  });

  it('leaves it open when a revision drops a vessel', async () => {
    const { call, record, status, page } = split();
    record(1, 22);
    const choice = { origin: { kind: 'revision', sheet: 1, revision: 1 }, leftOff: ['A · W3'] };
    const { transfers, blends, departures } = await call('sheets.draft', choice);
    const destinations = blends.map(({ destination }) => destination);
    const accepted = departures.map(({ key }) => key);
    call('sheets.issue', { ...choice, destinations, transfers, accepted, language: 'en' });
    for (const { step } of page().stages.at(-1).lines) {
      call('sheets.record', {
        sheet: 1,
        revision: 2,
        step: step.number,
        entry: { date: march(23) },
      });
    }
    expect([page().state, status()]).toEqual(['done', 'open']);
    expect(call('sheets.list')[0].isFlagged).toBe(true);
    expect(call('orders.problem').problem.targets).toMatchObject([{ id: 'A' }]);
  });

  it('leaves it open when a vessel is skipped, or far too little is pumped', () => {
    const halved = split();
    halved.finish(3);
    for (const step of [4, 5, 6]) halved.skip(step);
    expect([halved.page().state, halved.status()]).toEqual(['done', 'open']);
    const { record, correct, finish, status } = issuedSheet();
    record(2, 22, 2000);
    finish();
    expect(status()).toBe('open');
    correct(2, 22, 4500);
    expect(status()).toBe('blended');
  });

  it('can leave from a finished vessel while another is still to fill', () => {
    const { finish, dispatch, status, page } = split();
    finish(3);
    expect(failureOf(() => dispatch(1000, { isLast: true }, W2)).code).toBe('sheet.nothingToClose');
    dispatch(1000, {}, W2);
    expect([status(), page().orders[0].verdict.volume]).toEqual(['open', 5000 * L]);
    finish();
    expect(status()).toBe('blended');
  });
});

describe('a revision that mends a finished wine', () => {
  async function mending(destinations) {
    const sheet = blended({ ordered: { volume: { min: 4500 * L, max: 7000 * L } } });
    sheet.call('vessels.save', { vessel: tank('W7', 9000) });
    sheet.add(transfer(23, { [X6]: 1000 }, W1));
    const origin = { kind: 'revision', sheet: 1, revision: 1 };
    const { transfers, blends } = await sheet.call('sheets.draft', { origin, destinations });
    const chosen = blends.map(({ destination }) => destination);
    sheet.call('sheets.issue', { origin, destinations: chosen, transfers, language: 'en' });
    return sheet;
  }

  it('counts the wine once if it is moved to another vessel', async () => {
    const { call, page } = await mending([into('A', [7])]);
    const { content, orders } = page();
    expect(content.stages.map(({ vessel }) => vessel.code)).toEqual(['W7']);
    expect(orders[0].verdict.departures).toEqual([]);
    expect(orders[0].verdict.volume).toBe(content.stages[0].volume);
    for (const { step } of page().stages.at(-1).lines) {
      call('sheets.record', {
        sheet: 1,
        revision: 2,
        step: step.number,
        entry: { date: march(24) },
      });
    }
    expect(page().orders[0]).toMatchObject({
      status: 'blended',
      waiting: [{ code: 'W7' }],
      verdict: { departures: [] },
    });
  });

  it('reopens the order, which is blended again if the sheet is cancelled', async () => {
    const { call, status, page } = await mending([]);
    expect([status(), page().orders[0].verdict.departures]).toEqual(['open', []]);
    call('sheets.cancel', { sheet: 1 });
    expect(status()).toBe('blended');
    expect(page().orders[0].verdict).toMatchObject({
      volume: 6000 * L,
      departures: [{ source: 'label' }],
    });
  });
});

describe('the finished wine’s reservation', () => {
  it('outlasts an emptying of its vessel that is entered late, and dated before it', () => {
    const { call, add, reserved } = blended();
    add(operation('receipt', 3, W1, { volume: 100 * L, lot: {} }));
    add(operation('loss', 4, W1, { volume: 100 * L }));
    expect(reserved(W1)).toBe(5000);
    expect(call('sheets.list')[0].isFlagged).toBe(false);
  });

  it('goes with the wine when that is racked, and not to what fills the vessel next', () => {
    const { add, reserved, page, dispatch, status } = blended();
    add(transfer(23, { [W1]: 2500 }, W2));
    add(transfer(23, { [W1]: 2490 }, W3));
    add(transfer(24, { [X6]: 3000 }, W1));
    expect([W1, W2, W3].map(reserved)).toEqual([0, 2500, 2490]);
    expect(page().orders[0].verdict).toMatchObject({ volume: 4990 * L, departures: [] });
    dispatch(2490, {}, W2);
    dispatch(2480, {}, W3);
    expect(status()).toBe('dispatched');
  });
});
