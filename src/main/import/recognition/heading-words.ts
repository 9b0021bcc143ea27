import { termsOf } from '../../../domain/import/cells/heading.ts';
import { fold, plainCharacters } from '../../../domain/import/cells/text.ts';
import type { ImportKind } from '../../../domain/import/fields.ts';

/* What the words beside a known name do to it. A word in none of these lists is told or asked. */

const spaced = (text: string): string => text.replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ');
const setOf = (words: string): Set<string> => new Set(termsOf(words));

/** Methods, instruments, and words that only say that something was measured. */
const HARMLESS = setOf(
  'current curr actual actuel actuelle attuale aktuell wine vin vino vinho content contenido ' +
    'contenuto gehalt teneur level concentration concentración concentrazione konzentration conc ' +
    'result résultat resultado risultato ergebnis value valeur valor valore wert average avg mean ' +
    'moyen moyenne media medio mittelwert measured mesuré mesurée mesure medido misurato gemessen ' +
    'reading analysis analyse dosage assay test method méthode metodo by par por via mit nach ' +
    'y und with lab labo labor laboratory laboratoire cofrac accredited accrédité unitless ' +
    'auto automate automatic automatique automated automático manual manuel manuelle rapid ' +
    'automatisé automatisée automatizado automatisch electronic électronique digital house interne finished ' +
    'ir nir mir ft ftir irtf irft pir infrared infrarouge infrarrojo infrarosso infrarot near uv vis ' +
    'visible nm nmr rmn hplc uplc clhp gc cpg fid ms cfa fia sfa flux continu séquentiel ' +
    'séquentielle seq sequential enz enzym enzyme kit ripper ao aeration aération oxidation ' +
    'oxydation aspiration franz frantz paul rankine monier williams rebelein fehling luff schoorl ' +
    'lane eynon clinitest cash still steam vapeur entraînement duclaux garcía tena mathieu dist ' +
    'dest probe electrode meter mètre naoh btb bbt dtnb pararosaniline adams harbertson glories sudraud mcp ' +
    'foss winescan oenofoss grapescan ws anton paar alcolyzer alcolyser lyza dma alex carboqc ' +
    'carbodoseur biosystems y15 y25 y200 y350 y400 spica gallery arena konelab thermo bruker ' +
    'alpha bacchus cetim chemwell miura hyperlab megazyme randox vintessential cdr winelab ' +
    'sentia vinmetrica hanna metrohm mettler dujardin salleron malligand gibertini ets',
);
/** The names of methods, whose endings differ with the language. */
const METHOD =
  /^(en[zs][iy]m[a]?ti|d[ei]still?[ae]|titrat(ion|or|eur)|titrim|titolazion|titula[cç]|valoraci|potent[iz]?om|poten[cz]iom|colou?rim|kolorim|[iyj]odom|e?spe[ck]?t?tro|[pf]h?otom|c?h?romatogr|ebull?[io]|p[iy][ck]nom|densim|densitom|areom|hydrom|refra[ck]tom|gravim|electroph|acidim)/;

/** How a measure was made, as in "at 20 °C", "to pH 8.2" or "OIV-MA-AS312-01". */
const CONDITION = new RegExp(
  '(?<![\\p{L}\\d])(?:(?:(?:at|à|a|bei|to) |@ ?)?(?:(?:15|20|25|60|68) ?[°º]? ?[cf]|20 ?[°º]|' +
    'ph ?=? ?[78](?:[.,]\\d\\d?)?|8[.,][12]|7[.,]0)|1 ?cm|10 ?mm|a[/-]o|o/a|(?:oiv|aoac)[-\\w.]*(?: [\\d.]+)?)(?![\\p{L}\\d])',
  'giu',
);
const JOINING_WORD = /(?<=[\p{L})] )(?:at|à|a|bei|e)(?= [\p{L}\d])|(?<=\d)nm\b|\bdosée?s?/gu;

export const isHarmless = (term: string): boolean => HARMLESS.has(term) || METHOD.test(term);

