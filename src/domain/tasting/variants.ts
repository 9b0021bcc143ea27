import { cached } from '../collections.ts';
import type { Assessment } from '../plan/assess.ts';
import { optimalityGap, type Transfer } from '../plan/plan.ts';
import type { Planning } from '../planning/planning.ts';
import type { Problem } from '../problem/schema.ts';
import { keepTransfers, type KeptTransfers } from '../scenario/kept-transfers.ts';
import { MOST_VARIANTS, type Notebook, type Variant } from '../scenario/notebook.ts';
import { identityOf, referencesOf } from '../scenario/references.ts';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** A to Z, then AA, AB and so on. */
export function letterOf(number: number): string {
  const rounds = Math.floor(number / LETTERS.length);
  return (rounds > 0 ? letterOf(rounds - 1) : '') + LETTERS.charAt(number % LETTERS.length);
}

/** A plan that may be worth tasting. */
export interface Candidate {
  readonly origin: Variant['origin'];
  readonly transfers: readonly Transfer[];
  readonly wine?: string;
  readonly without?: readonly string[];
}

const signatures = new WeakMap<KeptTransfers, string>();

/** The same for the same blends, whatever their order and the solver's last digits. */
export function signatureOf(transfers: KeptTransfers): string {
  const routeOf = ({ from, to, volume }: KeptTransfers[number]): string =>
    JSON.stringify([identityOf(from), identityOf(to), volume.toPrecision(7)]);
  return cached(signatures, transfers, () => transfers.map(routeOf).sort().join());
}

/** The variant that a candidate is already, or else the one that it would become. */
export function variantFor(
  planning: Planning,
  { variants }: Notebook,
  candidate: Candidate,
): Variant {
  const { wines, tanks } = referencesOf(planning);
  const transfers = keepTransfers(planning, candidate.transfers);
  const signature = signatureOf(transfers);
  const wine = candidate.wine === undefined ? null : wines.referenceTo(candidate.wine);
  const known = variants.find((variant) => signatureOf(variant.transfers) === signature);
  if (known) {
    const isForSameWine = !known.wine || (wine && identityOf(wine) === identityOf(known.wine));
    return isForSameWine ? known : { ...known, wine: null };
  }
  return {
    number: Math.max(-1, ...variants.map(({ number }) => number)) + 1,
    origin: candidate.origin,
    wine,
    without: sparedBy(candidate).map((tank) => tanks.referenceTo(tank)),
    transfers,
    notes: '',
  };
}

/** Of the tanks that it was denied, those that reach it by no other wine or pre-blend. */
function sparedBy({ without = [], transfers, wine }: Candidate): string[] {
  const sourcesOf = (blend: string | undefined): string[] =>
    transfers.filter(({ to }) => (blend ?? to) === to).map(({ from }) => from);
  const drawn = new Set(sourcesOf(wine).flatMap((from) => [from, ...sourcesOf(from)]));
  return without.filter((tank) => !drawn.has(tank));
}

/** Adds a variant, or replaces the one of its number. `undefined` if the notebook is full. */
export function withVariant(notebook: Notebook, variant: Variant): Notebook | undefined {
  const index = notebook.variants.findIndex(({ number }) => number === variant.number);
  if (index >= 0) return { ...notebook, variants: notebook.variants.with(index, variant) };
  if (notebook.variants.length >= MOST_VARIANTS) return undefined;
  return { ...notebook, variants: [...notebook.variants, variant] };
}

export function withoutVariants(notebook: Notebook, numbers: readonly number[]): Notebook {
  const { variants, preferred } = notebook;
  return {
    ...notebook,
    variants: variants.filter(({ number }) => !numbers.includes(number)),
    preferred: preferred !== null && numbers.includes(preferred) ? null : preferred,
  };
}

/** How much worse a plan is than another: 0 within the precision of a proof, and below if better. */
export function shortfall({ objective }: Problem, plan: Assessment, best: Assessment): number {
  const difference = plan.objective - best.objective;
  return Math.abs(difference) <= optimalityGap(objective, best.objective) ? 0 : difference;
}
