import { fold } from '../cells/text.ts';

/** Its runs of letters and of digits, and the signs that tell `A+` from `A`. */
export function piecesOf(name: string): string[] {
  const text = fold(name).replace(/\bn[°o]\.?(?= ?\d)/g, ' ');
  return text.match(/\p{L}+|\p{N}+|[^\p{L}\p{N} _.,:/\\#()-]/gu) ?? [];
}

const isNumber = (piece = ''): boolean => /^\d/.test(piece);

const VESSEL_WORD =
  /^(tank|tk|vat|vessel|cuve|cuv|vasca|serbatoio|deposito|dep|tanque|cuba|behalter)$/;

/** Whether a folded word only says that a vessel's number follows. */
export const isVesselWord = (word: string): boolean => VESSEL_WORD.test(word);

/** `T-01`, `t 1` and `T1` have one key. `3.1`, `3.10` and `31` have three, as have `0010` and `10`. */
export function spellingKey(pieces: readonly string[]): string {
  const key = pieces.map((piece, index) => {
    if (!isNumber(piece) || index === 0) return piece;
    return isNumber(pieces[index - 1]) ? `.${piece}` : piece.replace(/^0+(?=\d)/, '');
  });
  return key.join('');
}

const lotPieces = (name: string): string[] =>
  piecesOf(name).map((piece) => piece.replace(/^20(?=[0-4]\d$)/, ''));

/** A vintage may have two digits or four. */
export const lotKey = (name: string): string => spellingKey(lotPieces(name)) || name;

const SHORTEST_MISSPELT = 6;

/** One letter is added or changed inside a long word. At either end it would name another lot. */
function isMisspelt(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (isNumber(a) || long.length < SHORTEST_MISSPELT) return false;
  let at = 0;
  while (at < short.length && short[at] === long[at]) at++;
  const rest = long.slice(at + 1);
  return at > 0 && rest !== '' && [short.slice(at), short.slice(at + 1)].includes(rest);
}

function agreeByPiece(a: string, b: string, agree: (a: string, b: string) => boolean): boolean {
  const [first, second] = [lotPieces(a), lotPieces(b)];
  return (
    first.length === second.length &&
    first.every((piece, index) => piece === second[index] || agree(piece, second[index] ?? ''))
  );
}

export function isSameLotName(a: string, b: string): boolean {
  return a === b || lotKey(a) === lotKey(b) || agreeByPiece(a, b, isMisspelt);
}

/** As `CH-25-A` and `CH-25-B`: one way of naming lots gave both, so they name two lots. */
export function areOfOneSeries(a: string, b: string): boolean {
  const isLoneWord = /^\p{L}+$/u.test(a);
  return !isLoneWord && agreeByPiece(a, b, (first, second) => isNumber(first) === isNumber(second));
}

/** As `CH-25-A` and `CH-25-A Reserve`. */
export function addsWords(a: string, b: string): boolean {
  const [short = [], long = []] = [a, b].map(lotPieces).sort((x, y) => x.length - y.length);
  const isWord = (piece: string): boolean => !isNumber(piece) && piece.length > 2;
  return (
    long.length > short.length &&
    short.every((piece) => long.includes(piece)) &&
    long.every((piece) => short.includes(piece) || isWord(piece))
  );
}

/** As `26 Chard Estate` and `26 Chardonnay Estate`. `CAB` and `CABF` may be two lots. */
export function abridgesWords(a: string, b: string): boolean {
  const abridges = (short: string, long: string): boolean =>
    !isNumber(short) &&
    short.length > 2 &&
    long.length > short.length + 2 &&
    long.startsWith(short);
  return agreeByPiece(a, b, (x, y) => abridges(x, y) || abridges(y, x));
}

/** As `Cab Sauv` and `Cabernet Sauvignon`, or `Chardonay` and `Chardonnay`. */
export function isSameVariety(a: string, b: string): boolean {
  const abridges = (short: string, long: string): boolean =>
    short.length > 2 && long.startsWith(short);
  return agreeByPiece(a, b, (x, y) => isMisspelt(x, y) || abridges(x, y) || abridges(y, x));
}
