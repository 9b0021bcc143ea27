import { describe, expect, it } from 'vitest';
import { withAnswer } from '../../../src/domain/import/choices.ts';
import { importing, lines, stockedWith } from '../../support/importing.ts';

const DAY = '2026-03-17';
const labFile = (heading, figure) => lines(`Tank;Date;${heading}`, `T1;${DAY};${figure}`);
const codesOf = ({ notes }) => notes.items.map(({ reason }) => reason.code);
const levelsIn = (book) =>
  Object.fromEntries(book.cellar().results.map(({ analyteId, value }) => [analyteId, value]));

/** Many headings share one book, as a preview writes nothing. */
function readingsOf(headings, figure) {
  const { preview } = stockedWith('T1');
  return headings.map((heading) => {
    const { tables, questions, notes } = preview('analyses', labFile(heading, figure));
    const asks = questions.some(({ topic }) => topic.code === 'analyteOrNot');
    return { heading, role: tables[0].columns[2].role, asks, told: codesOf({ notes }) };
  });
}

describe('the words beside an analyte', () => {
  it.each([
    [
      'alcohol',
      '13.1',
      [
        'Ethanol (NIR) (% v/v)',
        'TAV IRTF',
        'TAVIR',
        'TAVacq',
        'Alcool (dosé)',
        '°Alc',
        'EthanolFTIR',
        'Alcohol (% vol, 20 °C)',
        'Alcohol (ebulliometer)',
        'Grado alcohólico adquirido (% vol)',
        'Titolo alcolometrico volumico effettivo',
        'vorh. Alkohol (Vol.-%)',
        'Teor alcoólico',
        'Alc. (WineScan)',
        'Alcohol (ABV)',
      ],
    ],
    [
      'sugar',
      '2.4',
      [
        'Sugar (RS, g/L)',
        'GlucFruc',
        'D-Glucose + D-Fructose',
        'Glucosa y fructosa',
        'Zuccheri riduttori g/l',
        'Restzucker',
        'Vergärb. Zucker',
        'Az. Red.',
        'Açúcares redutores',
        'RS g/L enz',
        'ReducingSugar',
      ],
    ],
    [
      'malic-acid',
      '1.2',
      [
        'AcMal',
        'AcMalq',
        'L-MALIC ACID Y15',
        'Malic (g/L, enzymatic)',
        'L-Äpfelsäure',
        'Ácido L-málico',
        'MAL_E',
      ],
    ],
    [
      'lactic-acid',
      '1.2',
      ['ALac', 'Lactic acid (D+L)', 'Milchsäure', 'Ac. lattico', 'L-Lactic (Gallery)'],
    ],
    [
      'free-so2',
      '28',
      [
        'SO2L_FC',
        'FreeSO2',
        'Free SO2 (A/O) (ppm)',
        'SULFITE FREE',
        'freie schweflige Säure',
        'Solforosa libera',
        'SO2 livre',
      ],
    ],
    [
      'total-so2',
      '96',
      [
        'TSO2 Ripper',
        'TotalSO2mg/L',
        'Gesamt-SO2',
        'Anhídrido sulfuroso total',
        'SO2 tot. (iodométrie)',
      ],
    ],
    [
      'total-acidity',
      '5.4',
      [
        'TotalAcid',
        'TA to pH 8.2',
        'Gesamtsäure (g/l als Weinsäure)',
        'Acidez total (g/L ác. tartárico)',
        'AT_IR',
      ],
    ],
    [
      'volatile-acidity',
      '0.4',
      ['VolatileAcid', 'flüchtige Säure', 'Acidità volatile', 'Ácido acético', 'VA (Cash still)'],
    ],
    ['a420', '0.3', ['Absorbance at 420 nm', 'DO420nm', 'E420']],
  ])('leave %s as it is, if they are methods or other names', (id, figure, headings) => {
    const wrong = readingsOf(headings, figure).filter(
      ({ role, asks }) => role !== `level:${id}` || asks,
    );
    expect(wrong).toEqual([]);
  });

  it('make an analyte of its own of another quantity, and say so', () => {
    const headings = [
      'Alcohol [probable] [% vol]',
      'Alcohol, total (% vol)',
      'TAV (en puissance) % vol',
      'Alcohol (% vol potential)',
      'TAV_P',
      'TAVtot',
      'Dichte 20/20',
      'Alcol (complessivo) (% vol)',
      'Alkohol (gesamt) %vol',
      'SO2 libre (actif) (mg/L)',
      'Free SO2 (target) mg/L',
      'Sugar (added) (g/L)',
      'Sugar (g/kg)',
      'Malic (mmol/L)',
      'D-lactic acid',
      'Malic acid (D) (g/L)',
      'Alcohol (m/m) (%)',
      'Glucose/Fructose ratio',
      'Malic/Lactic',
      'Extract (sugar-free) (g/L)',
      'Fixed acidity',
      'Isoamyl alcohol',
      'Malic acid (before MLF) (g/L)',
      'SO2 combiné',
    ];
    const wrong = readingsOf(headings, '9.5').filter(
      ({ role, asks, told }) => /^level:[a-z]/.test(role) || asks || !told.includes('keptApart'),
    );
    expect(wrong).toEqual([]);
  });

  it('are told where they look like the code of a method', () => {
    expect(readingsOf(['SO2T_Q'], '80')).toMatchObject([
      { role: 'level:total-so2', told: expect.arrayContaining(['readAsAnalyte']) },
    ]);
  });

  it('are asked about where they are unknown, and the answer is remembered', () => {
    const { apply, preview, refusal, book } = stockedWith('T1');
    const file = (figure) => labFile('Malic (Quillon) (mg/L)', figure);
    expect(refusal('analyses', file(1200))).toContain(
      '--column "Malic (Quillon) (mg/L)=level:malic-acid"',
    );
    const [{ answers }] = preview('analyses', file(1200)).questions;
    expect(answers.map(({ meaning }) => meaning.code)).toEqual(['analyte', 'ownAnalyte', 'ignore']);
    apply('analyses', file(1200), withAnswer({}, answers[0].choices));
    apply('analyses', file(1500));
    expect(levelsIn(book)).toEqual({ 'malic-acid': 1.5 });
  });

  it('are not asked about where the figures or another column decide', () => {
    const { apply, book } = stockedWith('T1');
    apply('analyses', labFile('Alcohol yield;pH;pH after cold', '0.6;3.4;3.3'));
    expect(levelsIn(book)).toEqual({ 'Alcohol yield': 0.6, ph: 3.4, 'pH after cold': 3.3 });
  });

  it('never leave an analyte of their own under the name of the true one', () => {
    const { apply, book } = stockedWith('T1');
    apply('analyses', labFile('Alc % (pot.)', 14));
    apply('analyses', labFile('Alc %', 13));
    expect(levelsIn(book)).toEqual({ 'Alc % (pot.)': 14, alcohol: 13 });
  });

  it('must say which SO2 it is', () => {
    expect(stockedWith('T1').refusal('analyses', labFile('SO2 (mg/L)', 40))).toMatch(
      /level:free-so2[^]*level:total-so2/,
    );
  });

  it.each([
    ['above', lines(';;Potential;', 'Tank;Date;Alcohol;pH')],
    ['below', lines('Tank;Date;Alcohol;pH', ';;Potential;')],
    ['among the units', lines('Tank;Date;Alcohol;pH', ';;(potential);pH units')],
  ])('count on the row %s', (_, headings) => {
    const { apply, book } = stockedWith('T1');
    apply('analyses', lines(headings, `T1;${DAY};14.2;3.4`));
    expect(Object.keys(levelsIn(book)).map((id) => /potential/i.test(id) || id)).toEqual([
      true,
      'ph',
    ]);
  });

  it.each([
    ['Alcohol*', '* potential alcohol', 'Alcohol (potential)'],
    ['TAV (1)', '(1);titre potentiel', 'TAV (potentiel)'],
    ['Alcohol*', '* accredited method', 'alcohol'],
    ['Alcohol*', '** potential alcohol', 'alcohol'],
  ])('count in a footnote: %s, %s', (heading, footnote, id) => {
    const { apply, book } = stockedWith('T1');
    apply('analyses', lines(`Tank;Date;${heading};pH`, `T1;${DAY};14.2;3.4`, footnote));
    expect(levelsIn(book)).toEqual({ [id]: 14.2, ph: 3.4 });
  });

  it('count with one result a row, and in an order', () => {
    const { apply, book } = stockedWith('T1');
    apply('analyses', labFile('Test;Result;Unit', 'Alcohol (total);14.2;% vol'));
    expect(levelsIn(book)).toEqual({ 'Alcohol (total)': 14.2 });
    apply('orders', lines('Order;Volume (L);Free SO2 (molecular) min (mg/L)', 'A;500;0.5'));
    expect(book.cellar().orders[0].profile.specs).toMatchObject([
      { analyteId: 'Free SO2 (molecular)' },
    ]);
  });

  it('count beside an analyte of the user’s own', () => {
    const { apply, book } = stockedWith('T1');
    apply('analyses', labFile('Turbidity (NTU)', 40));
    apply('analyses', labFile('Turbidity (filtered) (NTU)', 1));
    expect(levelsIn(book)).toEqual({ Turbidity: 40, 'Turbidity (filtered)': 1 });
  });
});

