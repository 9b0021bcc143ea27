import { codeKey } from '../../book/names.ts';
import { isSame } from '../../collections.ts';
import type { ImportAnswer } from '../../failures/import-questions.ts';
import type { VolumeUnit } from '../../units.ts';
import { hasResults, isSteady, isUnlisted, type ComparedVessel } from './compared.ts';
import type { Flows } from './flows.ts';
import { isSameLotName, lotKey } from './spelling.ts';
import type { Happening, StockEvent } from './story.ts';

const codesOf = (vessels: Iterable<ComparedVessel>): string[] =>
  [...vessels].map(({ code }) => code);

/** Says where a vessel's wine is from: itself, other vessels, or none for a new wine. */
export function wineAnswer(vessel: string, from: string[]): ImportAnswer {
  const choices = { wines: [{ vessel, from }] };
  if (from.length === 0) return { meaning: { code: 'newWine' }, choices };
  if (from.length > 1) return { meaning: { code: 'blendOf', params: { from } }, choices };
  if (from[0] === vessel) return { meaning: { code: 'sameWine' }, choices };
  return { meaning: { code: 'rackedFrom', params: { from } }, choices };
}

function alternativesFor(vessel: ComparedVessel, flows: Flows): ImportAnswer[] {
  const taken = flows.toppedUp.has(vessel)
    ? undefined
    : codesOf(flows.portionsOf(vessel).keys()).sort();
  return [...flows.alternativesOf(vessel), ...(vessel.lot ? [[vessel]] : []), []]
    .map(codesOf)
    .filter((from) => !isSame(from.toSorted(), taken))
    .map((from) => wineAnswer(vessel.code, from));
}

type Told = [Happening['counted'], StockEvent?];

function movedInto(vessel: ComparedVessel, flows: Flows): Told {
  const portions = [...flows.portionsOf(vessel).keys()];
  const sources = flows.sourcesOf(vessel);
  const lots = new Set(
    portions.map((source) => (source.lot?.name ? lotKey(source.lot.name) : source)),
  );
  const to = vessel.code;
  if (lots.size > 1)
    return ['blended', { code: 'blended', params: { from: codesOf(portions), to } }];
  const isPart = sources.some(
    (source) =>
      flows.keepsWine(source) ||
      flows.drawnFrom(source) > (flows.portionsOf(vessel).get(source) ?? 0),
  );
  return ['racked', { code: isPart ? 'split' : 'racked', params: { from: codesOf(sources), to } }];
}

function keptIn(vessel: ComparedVessel, flows: Flows, unit: VolumeUnit): Told | undefined {
  const { code, lot, stated, was, now } = vessel;
  const volumes = { vessel: code, from: was, to: now, unit };
  if (flows.toppedUp.has(vessel)) return ['toppedUp', { code: 'toppedUp', params: volumes }];
  if (lot?.name && stated.name && codeKey(lot.name) !== codeKey(stated.name)) {
    const params = { vessel: code, from: lot.name, to: stated.name };
    return [
      'renamed',
      { code: isSameLotName(lot.name, stated.name) ? 'lotRespelt' : 'renamed', params },
    ];
  }
  if (['near', 'other'].includes(flows.likeness(lot, vessel))) {
    return ['redescribed', { code: 'redescribed', params: { vessel: code } }];
  }
  if (now === was || flows.drawnFrom(vessel) > 0) return undefined;
  const isNamed = lot?.name && stated.name;
  const isGuess =
    flows.alternativesOf(vessel).length > 0 || (!isSteady(vessel) && (now > was || !isNamed));
  return isGuess ? ['gauged', { code: 'gauged', params: volumes }] : ['gauged'];
}

function toldOf(vessel: ComparedVessel, flows: Flows, unit: VolumeUnit): Told | undefined {
  const { code, lot, stated, was, now } = vessel;
  if (now === 0) {
    if (was === 0 || flows.drawnFrom(vessel) > 0) return undefined;
    return ['emptied', { code: 'emptied', params: { vessel: code, from: was, unit } }];
  }
  if (flows.sourcesOf(vessel).length > 0) return movedInto(vessel, flows);
  if (flows.keepsWine(vessel)) return keptIn(vessel, flows, unit);
  const params = { vessel: code, lot: stated.name ?? null };
  if (!lot || flows.drawnFrom(vessel) > 0) return ['newWine', { code: 'newWine', params }];
  const replaced = { ...params, former: lot.name, hadResults: hasResults(vessel) };
  return ['newWine', { code: 'otherWine', params: replaced }];
}

/** What has become of each vessel that the file lists, with the other ways to read it. */
export function happeningsOf(
  vessels: readonly ComparedVessel[],
  flows: Flows,
  unit: VolumeUnit,
): Happening[] {
  const isFirstStock = flows.vessels.every(({ lot }) => !lot);
  return vessels.flatMap((vessel) => {
    const [counted, event] = (isUnlisted(vessel) ? undefined : toldOf(vessel, flows, unit)) ?? [];
    if (!counted) return [];
    if (!event || isFirstStock) return { counted };
    if (vessel.now === 0) return { counted, line: { event, alternatives: [] } };
    return {
      counted,
      line: { event, vessel: vessel.code, alternatives: alternativesFor(vessel, flows) },
    };
  });
}
