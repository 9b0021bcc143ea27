import { toShownUnit } from '../../../domain/book/analyte.ts';
import { addDays } from '../../../domain/book/days.ts';
import type { AnalysisResult, ResultKey } from '../../../domain/book/result.ts';
import type { Effect } from '../../../domain/importing/changes.ts';
import { saveResult } from '../../store/results.ts';
import type { ImportContext } from '../layout/table.ts';
import type { RowReader } from '../rows/row-reader.ts';
import { analyteSteps, isNear, NO_STEP, type Step } from '../steps.ts';
import { inBookUnit } from './levels.ts';
import type { Measurement } from './read-analyses.ts';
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

const keyOf = ({ vesselId, date, analyteId }: ResultKey): string =>
  `${vesselId} ${date} ${analyteId}`;

export function resultSteps(measurements: readonly Measurement[], context: ImportContext): Step[] {
  const { cellar, findings, today } = context;
  const holdings = new Map(cellar.holdings.map((held) => [held.vessel.code, held]));
  const kept = new Map(cellar.results.map((result) => [keyOf(result), result]));
  const tomorrow = addDays(today, 1);

  const steps = measurements.map((measurement): Step => {
    const { reader, column, analyte, sample, date, qualifier = null } = measurement;
    const held = holdings.get(sample);
    const value = inBookUnit(reader, column, analyte, measurement);
    if (!held || value === undefined) return NO_STEP;
    const result: AnalysisResult = {
      vesselId: held.vessel.id,
      analyteId: analyte.id,
      date,
      value,
      qualifier,
    };
    const former = kept.get(keyOf(result));
    if (former && isNear(former.value, value) && former.qualifier === qualifier) return NO_STEP;

    if (date > tomorrow)
      findings.note(reader.place(), { code: 'futureDate', params: { day: date } });
    if (!held.lot) findings.note(reader.place(), { code: 'emptyVessel', params: { code: sample } });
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
    return { changes: [{ subject: sample, effect }], write: (db) => saveResult(db, result) };
  });
  return [
    ...analyteSteps(
      measurements.map(({ analyte }) => analyte),
      context,
    ),
    ...steps,
  ];
}
