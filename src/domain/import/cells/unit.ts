import { CURRENCY } from '../../units.ts';
import { fold } from './text.ts';

const SPELLINGS: readonly (readonly [unit: string, pattern: RegExp])[] = [
  ['L', /^(l|lts?|ltrs?|lit(re|er|ro)s?|litri)$/],
  ['hL', /^(hls?|hectos?|(he[ck]|et)tolit((re|er|ro)s?|ri))$/],
  ['kL', /^(kls?|kilolit(re|er)s?|m3)$/],
  ['gal', /^(us)?(gals?|gallons?|galon(es)?|gallon[ei]n?)(us)?$/],
  ['% vol', /^(%(alc\/|by)?vol(ume)?|%v\/?v|v\/v%?|vol-?%|%?abv|%vol\/vol|°|ml\/100ml|pctvol)$/],
  ['%', /^(%|pct|percent(age)?|pourcent(age)?)$/],
  ['g/L', /^(gr?\/?(l|dm3|lit(re|er))(-1)?|gpl|mg\/ml)$/],
  ['g/100 mL', /^(g\/?100ml|g\/dl|%w\/v|%m\/v)$/],
  ['g/hL', /^g\/hl$/],
  ['mg/L', /^(mg\/?(l|dm3|lit(re|er))(-1)?|ppm|[μu]g\/ml)$/],
  ['mg/100 mL', /^(mg\/?100ml|mg\/dl)$/],
  ['µg/L', /^((μ|u|mc|micro)g\/?l(-1)?|ppb|ng\/ml)$/],
  ['ng/L', /^(ng\/?l(-1)?|ppt)$/],
  ['meq/L', /^(meq?\/?l(-1)?)$/],
  ['g/mL', /^(g\/?(ml|cm3|cc)|kg\/(l|dm3))$/],
  ['kg/m³', /^kg\/?m3$/],
  ['°Bx', /^°(bx|brix|b)$/],
  ['°C', /^°c$/],
  ['°F', /^°f$/],
  ['NTU', /^ntu$/],
  ['', /^(au|ua|abs|ph|(ph)?unite?s?(ph)?|su|sansunite|none|-+)$/],
];

const ACIDS = [
  ['H2SO4', /h2so4|s[uo]l(f|ph)[uo]ri(co?|que)|schwefelsae?ure/],
  ['tartaric', /tartarico?|tartrique|weinsae?ure|\btart\b|h2t|th2|c4h6o6/],
  ['acetic', /aceti(co?|que)|essigsae?ure|ch3cooh|\bhac\b/],
] as const;

const FILLERS =
  /\b(as|als|en|em|in|of|de|di|eq|equiv|acid[eo]?|ac|exprimee?|expressed|ber|berechnet|so2|ht)\b|\bd'|(at|a|@) ?20 ?°? ?c\b/g;
const MONEY = /(\b(us|au?|nz|ca?))?\p{Sc}|\b(eur|euros?|usd|aud|nzd|cad|chf|gbp|zar|dollars?)\b/gu;
const CENTS_A_LITRE = /^\(?(?:c|¢|cts?|cents?|centimes?) ?(?:\/|per|par) ?l(?:it(?:re|er))?\)?$/;
const LONGEST_UNIT = 60;

const spelled = (text: string): string | undefined =>
  SPELLINGS.find(([, pattern]) => pattern.test(text))?.[0];

/**
 * The book's spelling of a unit, such as `g/L H2SO4` for "g(H₂SO₄)/l" or `¤/hL` for "€ par hl".
 * It is empty for a pure number, and `undefined` if the text is no known unit.
 */
export function readUnit(written: string): string | undefined {
  if (written.length > LONGEST_UNIT) return undefined;
  const folded = fold(written).replaceAll('_', ' ');
  if (CENTS_A_LITRE.test(folded)) return `${CURRENCY}/hL`;
  if (folded.includes('¢')) return undefined;
  const acid = ACIDS.find(([, pattern]) => pattern.test(folded));
  const text = folded
    .replace(acid?.[1] ?? '', ' ')
    .replace(FILLERS, '')
    .replace(MONEY, CURRENCY)
    .replace(/\b(per|par|por|pro|au(?= \w))\b|\ba l'/g, '/')
    .replace(/[\s()[\].,:·^]/g, '');

  if (text === CURRENCY) return CURRENCY;
  const per = /^¤\/?(.+)$|^\/(.+)$/.exec(text);
  if (per) {
    const volume = spelled(per[1] ?? per[2] ?? '') ?? '';
    return ['L', 'hL', 'kL', 'gal'].includes(volume) ? `${CURRENCY}/${volume}` : undefined;
  }
  if (!acid) return spelled(text);
  const unit = text === '' ? 'g/L' : spelled(text);
  if (unit === undefined || unit === 'meq/L') return unit;
  return `${unit === '%' ? 'g/100 mL' : unit} ${acid[0]}`;
}
