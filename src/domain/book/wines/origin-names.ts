import { once } from '../../collections.ts';
import { nameKey } from '../names.ts';

/** An `appellation` is a PDO or a viticultural area. An `indication` is a PGI, a state or a county. */
export const ORIGIN_KINDS = ['appellation', 'indication', 'country'] as const;
export type OriginKind = (typeof ORIGIN_KINDS)[number];

export interface OriginName {
  /** The same for every way of writing one place. */
  readonly place: string;
  /** `null` if the name does not tell. */
  readonly kind: OriginKind | null;
}

/** Patterns over plain words, which have no capitals, accents or punctuation. */
const DESIGNATIONS = {
  appellation: [
    "appellation(?: d'origine)?(?: controlee| protegee)",
    "appellation d'origine",
    'protected designation of origin',
    'denominazione di origine(?: controllata(?: e garantita)?| protetta)?',
    "denominacion? (?:de origen|d'origen)(?: calificada| qualificada| protegida)?",
    'denominacao de origem(?: controlada| protegida)?',
    'geschutzte ursprungsbezeichnung',
    '(?:american )?viticultural area',
    'aoc|aop|ac|pdo|dop|docg|doca|doc|doq|do|dac|gu|ava',
  ],
  indication: [
    'indication geographique(?: protegee)?',
    '(?:protected )?geographical indication',
    'indicazione geografica(?: tipica| protetta)?',
    'indica(?:cion|cao) geografica(?: protegida)?',
    'geschutzte geogra(?:f|ph)ische angabe',
    'vin de pays|vino de la tierra|vinho regional|landwein',
    'igp|pgi|igt|gi|ig|gga|vdp|vdlt',
  ],
};

const AT_EITHER_END = (['appellation', 'indication'] as const).map((kind) => {
  const words = DESIGNATIONS[kind].join('|');
  const pattern = new RegExp(`^(?:${words})(?: (?:de la |de l'|des? |du )?|$)| (?:${words})$`);
  return { kind, pattern };
});

/** A label may give the name on its own first. */
const AROUND = /^(?:.+ )?appellation (?!d'origine )(.+?)(?: d'origine)? (?:controlee|protegee)$/;
/** The wine of Pays d'Oc was Vin de pays d'Oc, which is not the wine of a place called "d'Oc". */
const ELIDED_PAYS = /^(?:vin de pays|vdp|igp) (?=d')/;
const OF_COUNTRY =
  /^(?:(?:vin|vino|vinho|wine|wein|produit|product|produce|produced) (?:de la |de l'|d'|(?:de|du|des|di|of the|of|in|aus) )|vsig )| (?:vsig|wine)$/;
/** Whatever stands beside it, such wine has given up any smaller origin. */
const VIN_DE_FRANCE = /^(?:vin de france|vdf)\b|\b(?:vin de france|vdf)$/;

/** Those that make wine. Georgia is left out, being a state too. */
const COUNTRY_CODES =
  'AL AM AR AT AU BA BE BG BO BR CA CH CL CN CY CZ DE DK DZ ES FR GB GR HR HU IL IN IT JP LB LU ' +
  'MA MD ME MK MT MX NL NZ PE PL PT RO RS RU SE SI SK TN TR UA US UY ZA';
const NAMING_LANGUAGES = ['en', 'fr', 'es', 'it', 'de', 'pt'];

const US_STATES = new Set(
  (
    'alabama,alaska,arizona,arkansas,california,colorado,connecticut,delaware,florida,hawaii,idaho,' +
    'illinois,indiana,iowa,kansas,kentucky,louisiana,maryland,massachusetts,michigan,minnesota,' +
    'mississippi,missouri,montana,nebraska,nevada,new hampshire,new jersey,new mexico,new york,' +
    'north carolina,north dakota,ohio,oklahoma,oregon,pennsylvania,rhode island,south carolina,' +
    'south dakota,tennessee,texas,utah,vermont,virginia,washington,west virginia,wisconsin,wyoming'
  ).split(','),
);

function plainWords(name: string): string {
  return nameKey(name)
    .replace(
      /\b(?:(?:[a-z]\.)+[a-z]{1,2}\b\.?|(?:[a-z]\. ?){2,})/g,
      (initials) => ` ${initials.replace(/[. ]/g, '')} `,
    )
    .replace(/[.,;:/()[\]"«»“”]/g, ' ')
    .replace(/' /g, "'")
    .replace(/\bst(e?)\b/g, 'saint$1')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The English name of each country, by its name in any of the languages of wine. */
const countries = once(() => {
  const namers = NAMING_LANGUAGES.map((one) => new Intl.DisplayNames(one, { type: 'region' }));
  const named = COUNTRY_CODES.split(' ').map((code) =>
    namers.map((namer) => plainWords(namer.of(code) ?? code)),
  );
  named.push(['united states', 'united states of america', 'us', 'usa', 'america', 'american']);
  return new Map(named.flatMap((names) => names.map((name) => [name, names[0]] as const)));
});

/** Parts "AOC Bordeaux", "Rioja D.O.Ca." or "Vin de France" into a place and a kind of origin. */
export function readOriginName(name: string): OriginName {
  const words = plainWords(name);
  if (VIN_DE_FRANCE.test(words)) return { place: 'france', kind: 'country' };
  const country = countries().get(words.replace(OF_COUNTRY, ''));
  if (country) return { place: country, kind: 'country' };

  const kinds = new Set<OriginKind>(AROUND.test(words) ? ['appellation'] : []);
  let place = words.replace(AROUND, '$1').replace(ELIDED_PAYS, 'igp pays ');
  for (let before = ''; before !== place;) {
    before = place;
    for (const { kind, pattern } of AT_EITHER_END) {
      if (pattern.test(place)) kinds.add(kind);
      place = place.replace(pattern, '');
    }
  }
  // A name that gives both kinds, as "AOP/IGP Corse" does, is neither of them.
  if (kinds.size > 1) return { place: words, kind: null };
  const isDistrict = place.endsWith(' county') || US_STATES.has(place.replace(/ state$/, ''));
  const [kind = isDistrict ? 'indication' : null] = kinds;
  return { place: place || words, kind };
}
