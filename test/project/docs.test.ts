import { Lexer, marked } from 'marked';
import { existsSync, globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../support/hosts.ts';

const pages = globSync(['README.md', 'docs/**/*.md'], { cwd: ROOT });

function tokensOf(page, ...types) {
  const found = [];
  marked.walkTokens(Lexer.lex(readFileSync(path.join(ROOT, page), 'utf8')), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

/** As GitHub names a heading. */
const anchorOf = ({ text }) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const links = pages.flatMap((page) =>
  tokensOf(page, 'link', 'image')
    .filter(({ href }) => !URL.canParse(href))
    .map(({ href }) => {
      const [file, anchor] = href.split('#');
      return { page, href, anchor, target: file ? path.join(path.dirname(page), file) : page };
    }),
);

it('links only to files and headings that exist', () => {
  const isBroken = ({ target, anchor }) =>
    !existsSync(path.join(ROOT, target)) ||
    (anchor !== undefined && !tokensOf(target, 'heading').map(anchorOf).includes(anchor));
  expect(links.filter(isBroken).map(({ page, href }) => `${page}: ${href}`)).toEqual([]);
});

it('leads to every page and picture of the docs', () => {
  const reached = new Set(links.map(({ target }) => target));
  const files = globSync('docs/**/*.*', { cwd: ROOT });
  expect(files).not.toEqual([]);
  expect(files.filter((file) => !reached.has(file))).toEqual([]);
});