const withoutHarmless = (text: string): string =>
  text.replace(/[\p{L}\p{N}]+/gu, (word) =>
    isHarmless(fold(word).replace(/(?<=\p{L}{3})s$/u, '')) ? ' ' : word,
  );

/** A heading without the words that are known to change nothing. */
export function withoutHarmlessWords(heading: string): string {
  const text = plainCharacters(heading).replace(CONDITION, ' ').replace(JOINING_WORD, ' ');
  // Twice, as WineScan is one word and EthanolNIR is two.
  return withoutHarmless(spaced(withoutHarmless(text))).replace(
    /[([][\s,;/_+-]*[)\]]|[\s,;/_+-]+(?=[)\]]|$)/g,
    '',
  );
}

const TOTAL = 'total totale totali totaux totais tot gesamt';
const CALCULATED = 'calculated calc calculé calculée calculado calcolato berechnet';
const CORRECTED = 'corrected corr corrigé corrigée corregida corretta corrigida korrigiert';

/** Words that change nothing beside one analyte, though they may beside another. */
const HARMLESS_BESIDE = new Map(
  Object.entries({
    alcohol:
      'vol volume volumen volumique volumétrico volúmico volumico acquis acquired adquirido ' +
      `effectif efectivo effettivo svolto vorhanden vorhandener vorh real réel 20 ${CORRECTED}`,
    'total-acidity': `${TOTAL} titratable`,
    'volatile-acidity': `${CORRECTED} net nette neta netta real brute bruta gross lorda so2`,
    sugar: `${TOTAL} residual résiduel reducing réducteur reductor riduttori reduzierend vergärbar fermentable inverted`,
    'free-so2': 'unbound',
    'malic-acid': 'l',
    'lactic-acid': 'l',
    density: '20',
    'dry-extract': `${TOTAL} ${CALCULATED}`,
    co2: 'dissolved dissous disuelto disciolta dissolvido gelöst gelöstes',
    'colour-intensity': `${CALCULATED} 420 520 620 a420 a520 a620`,
    'total-polyphenols': `${TOTAL} index indice 280`,
    tannins: TOTAL,
    anthocyanins: TOTAL,
    acetaldehyde: TOTAL,
  }).map(([id, words]) => [id, setOf(words)]),
);

const SHORTEST_ABBREVIATION = 3;

