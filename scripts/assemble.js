// Builds dist/, which is all that the installed package runs: the command, the library and its types,
// the worker, the process that Python speaks to, the JSON Schema and the dashboard. Everything is bundled, so it has no dependencies.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });

await build({
  entryPoints: {
    cli: 'apps/cli/src/main.ts',
    bridge: 'apps/cli/src/bridge/main.ts',
    index: 'packages/library/src/index.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  minify: true,
  // Vega asks for this where it is installed, and draws SVG without it.
  external: ['canvas'],
  logLevel: 'warning',
  // Some dependencies are CommonJS, and ask for Node's own modules with require.
  banner: {
    js: "import{createRequire as requireFrom}from'node:module';const require=requireFrom(import.meta.url);",
  },
});
cpSync('packages/sampler/dist/worker.js', 'dist/worker.js');
cpSync('apps/dashboard/dist', 'dist/dashboard', { recursive: true });
writeFileSync('dist/model.schema.json', execFileSync(process.execPath, ['dist/cli.js', 'schema']));

const TYPES = 'dist/types';
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.types.json'], {
  stdio: 'inherit',
});

/**
 * @param {string} pack
 * @param {string} name
 * @returns {string}
 */
function entryOf(pack, name) {
  const { exports } = JSON.parse(readFileSync(`packages/${pack}/package.json`, 'utf8'));
  return typeof exports === 'string' ? exports : exports[name];
}

// The workspace's packages are not installed with this one, so their declarations refer to each other by path.
for (const name of readdirSync(TYPES, { recursive: true, encoding: 'utf8' })) {
  if (!name.endsWith('.d.ts')) continue;
  const file = join(TYPES, name);
  const top = relative(dirname(file), TYPES).split(sep).join('/');
  const text = readFileSync(file, 'utf8')
    .replace(
      /(['"])@betaproof\/([\w-]+)(\/[\w-]+)?\1/g,
      (_, quote, pack, part = '') => `${quote}${posix.join(top, pack, entryOf(pack, `.${part}`))}${quote}`,
    )
    .replace(/(['"])#platform\1/g, `$1${top}/sampler/src/pool/platform-node.ts$1`)
    .replace(/((?:from |import\()['"]\.[^'"]*)\.ts(['"])/g, '$1.js$2');
  writeFileSync(file, text);
}
