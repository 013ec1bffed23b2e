// A package that is imported by name comes as a bundle, which is how users get it. Vitest's own loader
// makes each use of an imported name a call of a getter, and that slows the numerical loops a great deal.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const at = (...names) => join(fileURLToPath(new URL('../..', import.meta.url)), ...names);
const fileFor = (specifier) => specifier.replace('@betaproof/', '').replace('/', '.');

/** Bundles every entry point afresh, with their common code shared, and gives the folder. */
async function bundle() {
  const folder = mkdtempSync(join(tmpdir(), 'betaproof-bundled-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const entryPoints = readdirSync(at('packages')).flatMap((name) => {
    const { exports } = JSON.parse(readFileSync(at('packages', name, 'package.json'), 'utf8'));
    return Object.entries(typeof exports === 'string' ? { '.': exports } : exports).map(([part, file]) => ({
      in: at('packages', name, file),
      out: fileFor(name + part.slice(1)),
    }));
  });
  await build({
    entryPoints,
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['canvas'],
    banner: {
      js: "import{createRequire as requireFrom}from'node:module';const require=requireFrom(import.meta.url);",
    },
  });
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  cpSync(at('packages/sampler/dist/worker.js'), join(folder, 'worker.js'));
  return folder;
}

/** What Vitest must leave to Node's own loader. */
export const BUNDLED = /betaproof-bundled-/;

export function bundledPackages() {
  let folder;
  return {
    name: 'bundled-packages',
    enforce: 'pre',
    async resolveId(specifier) {
      if (!specifier.startsWith('@betaproof/')) return undefined;
      folder ??= bundle();
      return join(await folder, `${fileFor(specifier)}.js`);
    },
  };
}
