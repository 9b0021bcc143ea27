import { describe, expect, it } from 'vitest';
import * as folders from '../../../src/domain/language/folders.ts';
import { createFormats } from '../../../src/domain/language/formats.ts';
import { createTexts, formatsFor, textsFor } from '../../../src/domain/language/texts.ts';

/** The path of every text, with the length of a list. */
function keysOf(text, path = '') {
  if (Array.isArray(text)) return [`${path}[${text.length}]`];
  if (typeof text !== 'object') return [path];
  return Object.entries(text).flatMap(([key, inner]) => keysOf(inner, `${path}/${key}`));
}

function keysInFolder(language) {
  const topics = Object.entries(folders[language]).filter(([name]) => name !== 'conventions');
  return topics
    .flatMap(([name, build]) => keysOf(build(formatsFor(language), textsFor(language)), name))
    .sort();
}

describe('French', () => {
  it('has every text that English has, and no other', () => {
    expect(keysInFolder('en').length).toBeGreaterThan(1000);
    expect(keysInFolder('fr')).toEqual(keysInFolder('en'));
  });
});

describe('a language that is partly translated', () => {
  const conventions = { ...folders.fr.conventions, locale: 'de-DE', quote: (text) => `„${text}“` };
  const format = createFormats('de', conventions);
  const german = {
    conventions,
    bookTerms: () => ({ colour: { red: 'rot' } }),
    departures: (_, texts) => ({
      colours: (colours) => colours.map((colour) => texts.bookTerms.colour[colour]).join(' oder '),
    }),
  };
  const texts = createTexts(german, format);

  it('has English for a missing topic, table or key', () => {
    expect(texts.help).toEqual(textsFor('en').help);
    expect(texts.bookTerms.operation).toEqual(textsFor('en').bookTerms.operation);
    expect(texts.departures.colours(['red', 'white'])).toBe('rot oder white');
    expect(keysOf(texts)).toEqual(keysOf(textsFor('en')));
  });

  it('writes numbers and quotations its own way in an English sentence', () => {
    expect(texts.recordFailures['lot.sharesOverOne']({ vessel: 'T1', total: 1.025 })).toBe(
      'The composition of the lot in T1 adds up to 102,5\u00a0%.',
    );
    expect(texts.recordFailures['order.noVolume']({ order: 'A' })).toContain('„A“');
  });

  it('has the English name of what was stored without its own', () => {
    expect(format.name({ en: 'Alcohol', fr: 'Titre alcoométrique' })).toBe('Alcohol');
    expect(format.name({ en: 'Alcohol', de: 'Alkohol' })).toBe('Alkohol');
  });

  it('builds a topic when it is first read, and once', () => {
    let builds = 0;
    const help = () => ({ screenName: `Hilfe ${++builds}` });
    const counted = createTexts({ conventions, help }, format);
    expect(builds).toBe(0);
    expect([counted.help.screenName, counted.help.screenName]).toEqual(['Hilfe 1', 'Hilfe 1']);
  });
});
