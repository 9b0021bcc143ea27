import { expect, it } from 'vitest';
import { catchUp } from '../../src/renderer/settings/draft.ts';
import { originLinks } from '../../src/renderer/settings/names/links.ts';

it('takes changes made elsewhere without losing what is being typed', () => {
  const draft = { winery: 'Clos N', language: 'en' };
  catchUp(draft, { winery: '', language: 'en' }, { winery: 'Other', language: 'fr' });
  expect(draft).toEqual({ winery: 'Clos N', language: 'fr' });
});

it('lists each origin under the one that contains it', () => {
  const links = originLinks([
    { name: 'California', within: null },
    { name: 'Loire', within: null },
    { name: 'Napa', within: 'California' },
    { name: 'Oakville', within: 'Napa' },
  ]);
  expect(links.map(({ name, depth }) => `${depth} ${name}`)).toEqual([
    '0 California',
    '1 Napa',
    '2 Oakville',
    '0 Loire',
  ]);
});
