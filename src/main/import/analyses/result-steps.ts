import { toShownUnit } from '../../../domain/book/analyte.ts';
import { addDays } from '../../../domain/book/days.ts';
import type { ResultDraft } from '../../../domain/book/result.ts';
import { Samples } from '../../../domain/book/samples.ts';
import type { Effect } from '../../../domain/import/changes.ts';
import { enterResult } from '../../store/results.ts';
import type { ImportContext } from '../layout/table.ts';
import type { RowReader } from '../rows/row-reader.ts';
import { analyteSteps, isNear, NO_STEP, type Step } from '../steps.ts';
import { inBookUnit } from './levels.ts';
import type { Measurement } from './read-analyses.ts';
import { sampledWine } from './sampled-wine.ts';
import { VesselFinder } from './vessel-finder.ts';

/** The measurements whose sample names one vessel of the book, each under that vessel's code. */
export function ofKnownVessels(
  measurements: readonly Measurement[],
  { cellar, findings }: ImportContext,
): Measurement[] {
  const finder = VesselFinder.of(cellar);
  const reported = new Set<RowReader>();
  const known = measurements.flatMap((measurement) => {
    const { sample, reader } = measurement;
    const codes = finder.find(sample).map(({ code }) => code);
    const [code] = codes;
    if (code !== undefined && codes.length === 1)
      return [code === sample ? measurement : { ...measurement, sample: code }];
    if (!reported.has(reader)) {
      reader.skip(
        code === undefined
          ? { code: 'unknownVessel', params: { sample } }
          : { code: 'severalVessels', params: { sample, codes } },
      );
    }
    reported.add(reader);
    return [];
  });
  const [first] = measurements;
  if (first && known.length === 0)
    findings.fault({}, { code: 'noKnownVessel', params: { sample: first.sample } });
  return known;
}

export function resultSteps(measurements: readonly Measurement[], context: ImportContext): Step[] {
  const { cellar, findings, today } = context;
  const vesselIds = new Map(cellar.vessels.map(({ code, id }) => [code, id]));
  const samples = new Samples(cellar);
  const tomorrow = addDays(today, 1);

  const stepsOfSample = (sample: readonly Measurement[]): Step[] => {
    const [first] = sample;
    const vesselId = first && vesselIds.get(first.sample);
    if (!first || vesselId === undefined) return [];
    const { date, reader } = first;
    const read = sample.flatMap((measurement) => {
      const { column, analyte, qualifier = null } = measurement;
      const value = inBookUnit(measurement.reader, column, analyte, measurement);
      if (value === undefined) return [];
      return [{ measurement, draft: { vesselId, analyteId: analyte.id, date, value, qualifier } }];
    });
    const drafts = read.map(({ draft }) => draft);
    const wine = sampledWine(first, vesselId, drafts, samples, context);
    if (wine === undefined) return [];
    const after = wine?.operation.id ?? null;
    const steps = read.map(({ measurement, draft }) =>
      stepFor(measurement, { ...draft, after }, samples),
    );
    if (steps.every((step) => step === NO_STEP)) return [NO_STEP];
    if (date > tomorrow)
      findings.note(reader.place(), { code: 'futureDate', params: { day: date } });
    if (!cellar.sampling.heldWineOn(vesselId, date))
      findings.note(reader.place(), { code: 'emptyVessel', params: { code: first.sample } });
    return steps;
  };
  const bySample = Map.groupBy(measurements, ({ sample, date }) => `${date} ${sample}`);
  return [
    ...analyteSteps(
      measurements.map(({ analyte }) => analyte),
      context,
    ),
    ...[...bySample.values()].flatMap(stepsOfSample),
  ];
}

function stepFor({ sample, analyte }: Measurement, draft: ResultDraft, samples: Samples): Step {
  const { date, value, qualifier } = draft;
  const former = samples.named(draft).at(-1);
  if (former && isNear(former.value, value) && former.qualifier === qualifier) return NO_STEP;
  const params = {
    analyte: analyte.names,
    date,
    value: toShownUnit(analyte, value),
    qualifier,
    unit: analyte.shownUnit,
  };
  const effect: Effect = former
    ? { code: 'resultChanged', params: { ...params, former: toShownUnit(analyte, former.value) } }
    : { code: 'resultAdded', params };
  return { changes: [{ subject: sample, effect }], write: (db) => enterResult(db, samples, draft) };
}
