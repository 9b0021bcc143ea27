// A cellar that shares no code with the book. A vessel is a list of parcels of wine, each of which
// keeps its own variety, cost and alcohol. Everything is worked out from the start each time.

const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);
export const volumeOf = (parcels) => Math.round(sum(parcels, ({ volume }) => volume));

/** `volume` of the same wine. */
export function portionOf(parcels, volume) {
  const ratio = volume / sum(parcels, (parcel) => parcel.volume);
  return volume > 0 ? parcels.map((parcel) => ({ ...parcel, volume: parcel.volume * ratio })) : [];
}

/** By volume; `undefined` if any litre lacks it. */
export function meanOf(parcels, field) {
  const mean =
    sum(parcels, (one) => one.volume * (one[field] ?? NaN)) / sum(parcels, (one) => one.volume);
  return Number.isNaN(mean) ? undefined : mean;
}

export const shareOf = (parcels, variety) =>
  meanOf(
    parcels.map((parcel) => ({ ...parcel, share: Number(parcel.variety === variety) })),
    'share',
  );

const fills = (event, vessel) => event.vessel === vessel && ('draws' in event || 'wine' in event);
const touches = (event, vessel) => event.vessel === vessel || vessel in (event.draws ?? {});

/**
 * `events` are in the order in which they happened. A sample is taken at the start of its day, or
 * just after the event that it names. Gives `null` if a vessel is overdrawn or overfilled.
 */
export function follow(events, samples, capacity) {
  const vessels = new Map();
  const loads = [];
  const held = (vessel) => vessels.get(vessel) ?? [];
  const mark = (vessel, fields) =>
    vessels.set(
      vessel,
      held(vessel).map((parcel) => ({ ...parcel, ...fields })),
    );
  /** Loads that left unmeasured, from a vessel that has not been filled since. */
  let unmeasured = [];
  const measure = (vessel, alcohol, day) => {
    mark(vessel, { alcohol, sample: {} });
    for (const load of unmeasured.filter((one) => one.vessel === vessel && day <= one.day + 7)) {
      for (const parcel of load.gone) parcel.alcohol = alcohol;
    }
    unmeasured = unmeasured.filter((load) => load.vessel !== vessel);
  };
  let isPossible = true;
  const take = (vessel, volume) => {
    const wine = held(vessel);
    isPossible &&= volume <= volumeOf(wine);
    vessels.set(vessel, portionOf(wine, volumeOf(wine) - volume));
    return wine;
  };

  const days = [...new Set([...events, ...samples].map(({ day }) => day))].sort((a, b) => a - b);
  for (const today of days) {
    const work = events.filter(({ day }) => day === today);
    // A result that is entered again replaces the former one.
    const ofDay = samples.filter(({ day }) => day === today);
    const taken = [...new Map(ofDay.map((one) => [`${one.vessel} ${one.after}`, one])).values()];
    const waiting = new Map();
    for (const { vessel, alcohol } of taken.filter(({ after }) => !after)) {
      if (held(vessel).length > 0) measure(vessel, alcohol, today);
      else waiting.set(vessel, alcohol);
    }
    for (const [index, event] of work.entries()) {
      const { vessel, wine, draws = {}, out, level, details, loss = 0 } = event;
      if (details || level > 0) isPossible &&= held(vessel).length > 0;
      if (details) mark(vessel, details);
      if (level !== undefined) vessels.set(vessel, portionOf(held(vessel), level));
      if (out) {
        const gone = portionOf(take(vessel, out), out);
        if (event.isLoad) loads.push(gone);
        const isMeasured = gone.every(({ sample }) => sample && sample === gone[0].sample);
        if (event.isLoad && !isMeasured) unmeasured.push({ vessel, day: today, gone });
      }
      unmeasured = unmeasured.filter((load) => !fills(event, load.vessel));
      const drawn = Object.entries(draws).flatMap(([source, volume]) =>
        portionOf(take(Number(source), volume + loss), volume),
      );
      vessels.set(vessel, [...held(vessel), ...drawn, ...(wine ? [wine] : [])]);
      if (!isPossible || volumeOf(held(vessel)) > capacity) return null;

      const next = work.slice(index + 1).find((other) => touches(other, vessel));
      if (fills(event, vessel) && waiting.has(vessel) && !(event.step && next?.step)) {
        measure(vessel, waiting.get(vessel), today);
        waiting.delete(vessel);
      }
      for (const { alcohol } of taken.filter(({ after }) => after === event.id)) {
        measure(vessel, alcohol, today);
      }
    }
  }
  return { held, loads };
}

export const lastFilling = (events, vessel, day) =>
  events.findLast((event) => event.day === day && fills(event, vessel));
