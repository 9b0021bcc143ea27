import type { FIELDS, ImportKind } from '../../../domain/import/fields.ts';

/*
 * Names are parted by commas, the surest first: of two columns for one field, the surer is read.
 * Each list has English and French, then Spanish, Italian, German and Portuguese.
 * Case, accents, plurals, word order and words such as "No." or "current" do not count.
 */

export const VESSEL =
  'tank, vat, cuve, contenant, container, logement, récipient, tank/barrel, cuve/fût, cuve/barrique, ' +
  'fermenter, fermentor, barrel group, barrel, barrique, fût, foudre, cask, tk, ' +
  'depósito, tanque, cuba, envase, vasija, barrica, vasca, serbatoio, vaso, vaso vinario, botte, recipiente, behälter, behaelter, gebinde, fass, tanknummer';
const COLOUR = 'color, wine type, type de vin, coul, ' + 'colore, farbe, weinart, cor';
const VARIETY =
  'composition, varietal, varieties, varietal composition, grape, grape variety, grape varieties, ' +
  'cultivar, encépagement, variété, blend composition, varietal blend, ' +
  'variedad, uva, vitigno, varietà, rebsorte, sorte, casta';
const VINTAGE =
  'vintage year, harvest year, year, harvest, année, récolte, année de récolte, mill, mil, vint, yr, ' +
  'añada, cosecha, año, annata, vendemmia, anno, jahrgang, colheita, safra';
const ORIGIN =
  'appellation, ava, aoc, aop, igp, pdo, pgi, gi, dénomination, indication géographique, aoc/igp, ' +
  'aop/igp, region, provenance, ' +
  'origen, denominación, denominazione, herkunft, origem, denominação';
const NOTE =
  'comment, remark, commentaire, remarque, observation, ' +
  'observaciones, nota, bemerkung, observações';
const UNIT =
  'uom, unit of measure, unité de mesure, volume unit, ' + 'unidad, unità, einheit, unidade, um';
const VOLUME =
  'vol, quantity, qty, quantité, qté, amount, ' + 'volumen, cantidad, quantità, menge, quantidade';

