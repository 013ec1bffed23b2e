// Stores one of everything that a release can store, for the tests to open with every later version.
//   node test/released/store.js DIST      where DIST is the built dist/ folder of the release
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { storeBrowser } from './store-browser.js';
import { flagsOf, typesOf } from './surface.js';

const dist = resolve(process.argv[2]);
const cli = join(dist, 'cli.js');
const library = await import(pathToFileURL(join(dist, 'index.js')));
const here = fileURLToPath(new URL('.', import.meta.url));
const out = join(here, 'fixtures', library.VERSION);
const work = mkdtempSync(join(tmpdir(), 'betaproof-'));
const inputs = join(here, 'fixtures/0.1.0');
for (const name of readdirSync(inputs).filter((file) => /\.(yaml|csv|cjs)$/.test(file)))
  cpSync(join(inputs, name), join(work, name));
process.chdir(work);
for (const folder of ['results', 'checkpoints', 'shards']) mkdirSync(folder);

const betaproof = (line, env) =>
  spawnSync(process.execPath, [cli, ...line.split(' ')], {
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
function save(name, line) {
  const { status, stdout, stderr } = betaproof(`${line} --json`);
  if (status !== 0) throw new Error(`${line}: ${stderr}`);
  writeFileSync(`results/${name}.json`, `${JSON.stringify(JSON.parse(stdout))}\n`);
}
function callCount() {
  const count = existsSync('calls') ? readFileSync('calls', 'utf8').split('\n').length - 1 : 0;
  rmSync('calls', { force: true });
  return count;
}

/** Runs a command through the library, and stops it at the first report of progress that `isFarEnough`. */
async function stopped(line, more, isFarEnough) {
  const [verb, file, ...words] = line.split(' ');
  const options = {};
  for (const [, flag, value = true] of words.join(' ').matchAll(/--(\w+)(?: (?!--)(\S+))?/g))
    options[flag] = flag === 'set' ? { k: Number(value.slice(2)) } : /^[\d.e]+$/.test(value) ? +value : value;
  const controller = new AbortController();
  const onProgress = (progress) => isFarEnough(progress) && controller.abort();
  const all = { ...options, ...more, workers: 1, onProgress, signal: controller.signal };
  const { interrupted } = await library[more.shard ? 'runShard' : verb](await library.loadModel(file), all);
  if (!interrupted) throw new Error(`${line} ended before it could be stopped.`);
}

const results = {
  run: 'run every-key.yaml --cov 0.1',
  rare: 'run beam.yaml --set k=0.5 --cov 0.1',
  eval: 'eval every-key.yaml',
  sweep: 'sweep beam.yaml --over k=0.8:1.2:3 --cov 0.1',
  study: 'calibrate study.yaml',
  code: 'calibrate code.yaml --period 1 --correct --cov 0.1',
  fit: 'fit tests.csv --column tested',
  ratio: 'fit tests.csv --column tested --predicted predicted --known-cov 0.05',
  period: 'period',
  functions: 'functions',
  bench: 'bench --seconds 0.05 --workers 1',
};
for (const name of ['every-key', 'beam']) results[`form-${name}`] = `run ${name}.yaml --method form`;
for (const [name, line] of Object.entries(results)) save(name, line);

const SOLVER = 'run solver.yaml --allow-commands --workers 1';
const checkpoints = {
  mc: { line: 'run beam.yaml --method mc --samples 1e8' },
  importance: { line: 'run beam.yaml --method importance --samples 2e7' },
  subset: { line: 'run beam.yaml --method subset --cov 0.006' },
  lhs: { line: 'run beam.yaml --method lhs --samples 4e6' },
  auto: { line: 'run beam.yaml --set k=0.5 --cov 0.001' },
  'solver-mc': { line: `${SOLVER} --set k=1.5 --method mc --samples 700`, killAt: 600 },
  'solver-importance': { line: `${SOLVER} --method importance --samples 400 --max-samples 600`, killAt: 550 },
  'solver-auto': { line: `${SOLVER} --set k=1.5 --max-samples 500`, killAt: 50 },
  verify: { line: 'calibrate study.yaml --verify --cov 0.05' },
  correct: { line: 'calibrate study.yaml --correct --cov 0.05' },
};
for (const [name, entry] of Object.entries(checkpoints)) {
  const { line, killAt } = entry;
  const half = `checkpoints/${name}.half`;
  save(`checkpoint-${name}`, `${line} --checkpoint checkpoints/${name}.done`);
  if (killAt) {
    entry.calls = callCount();
    betaproof(`${line} --checkpoint ${half}`, { KILL_AT: `${killAt}` });
    callCount();
  } else
    await stopped(line, { checkpoint: half }, ({ stage, done, method, samples }) =>
      stage ? stage === 'Simulating' && done === 3 : samples > (name === 'auto' && method === 'mc' ? 1e9 : 0),
    );
}

const shards = {
  mc: 'run beam.yaml --method mc --samples 1e6',
  importance: 'run beam.yaml --method importance --samples 3e5',
  solver: `${SOLVER} --set k=1.5 --method mc --samples 1500`,
  verify: 'calibrate study.yaml --verify --cov 0.05',
};
for (const [name, line] of Object.entries(shards)) {
  mkdirSync(`shards/${name}`);
  for (const i of [1, 2, 3]) betaproof(`${line} --shard ${i}/3 --out shards/${name}/${i}.json`);
  save(`shards-${name}`, `merge shards/${name}`);
}
callCount();

// A job whose first task has finished, whose second was stopped, and whose third has not begun.
const job = 'run beam.yaml --method importance --samples 6e7';
const { folder } = JSON.parse(betaproof(`${job} --slurm 3 --print-script --json`).stdout);
spawnSync('/bin/sh', [join(folder, 'shard.sh')], { env: { SLURM_ARRAY_TASK_ID: '1' } });
const second = {
  shard: [2, 3],
  out: join(folder, 'shards/2.json'),
  checkpoint: join(folder, 'checkpoints/2'),
};
await stopped(job, second, () => true);
for (const name of ['job.json', 'shard.sh', 'merge.sh', 'logs/1.log']) {
  const text = readFileSync(join(folder, name), 'utf8');
  const places = { '/released/work': work, '/released/node': process.execPath, '/released/cli.js': cli };
  writeFileSync(
    join(folder, name),
    Object.entries(places).reduce((all, [stand, real]) => all.replaceAll(real, stand), text),
  );
}

const manifest = {
  exports: Object.keys(library),
  types: typesOf(dist),
  flags: await flagsOf((line) => betaproof(line).stdout),
  results,
  checkpoints,
  shards,
  job: { line: `${job} --slurm 3`, folder: folder.slice(work.length + 1) },
  browser: await storeBrowser(cli),
};
writeFileSync('manifest.json', `${JSON.stringify(manifest, null, 2)}\n`);
rmSync(out, { recursive: true, force: true });
cpSync(work, out, { recursive: true });
rmSync(work, { recursive: true });
