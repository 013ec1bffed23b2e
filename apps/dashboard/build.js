// Builds the static site in dist/. Views are found in src/views, and the gallery in the examples folder.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, posix, sep } from 'node:path';
import { build } from 'esbuild';
import { parse } from 'yaml';
import { pages, writeManual } from './manual.js';

const EXAMPLES = '../../examples';
const exampleFiles = readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' })
  .map((file) => file.split(sep).join('/'))
  .sort();
const textOf = (file) => readFileSync(join(EXAMPLES, file), 'utf8').replaceAll('\r\n', '\n');
const endingIn = (ending) => exampleFiles.filter((file) => file.endsWith(ending));

const examples = endingIn('.yaml').flatMap((file) => {
  const text = textOf(file);
  const { title = file, description = '', limit_state: limitState } = parse(text, { merge: true });
  // A page cannot run an outside command.
  if (typeof limitState === 'object') return [];
  return [{ name: basename(file), folder: posix.dirname(file), title, description, text }];
});
const tables = Object.fromEntries(endingIn('.csv').map((file) => [basename(file), textOf(file)]));

const viewsWith = (file) =>
  readdirSync('src/views').filter((name) => existsSync(`src/views/${name}/${file}`));
const views = viewsWith('view.ts');

const MODULES = {
  manual: `export const manual = ${JSON.stringify(pages.map(({ text, ...page }) => page))};`,
  examples: `export const examples = ${JSON.stringify(examples)}, exampleTables = ${JSON.stringify(tables)};`,
  views: [
    ...views.map((name, i) => `import { view as view${i} } from './views/${name}/view.ts';`),
    `export const views = [${views.map((name, i) => `{ ...view${i}, name: '${name}' }`)}];`,
  ].join('\n'),
};

const found = {
  name: 'found',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^found:/ }, ({ path }) => ({ path: path.slice(6), namespace: 'found' }));
    onLoad({ filter: /./, namespace: 'found' }, ({ path }) => ({
      contents: MODULES[path],
      resolveDir: 'src',
    }));
  },
};

const common = {
  outdir: 'dist',
  bundle: true,
  minify: true,
  format: 'esm',
  target: ['es2023'],
  logLevel: 'warning',
  plugins: [found],
};
const ownWorkers = readdirSync('src/workers').filter((file) => file.endsWith('.worker.ts'));

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  build({ ...common, entryPoints: ['src/main.tsx'], splitting: true }),
  build({
    ...common,
    entryPoints: ['src/manual/manual.css', 'src/manual/theme.ts'],
    outdir: 'dist/manual',
    format: 'iife',
  }),
  // Each worker is one file, so that it starts after one request. The pool looks for worker.js beside it.
  build({
    ...common,
    entryPoints: [
      { in: '@betaproof/sampler/worker-browser', out: 'worker' },
      ...ownWorkers.map((file) => ({ in: `src/workers/${file}`, out: basename(file, '.ts') })),
      ...viewsWith('worker.ts').map((name) => ({ in: `src/views/${name}/worker.ts`, out: `${name}.worker` })),
    ],
  }),
]);
writeManual('dist/manual', examples);
cpSync('public', 'dist', { recursive: true });
