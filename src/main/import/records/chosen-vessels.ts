import { codeKey } from '../../../domain/book/names.ts';
import type { ImportContext } from '../context.ts';
import { VesselFinder } from '../recognition/vessel-finder.ts';

/** Gives the code that the user has given to a name in the file. A new vessel has its own name. */
export function chosenVessels({
  choices,
  cellar,
  findings,
}: ImportContext): (name: string) => string | undefined {
  const finder = VesselFinder.of(cellar);
  const codes = new Map<string, string>();
  for (const { name, vessel } of choices.vessels ?? []) {
    const code = finder.withCode(vessel)?.code;
    if (code === undefined && codeKey(vessel) !== codeKey(name)) {
      findings.fault({}, { code: 'unknownVessel', params: { vessel } });
    }
    codes.set(codeKey(name), code ?? name);
  }
  return (name) => (codes.size > 0 ? codes.get(codeKey(name)) : undefined);
}