it('finds the analytes of an analyser that gives one a row, and asks where their figures are', () => {
  const { results, refusal } = stockedWith('T1');
  const file = (heading) =>
    lines(`Muestra;Fecha;Técnica;${heading}`, `T1;${DAY};ACETICO;0,4`, `T1;${DAY};GLUC/FRUC;1,5`);
  expect(results(file('Conc.'))).toEqual([`T1 ${DAY} volatile-acidity 0.4`, `T1 ${DAY} sugar 1.5`]);
  expect(refusal('analyses', file('Cifra'))).toContain('--column "Cifra=result"');
});

it('tells that a reading just below zero is taken as none', () => {
  const { apply, book } = stockedWith('T1');
  expect(codesOf(apply('analyses', labFile('Ac.Mal. g/L', '-0,06')))).toEqual(['belowZero']);
  expect(book.cellar().results).toMatchObject([{ value: 0, qualifier: '<' }]);
});

describe('the words beside a field', () => {
  const stock = (heading) => lines(`Tank,Capacity (L),${heading}`, 'T1,5000,800');

  it('are asked about where they may make something else of it', () => {
    expect(importing().refusal('stock', stock('Volume (ullage) (L)'))).toContain(
      '--column "Volume (ullage) (L)=ignore"',
    );
  });

  it.each([
    ['Volume (dipped) (L)', ['wordsPassedOver']],
    ['Volume (20 °C) (L)', []],
  ])('are told if unknown, as in %s', (heading, codes) => {
    const { apply, litres } = importing();
    expect(codesOf(apply('stock', stock(heading)))).toEqual(codes);
    expect(litres()).toEqual({ T1: 800 });
  });
});

