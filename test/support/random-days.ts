import { expect } from 'vitest';
import { applyImport } from '../../src/main/import/importer.ts';
import { failureOf, L, march, operation, order, result, tank } from './book.ts';
import { requestOf } from './importing.ts';
import { follow, lastFilling, volumeOf } from './naive-cellar.ts';
import { transfersOf } from './plans.ts';
import { briefOf, into } from './work.ts';

export const CAPACITY = 10_000 * L;
/** Vessels 1 to 5 are worked by hand; the sheet blends into this one. */
export const BLEND = 6;
export const ORDERED = { min: 1900 * L, max: 2100 * L, alcohol: { min: 12, max: 13 } };
/** Millilitres, by source. */
const RECIPE = { 1: 1750 * L, 2: 150 * L, 3: 100 * L };
/** All work of these days has a time, and is entered in any order. */
const TIMED_DAYS = [3, 4];
const FIRST_DAY = 5;

function draftOf({ vessel, day, time, wine, draws, out, level, details, loss = 0, isOpening }) {
  const of = (kind, more) => operation(kind, day, vessel, { time, ...more });
  const lotOf = ({ variety, price }) => ({
    ...(price && { price }),
    ...(variety && { composition: [{ variety, share: 1 }] }),
  });
  if (wine) return of(isOpening ? 'opening' : 'receipt', { volume: wine.volume, lot: lotOf(wine) });
  if (details) return of('relabel', { lot: lotOf(details) });
  if (out) return of('loss', { volume: out });
  if (!draws) return of('gauge', { volume: level });
  const sources = Object.entries(draws).map(([id, volume]) => ({ vesselId: +id, volume, loss }));
  return of('transfer', { draws: sources });
}

/** Does the same things to a book and to the naive cellar. `random(n)` is a whole number below n. */
export class RandomDays {
  events = [];
  samples = [];
  /** The numbers of the sheet's pumpings, by source. */
  steps = new Map();
  today = FIRST_DAY;
  isMixed = false;
  #turn = 0;

  constructor(session, random) {
    Object.assign(this, { session, call: session.call, random });
  }

  async start() {
    const { call, session } = this;
    session.clock.now = new Date(`${march(this.today)}T12:00:00`);
    for (let id = 1; id <= BLEND; id++) call('vessels.save', { vessel: tank(`T${id}`) });
    for (const [index, variety] of ['Merlot', 'Syrah', 'Tannat'].entries()) {
      const wine = { variety, price: 1 + index, volume: 6000 * L };
      this.#enter({ vessel: index + 1, day: 1, wine, isOpening: true });
      this.#measure(index + 1, 1, 12.4 + index / 2);
    }
    const { min, max, alcohol } = ORDERED;
    const profile = { specs: [{ analyteId: 'alcohol', ...alcohol }] };
    call('orders.save', {
      order: order({
        reference: 'A',
        volume: { min, max },
        profile,
        claims: { varieties: ['Merlot'] },
      }),
    });
    const transfers = transfersOf(
      ...Object.entries(RECIPE).map(([id, ml]) => [`T${id}`, 'A', ml / L]),
    );
    const origin = { kind: 'plan', brief: briefOf(session.books.current().cellar()), transfers };
    const destinations = [into('A', [BLEND])];
    await call('sheets.issue', { origin, destinations, transfers, language: 'en' });
    for (const { step } of call('sheets.page', { sheet: 1 }).stages[0].lines) {
      if (step.kind === 'pump') this.steps.set(step.from.id, step.number);
    }
  }

  get inForce() {
    return this.events.filter(({ isCancelled }) => !isCancelled);
  }

  get state() {
    return follow(this.inForce, this.samples, CAPACITY);
  }

  /** Millilitres by source, for the pumpings that are still to do. */
  get left() {
    const isDone = (source) => this.inForce.some(({ step }) => step === this.steps.get(source));
    return Object.entries(RECIPE).filter(([source]) => !isDone(Number(source)));
  }

