// ESLint rules on the source as a whole: folders count as well as files, and types as well as values.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

const IMPORT = /\b(?:from|import\(?) ?'(\.[^'?]*)'/g;
const EXPORTED_TYPE = /^\s*export (?:abstract )?(?:type|interface|class) (\w+)/dgm;

/** The rules for the files under `root`, which they read once. */
export function structureRules(root) {
  let tree;
  const rule = (message, faultsIn) => ({
    meta: { type: 'problem', messages: { fault: message } },
    create: ({ filename, sourceCode, report }) => ({
      Program() {
        tree ??= readTree(root);
        for (const { index, ...data } of faultsIn(relative(root, filename), sourceCode.text)) {
          report({ loc: sourceCode.getLocFromIndex(index), messageId: 'fault', data });
        }
      },
    }),
  });

  return {
    rules: {
      'no-circle': rule('This import closes a circle: {{circle}}.', (file, text) =>
        importsIn(root, file, text).flatMap(({ from, to, index }) => {
          const back = wayBetween(tree.imports, to, from);
          return back ? { index, circle: [from, ...back].join(' > ') } : [];
        }),
      ),
      'one-meaning': rule('{{name}} already names a type in {{other}}.', (file, text) =>
        typesIn(text).flatMap(({ name, index }) => {
          const other = tree.types.get(name)?.find((one) => one.file !== file)?.file;
          return other ? { index, name, other } : [];
        }),
      ),
    },
  };
}

function readTree(root) {
  const files = readdirSync(root, { recursive: true })
    .filter((file) => /\.(ts|svelte)$/.test(file))
    .map((file) => ({ file, text: readFileSync(join(root, file), 'utf8') }));
  const imports = files.flatMap(({ file, text }) => importsIn(root, file, text));
  const types = files.flatMap(({ file, text }) =>
    typesIn(text).map(({ name }) => ({ name, file })),
  );
  return {
    imports: Map.groupBy(imports, ({ from }) => from),
    types: Map.groupBy(types, ({ name }) => name),
  };
}

/** An import counts between the two files or folders at which its ends' paths part. */
function importsIn(root, file, text) {
  const own = file.split(sep);
  return [...text.matchAll(IMPORT)].flatMap(({ 1: source, index }) => {
    const other = relative(root, resolve(root, dirname(file), source)).split(sep);
    const depth = 1 + own.findIndex((name, at) => name !== other[at]);
    const [from, to] = [own, other].map((names) => names.slice(0, depth).join('/'));
    return depth > 0 ? { from, to, index } : [];
  });
}

function typesIn(text) {
  return [...text.matchAll(EXPORTED_TYPE)].map(({ 1: name, indices }) => {
    return { name, index: indices[1][0] };
  });
}

/** The shortest, with both its ends. */
function wayBetween(imports, start, end) {
  const ways = new Map([[start, [start]]]);
  for (const [from, way] of ways) {
    if (from === end) return way;
    for (const { to } of imports.get(from) ?? []) if (!ways.has(to)) ways.set(to, [...way, to]);
  }
  return undefined;
}