describe('an analyte with the name of a field', () => {
  function bookWithAnalytes() {
    const session = stockedWith('T1');
    session.apply('analyses', labFile('Couleur (UA);Nuance;Style;Importance', '7.5;0.7;3;2'));
    return session;
  }

  it('leaves the field to an order', () => {
    const { apply, book } = bookWithAnalytes();
    apply(
      'orders',
      lines('Commande;Volume (L);Couleur;Nuance max;Importance', 'A;500;rouge;0.9;3'),
    );
    expect(book.cellar().orders).toMatchObject([
      { colour: 'red', importance: 3, profile: { specs: [], hue: { max: 0.9 } } },
    ]);
  });

  it('is still meant by figures that the field cannot hold', () => {
    const { apply, book } = bookWithAnalytes();
    apply('orders', lines('Commande;Volume (L);Couleur', 'A;500;6-8'));
    expect(book.cellar().orders[0].profile.specs).toMatchObject([
      { analyteId: 'Couleur', min: 6, max: 8 },
    ]);
  });
});

it.each([
  ['Depósito;Capacidad (litros);Volumen (litros);Color', 'tinto', 'Muestra;Fecha;Grado'],
  ['Vasca;Capienza (litri);Giacenza (litri);Colore', 'rosso', 'Campione;Data;Alcol svolto'],
  ['Behälter;Fassungsvermögen (Liter);Inhalt (Liter);Farbe', 'rot', 'Probe;Datum;Alkohol'],
  ['Cuba;Capacidade (L);Quantidade (L);Cor', 'tinto', 'Amostra;Data;Álcool'],
])('reads %s', (stock, colour, lab) => {
  const { apply, held, book } = importing();
  apply('stock', lines(stock, `D1;900;800;${colour}`));
  apply('analyses', lines(lab, `D1;${DAY};13,2`));
  expect(held('D1')).toMatchObject({ volume: 800_000, lot: { colour: 'red' } });
  expect(levelsIn(book)).toEqual({ alcohol: 13.2 });
});