/** An abbreviation counts, as "acq" does for "acquis". */
export function isHarmlessBeside(analyteId: string, term: string): boolean {
  const words = HARMLESS_BESIDE.get(analyteId) ?? new Set();
  const mayBeShort = term.length >= SHORTEST_ABBREVIATION && !makesOtherQuantity(term);
  return words.has(term) || (mayBeShort && words.values().some((word) => word.startsWith(term)));
}

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})$`);

const ANOTHER_TIME =
  'prev|previou|prior|former|old|precedente?|ancien(ne)?|anterior|vorher\\w*|vor\\w+(woche|jahr|monat)|' +
  'before|avant|ante|prima|vor|initiale?|inicial|iniziale|opening|start|anfang\\w*';
const A_WISH =
  'target|goal|desired|planned|expected|forecast|predicted|projected|cible|objectif|visee?|' +
  'souhaitee?|prevue?|prevision\\w*|objetivo|obiettivo|previst[oa]|alvo|soll\\w*|ziel\\w*|geplant';

const OTHER_QUANTITY = anyOf(
  // Another fraction of it, or another substance.
  'pot|poten[tcz]i[ae]l\\w*|potenza|potencia|puissance|prob|probab\\w+|provavel|tot|tota(l|le|li|les|ux|i)|' +
    'gesamt\\w*|complessivo|mol|mole[ck]\\w+|acti[fv][eoa]?|attiv[oa]|aktiv\\w*|bound|combin\\w+|' +
    'gebunden\\w*|free|libres?|liber[oi]|\\w*frei\\w*|fix(e|ed|a)|fija|fissa|non|sans|sin|senza|' +
    'reduit|reduced|reducido|ridotto|reduzido|net|netto|apparente?|relativ[ea]?|specific|' +
    '(poly|mono)meri\\w+|ioni[sz]\\w+|ethyl|methyl|\\w*amyl\\w*|\\w*butyl|\\w*propyl|benzyl|higher|' +
    'superieur|superior\\w+|fusel|phenoli?c?|optical|optique|colou?r|dextro|sucrose|sacc?h?aros\\w+',
  // Another unit.
  '[%‰°]|[mμu]?mol|mval|kg|oz|lbs?|brix|bx|baume|be|oe|oechsle|babo|kmw|plato|balling|proof|' +
    'abw|weight|poid|peso|gew\\w*|mass[ea]?|bar|psi|kpa|atm|pres?sion\\w*|pressure|druck',
  // Something worked out from it.
  'ratio|rapport|relacion|rapporto|verhaltni|delta|diff\\w*|change|ecart|sd|rsd|cv|stdev|dev\\w*|' +
    'error|erreur|uncert\\w*|incert\\w*|unsicher\\w*|toleran\\w+|limite?|grenz\\w*|min|mini|minim\\w+|' +
    'max|maxi|maxim\\w+|lod|loq|spec|norme?|(in)?stabil\\w+|estabil\\w+|saturation|index|indice|' +
    'score|slope|offset|bia|blank|label|etiquette|etiqueta|etichetta|etikett|declared|stated',
  // What is put in, or what was there before the wine.
  'add|added|addition|ajout\\w*|anadido|adicion\\w*|aggiunt[oa]|zugabe|must|mout|mosto?|juice|harvest|vendange',
  ANOTHER_TIME,
  A_WISH,
);

/** Whether a word makes something else of an analyte, as "potential" does of alcohol. */
export const makesOtherQuantity = (term: string): boolean => OTHER_QUANTITY.test(term);

const OTHER_FIELD: Record<ImportKind, RegExp> = {
  stock: anyOf(
    ANOTHER_TIME,
    A_WISH,
    'next|destination|ullage|headspace|empty|free|spare|unused|missing|creux|vide|libre|manquant|' +
      'vacio|vuoto|vazio|libero|livre|frei\\w*|leer\\w*|available|disponible|disponibile|verfugbar|' +
      'reserved|reservee?|allocated|committed|sold|vendu|shipped|added|removed|loss|lost|perte|' +
      'lee|lie|min|max|change|difference|ecart|retail|selling|vente|bottle|bouteille',
  ),
  analyses: anyOf(
    ANOTHER_TIME,
    'next|destination|print\\w*|export\\w*|impr\\w+|due|expir\\w+|bottl\\w+|mise|harvest|vendange|calib\\w+',
  ),
  orders: anyOf(
    ANOTHER_TIME,
    'shipped|delivered|invoiced|remaining|livree?|facturee?|restante?|placed|created|bottle|bouteille|case|carton',
  ),
};

/** Whether a word may make something else of a field, as "ullage" does of a volume. */
export const makesOtherField = (kind: ImportKind, term: string): boolean =>
  OTHER_FIELD[kind].test(term);

const UNIT_WORD =
  /(?<![\p{L}\d])(?:unit(?:e|a|y)?s?|unidade?s?|unidades|uom|u\.? ?d?\.? ?m\.?|me)(?: (?:of|de|di) (?:measure(?:ment)?|mesure|medida|misura))?(?![\p{L}\d])|(?:mengen|mass|maß)?einheit(?:en)?|(?<=\p{L}{3})(?:units?|uom)$| (?:per|par)$/u;

/** What a heading such as "Fill unit" gives the unit of. It is empty for "Unit" alone. */
export function subjectOfUnit(heading: string): string | undefined {
  const text = fold(spaced(heading)).replaceAll('_', ' ');
  return UNIT_WORD.test(text) ? termsOf(text.replace(UNIT_WORD, ' ')).join(' ') : undefined;
}