  play() {
    this.#turn++;
    const deeds = [
      ...Array(4).fill(this.#work),
      ...Array(3).fill(this.#sample),
      ...Array(3).fill(this.#pump),
      ...[this.#correct, this.#correct, this.#cancel, this.#plan, this.#importStock],
      ...[this.#mix, this.#load, this.#nextDay],
    ];
    this.#pick(deeds).call(this);
  }

  #pick = (items) => items[this.random(items.length)];
  #litres = (most) => (1 + this.random(most)) * L;
  #recentDay = () => FIRST_DAY + this.random(this.today - FIRST_DAY + 1);
  #newestId = () => Math.max(...this.session.books.current().cellar().positions.keys());

  /** In the order of entry, unless the day goes by its times or the user says. `null` is last. */
  #placed(event, before) {
    const former = this.events.find(({ id }) => id === event.id);
    if (former?.day === event.day && before === undefined) {
      return this.events.map((other) => (other === former ? event : other));
    }
    const others = this.events.filter((other) => other !== former);
    const isEarlier = ({ day, time, id }) =>
      day < event.day ||
      (day === event.day &&
        (TIMED_DAYS.includes(day) ? time <= event.time : before === null || id < event.id));
    const index = before ? others.indexOf(before) : others.findLastIndex(isEarlier) + 1;
    return others.toSpliced(index, 0, event);
  }

  /** The book must refuse just what cannot be, or else what it has `another` reason to. */
  #attempt(event, write, { before, another = /^$/ } = {}) {
    const events = this.#placed({ id: Infinity, ...event }, before);
    const isPossible =
      follow(
        events.filter((one) => !one.isCancelled),
        [],
        CAPACITY,
      ) !== null;
    const failure = failureOf(write);
    if (another.test(failure?.code ?? '-')) return false;
    expect(failure?.code ?? 'accepted').toMatch(isPossible ? /^accepted/ : /^ledger\./);
    if (!isPossible) return false;
    this.events = events.map((one) => (one.id < Infinity ? one : { ...one, id: this.#newestId() }));
    return true;
  }

  #enter(event, before) {
    const argument = { operation: draftOf(event), before: before?.id };
    this.#attempt(event, () => this.call('operations.add', argument), { before });
  }

  #randomWork(vessel) {
    const source = this.#pick([1, 2, 3, 4, 5].filter((id) => id !== vessel));
    const all = volumeOf(this.state.held(source)) || L;
    const price = 1 + this.#turn / 100;
    const gentle = [
      { draws: { [source]: this.#litres(300) }, loss: this.random(3) * L },
      { out: this.#litres(150) },
      { details: this.#pick([{ price }, { variety: `V${this.#turn}` }]) },
    ];
    if (vessel === BLEND) return this.#pick(gentle);
    return this.#pick([
      ...gentle,
      { draws: { [source]: this.#litres(3000) } },
      { draws: { [source]: all } },
      { level: this.#litres(7000) },
      {
        wine: {
          variety: 'Merlot',
          price: this.#pick([price, price, undefined]),
          volume: this.#litres(2000),
        },
      },
    ]);
  }

  #work() {
    const isBegun = this.left.length < this.steps.size;
    const vessel = 1 + this.random(isBegun ? BLEND : BLEND - 1);
    const event = { vessel, ...this.#randomWork(vessel) };
    const clock = (minutes) => new Date(minutes * 60_000).toISOString().slice(11, 16);
    if (vessel !== BLEND && this.random(4) === 0) {
      const time = clock(100 * this.random(14) + this.#turn);
      return this.#enter({ ...event, day: this.#pick(TIMED_DAYS), time });
    }
    const day = vessel === BLEND ? this.today : this.#recentDay();
    const ofDay = this.inForce.filter((other) => other.day === day);
    const before = this.random(4) === 0 ? this.#pick(ofDay) : undefined;
    this.#enter({ ...event, day, time: this.#pick([null, clock(this.#turn)]) }, before);
  }

  #measure(vessel, day, alcohol, when) {
    const filling = lastFilling(this.inForce, vessel, day);
    const after = when === 'before' ? undefined : filling?.id;
    if (when) {
      const file = `Tank,Date,Alcohol (% vol)\nT${vessel},${march(day)},${alcohol}`;
      this.#import('analyses', file, { sampled: [{ when }] });
    } else {
      this.call('analyses.save', { results: [result(vessel, day, 'alcohol', alcohol)] });
    }
    this.samples.push({ vessel, day, after, alcohol });
  }

  #sample() {
    const [vessel, day] = [1 + this.random(BLEND), this.#recentDay()];
    const earlier = this.inForce.filter((event) => event.day < day);
    const wasFull = follow(earlier, [], CAPACITY).held(vessel).length > 0;
    if (!wasFull && !lastFilling(this.inForce, vessel, day)) return;
    const when = this.#pick([undefined, 'after', wasFull ? 'before' : 'after']);
    this.#measure(vessel, day, 11.5 + (20 * this.random(100) + this.#turn / 10) / 1000, when);
  }

  #isSampled = ({ id }) => this.samples.some(({ after }) => after === id);
  #byHand = () => this.events.filter((one) => one.day > 1 && !one.step && !one.isKept);

  #correct() {
    const former = this.#pick(this.#byHand());
    if (!former || (former.isCancelled && former.time)) return;
    const scale = (volume) => Math.ceil((volume * this.#pick([0.5, 1, 1.5])) / L) * L;
    const { draws, out, wine, time } = former;
    const mayMove = !time && !this.#isSampled(former) && former.vessel !== BLEND;
    const event = {
      ...former,
      ...(draws && {
        draws: Object.fromEntries(Object.entries(draws).map(([id, ml]) => [id, scale(ml)])),
      }),
      ...(out && { out: scale(out) }),
      ...(wine && { wine: { ...wine, volume: scale(wine.volume) } }),
      day: mayMove ? this.#recentDay() : former.day,
      isCancelled: false,
    };
    // Saying a detail again, once it is true anyway, says nothing.
    if (event.details) return;
    const argument = { id: event.id, operation: draftOf(event) };
    this.#attempt(event, () => this.call('operations.correct', argument));
  }

  #cancel() {
    const event = this.#pick(this.#byHand());
    if (!event || this.#isSampled(event)) return;
    const cancel = () => this.call('operations.cancel', { id: event.id });
    this.#attempt({ ...event, isCancelled: true }, cancel);
  }

  #plan() {
    this.call('operations.add', { operation: draftOf({ vessel: 1, day: 31, out: 100 * L }) });
  }

  #import(kind, file, choices) {
    const request = { ...requestOf(kind, file, choices), today: march(this.today) };
    applyImport(this.session.books.current(), request);
  }

  #importStock() {
    const [vessel, level] = [1 + this.random(BLEND - 1), this.#litres(7000)];
    if ([0, level].includes(volumeOf(this.state.held(vessel)))) return;
    const file = `Tank,Capacity (L),Volume (L)\nT${vessel},${CAPACITY / L},${level / L}`;
    const choices = { wines: [{ vessel: `T${vessel}`, from: [`T${vessel}`] }] };
    this.#attempt({ vessel, day: this.today, level }, () => this.#import('stock', file, choices));
  }

  /** Records any pumping of the sheet, corrects it, or takes it back. */
  #pump() {
    const [source, step] = this.#pick([...this.steps]);
    const former = this.events.find((event) => event.step === step);
    const isDone = former !== undefined && !former.isCancelled;
    const isFixed = former && this.#isSampled(former);
    const volume = RECIPE[source] + this.#pick([0, 0, -60, 40, 200]) * L;
    const day = isFixed ? former.day : this.#recentDay();
    const isCancelled = isDone && !isFixed && this.random(4) === 0;
    const done = {
      ...(former && { id: former.id }),
      vessel: BLEND,
      day,
      draws: { [source]: volume },
      step,
    };
    const entry = isCancelled ? null : { date: march(day), volume };
    const write = () =>
      this.call(isDone ? 'sheets.correct' : 'sheets.record', {
        sheet: 1,
        revision: 1,
        step,
        entry,
      });
    const event = isCancelled ? { ...former, isCancelled } : done;
    this.#attempt(event, write, {
      before: isDone ? undefined : null,
      another: /^sheet\.step(TooLate|BuiltOn)/,
    });
  }

  #mix() {
    if (this.isMixed || this.left.length > 0) return;
    const level = this.#pick([undefined, volumeOf(this.state.held(BLEND)) - this.#litres(200)]);
    const entry = { date: march(this.today), volume: level, isMeasured: level !== undefined };
    const key = { sheet: 1, revision: 1, step: this.steps.size + 1 };
    const event = { vessel: BLEND, day: this.today, level, isKept: true, isCancelled: !level };
    this.isMixed = this.#attempt(event, () => this.call('sheets.record', { ...key, entry }));
  }

  #load() {
    if (!this.isMixed) return;
    const out = this.#litres(200);
    const load = {
      sheet: 1,
      orderId: 1,
      date: march(this.today),
      isLast: false,
      acceptsDepartures: true,
    };
    const write = () =>
      this.call('sheets.dispatch', { ...load, draws: [{ vesselId: BLEND, volume: out }] });
    this.#attempt({ vessel: BLEND, day: this.today, out, isLoad: true, isKept: true }, write);
  }

  #nextDay() {
    this.session.clock.now = new Date(`${march(++this.today)}T12:00:00`);
  }
}
