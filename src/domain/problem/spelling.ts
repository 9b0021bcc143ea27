import { closest, distance } from 'fastest-levenshtein';

/** The known name that `name` is probably a misspelling of. */
export function suggest(name: string, known: readonly string[]): string | undefined {
  const others = known.filter((candidate) => candidate !== name);
  if (others.length === 0) return undefined;
  const best =
    others.find((candidate) => candidate.toLowerCase() === name.toLowerCase()) ??
    closest(name, others);
  const allowedEdits = Math.min(2, Math.floor(name.length / 3));
  return distance(name.toLowerCase(), best.toLowerCase()) <= allowedEdits ? best : undefined;
}