export const FIELD_SYNONYMS: {
  readonly [Kind in ImportKind]: Partial<Record<(typeof FIELDS)[Kind][number], string>>;
} = {
  stock: {
    vessel: `${VESSEL}, code, id, n°, no, number, numéro, name, nom, nombre, nome, nr, código, codice, bezeichnung, location, emplacement, tank label, vessel label, label`,
    capacity:
      'cap, capa, contenance, tank capacity, vessel capacity, capacité cuve, total capacity, ' +
      'capacité totale, max capacity, capacité max, capacité maximale, nominal capacity, ' +
      'capacité nominale, capacité utile, size, tank size, vessel size, taille, volume max, ' +
      'maximum volume, volume nominal, max, ' +
      'capacidad, volumen max, capacità, capienza, kapazität, fassungsvermögen, nennvolumen, größe, capacidade',
    volume:
      'on hand, volume on hand, volume en cuve, volume in tank, volume contenu, volume logé, ' +
      `volume présent, volume réel, volume en stock, stock, ${VOLUME}, quantity on hand, ` +
      'closing volume, ending volume, volume final, stock final, wine volume, ' +
      'fill volume, net volume, total volume, inventory, current, contents, contenu, fill, ' +
      'existencias, contenido, giacenza, contenuto, inhalt, füllmenge, bestand, füllstand, existências',
    heel: 'dead volume, heel volume, unpumpable, fond de cuve, volume mort, talon, pied de cuve',
    unit: UNIT,
    'vessel-kind': 'tank type, container type, type de cuve, kind, type',
    retired: 'out of use, out of service, réformée',
    lot:
      'batch, wine lot, blend, cuvée, wine, vin, product, produit, désignation, contents, contenu, ' +
      'contenido, contenuto, inhalt, lote, partida, lotto, partita, partie, charge, vino, wein, vinho',
    colour: `${COLOUR}, type`,
    variety: `${VARIETY}, blend, assemblage`,
    share: 'proportion, variety share, part du cépage, percentage, pourcentage',
    vintage: VINTAGE,
    origin: ORIGIN,
    price:
      'cost, unit cost, unit price, cost price, coût, prix de revient, coût de revient, ' +
      'prix unitaire, coût unitaire, prix d’achat, pu, pru, bulk price, value, valeur, ' +
      'precio, coste, prezzo, costo, preis, preço, custo',
    date:
      'stock date, inventory date, stocktake date, date du stock, date d’inventaire, as of, as at, ' +
      'as of date, as at date, stock at, stock au, situation au, date de situation, arrêté au, ' +
      'date d’arrêté, report date, snapshot date, count date, week ending, export date, ' +
      'date d’export, date d’édition, gauge date, dip date, reading date, date de jaugeage, ' +
      'date du relevé, relevé le, en date du, day, jour, ' +
      'fecha de inventario, fecha de existencias, fecha de stock, fecha de corte, fecha de recuento, ' +
      'fecha de aforo, fecha del informe, data inventario, data giacenza, data situazione, ' +
      'data rilevazione, data di riferimento, situazione al, stichtag, bestandsdatum, inventurdatum, ' +
      'berichtsdatum, stand am, stand vom, data de existências, data do estoque, data de contagem, ' +
      'data de referência, datum, fecha, data',
    note: NOTE,
  },
  analyses: {
    vessel:
      `${VESSEL}, sample, échantillon, éch, ` +
      'client sample, customer sample, sample description, référence client, identification, ' +
      'identifiant, désignation, libellé, description, id, code, name, nom, référence, ref, ' +
      'wine, vin, lot, batch, ' +
      'sample ctrl, muestra, identificación, identificação, campione, probe, amostra, probenname, probenbezeichnung, probennummer, bezeichnung, descripción, descrizione, descrição, nombre, nome, código, codice, lote, lotto, vino, wein, vinho',
    date:
      'sample date, sampling date, date sampled, sampled, sampled on, date de prélèvement, ' +
      'prélevé le, prélèvement, date prélev, collection date, date collected, collected, ' +
      'date échantillon, date time, date heure, timestamp, analysis date, date analysed, date analyzed, ' +
      'date d’analyse, analysed, analyzed, analysé le, test date, date tested, tested, measurement date, ' +
      'date de mesure, run date, lab date, day, jour, date received, received, date de réception, ' +
      'reçu le, result date, report date, date reported, ' +
      'result time, fecha de muestreo, data prelievo, probenahme, data de colheita, fecha, data, datum, fecha de análisis, data analisi, analysedatum, data de análise',
    time: 'hour, analysis time, sample time, ' + 'hora, ora, uhrzeit, zeit',
    replicate: 'rep, repl, repeat, réplicat, run, subsample, essai, statistic, stat, result type',
    'sample-kind': 'type, job type, kind, nature, product, produit, category',
    analyte:
      'analysis, analyse, parameter, test, determination, assay, component, constituent, compound, ' +
      'composé, dosage, critère, measurand, ' +
      'parámetro, determinación, análisis, analisi, analito, determinazione, análise',
    result:
      'value, valeur, reading, measurement, mesure, teneur, concentration, level, ' +
      'conc, concentración, concentrazione, resultado, valor, risultato, valore, ergebnis, wert, messwert',
    qualifier: 'operator sign, sign, modifier, prefix',
    unit: UNIT,
  },
  orders: {
    reference:
      'reference, ref, cde, cmd, bon de commande, po, purchase order, sales order, contract, ' +
      'contrat, id, code, n°, no, number, numéro, wine, vin, cuvée, blend, assemblage, name, nom, ' +
      'product, produit, ' +
      'pedido, ordine, auftrag, auftragsnummer, bestellung, encomenda, nr, nombre, nome',
    wine:
      'cuvée, product, produit, item, article, blend, assemblage, désignation, description, ' +
      'product description, item description, libellé, sku, vino, wein, vinho, producto, prodotto',
    customer: 'buyer, acheteur, account, destinataire, négociant, ' + 'cliente, kunde',
    'due-date':
      'due, delivery, delivery date, date de livraison, échéance, date d’échéance, deadline, ' +
      'ship date, ship by, shipping date, dispatch date, deliver by, needed by, required by, ' +
      'date required, date d’expédition, expédition, enlèvement, date d’enlèvement, retiraison, ' +
      'à livrer le, à livrer, date limite, délai, bottling date, date de mise, date, ' +
      'entrega, fecha de entrega, consegna, data di consegna, liefertermin, lieferdatum, data de entrega',
    status: 'state, statut, order status',
    volume: VOLUME,
    'volume-min': 'volume from, quantity from',
    'volume-max': 'volume to, quantity to',
    unit: UNIT,
    'price-max': 'price ceiling, ceiling, prix plafond, plafond, budget, price, prix, cost, coût',
    colour: COLOUR,
    variety: `${VARIETY}, label variety, variety claim, varietal claim, cépage revendiqué`,
    vintage: `${VINTAGE}, label vintage, vintage claim, millésime revendiqué`,
    origin: `${ORIGIN}, label origin, origin claim, origine revendiquée`,
    'label-alcohol':
      'label alcohol, label abv, stated abv, tav étiquette, tav affiché, degré étiquette',
    'label-rules': 'rules, règles, réglementation',
    style: 'profile, profil',
    importance: 'weight, poids',
    note: NOTE,
  },
};

/** Things of which an order's column can give the minimum, the maximum or the target. */
export const BOUNDED_FIELDS = [
  { names: `volume, ${VOLUME}`, min: 'volume-min', max: 'volume-max', desired: 'volume' },
  {
    names: 'price, prix, cost, coût, prix de revient, unit price, unit cost, prix unitaire',
    max: 'price-max',
    desired: 'price-max',
  },
  { names: 'hue, nuance, teinte, tint', min: 'hue-min', max: 'hue-max' },
  { names: 'sources, lots, tanks, vessels, cuves, components', max: 'sources-max' },
  { names: 'shares, parts, variety, varietal, cépage', min: 'shares-min', max: 'shares-max' },
] as const;

/** Columns of numbers in a lab file that measure nothing of the wine. */
export const NOT_ANALYTES = new RegExp(
  '^(n|no|nr|num|numero|number|id|code|ref|reference|index|row|line|ligne|seq|sequence|job|rack|' +
    'position|pos|cup|vial|serial|barcode|dossier|order|commande|invoice|facture|page|operator|' +
    'operateur|analyst|instrument|method|methode|status|statut|flag|remark|remarque|comment|' +
    'commentaire|note|observation|vintage|millesime|year|annee|volume|vol|capacity|capacite|' +
    'contenance|heel|fond|price|prix|cost|cout|lot|batch|client|customer|date|time|heure|' +
    'uncertainty|incertitude|sd|lod|loq|dilution|temp|temperature|extra|count|gallon|' +
    'nummer|codigo|codice|lote|lotto|volumen|menge|cantidad|quantita|jahrgang|anada|annata|temperatura|temperatur|uuid)$',
);
