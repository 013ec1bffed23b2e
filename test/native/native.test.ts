import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { SIMULATION_METHODS } from '@betaproof/core';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { run } from '../../dist/index.js';
import { betaproof, betaproofJson, example, ROOT, RUNS_ALL, scratch, start } from '../support/cli.ts';
import { describeWith } from '../support/optional.ts';

const { path, write } = scratch();
const MODEL = {
  title: 'My */ title',
  variables: { strength: { dist: 'normal', mean: 30, sd: 3 }, load: { dist: 'normal', mean: 15, sd: 4 } },
  limit_state: 'strength - load',
};
const model = write('model.yaml', JSON.stringify(MODEL));
const mc = (samples, ...more) => ['run', model, '--method', 'mc', '--samples', `${samples}`, ...more];
const inCache = (name, more = {}) => ({ env: { ...process.env, BETAPROOF_CACHE: path(name), ...more } });
const entries = (name) => readdirSync(path(`${name}/native`)).map((entry) => path(`${name}/native/${entry}`));
const compiler = process.platform !== 'win32' && spawnSync('cc', ['--version']).status === 0;

describe.skipIf(process.platform === 'win32')('with no compiler', () => {
  const bare = inCache('bare', { PATH: path('nothing'), CC: '' });

  test('--engine native says what to install', async () => {
    const { status, stderr } = await betaproof(mc(1000, '--engine', 'native'), bare);
    expect(status).toBe(2);
    expect(stderr).toMatch(/--engine native.*C compiler.*install/is);
    expect(stderr).not.toMatch(/\n\s+at /);
  });

  test('a compiler that fails is quoted, and the default engine does without it', async () => {
    const CC = write('broken.sh', '#!/bin/sh\necho "no licence" >&2\nexit 1\n');
    chmodSync(CC, 0o755);
    const { status, stderr } = await betaproof(mc(1000, '--engine', 'native'), inCache('bare', { CC }));
    expect([status, stderr]).toEqual([2, expect.stringContaining('no licence')]);
    const { answer, warnings } = await betaproofJson(mc(3e8, '--workers', '1'), inCache('bare', { CC }));
    expect([answer.status, warnings]).toEqual(['ok', []]);
  });
});

describeWith('the native engine', compiler, 'Install GCC or Clang', () => {
  // It keeps each module that it is given.
  const CC = write('logging.sh', `#!/bin/sh\ntee "${path('modules')}/$$.c" | cc "$@"\n`);
  const modules = () => readdirSync(path('modules'));
  let expected = 0;

  beforeAll(async () => {
    chmodSync(CC, 0o755);
    mkdirSync(path('modules'));
    expected = (await run(MODEL, { method: 'mc', samples: 1e6, engine: 'simd' })).answer.failures;
    const entryPoints = [join(ROOT, 'test/native/compare.ts')];
    await build({
      entryPoints,
      bundle: true,
      platform: 'node',
      format: 'esm',
      mainFields: ['module', 'main'],
      outfile: path('compare.mjs'),
    });
  });

  const widths = [
    [128, 'cc'],
    [256, 'cc'],
    [512, 'cc'],
  ];
  // Without AVX2 the C has none of x86's own instructions, as on ARM.
  if (RUNS_ALL && process.arch === 'x64') widths.push([128, 'cc -mno-avx'], [512, 'cc -mno-avx512f']);
  test.each(widths)('has the bits of simd with vectors of %i bits, by %s', async (bits, CC) => {
    const options = inCache('widths', { BETAPROOF_VECTOR_BITS: `${bits}`, CC });
    const args = [
      path('compare.mjs'),
      `${bits}`,
      RUNS_ALL ? '40' : '3',
      RUNS_ALL || bits === 512 ? 'models' : '',
    ];
    const { stdout, stderr } = await start(process.execPath, args, options).done;
    expect(stderr).toBe('');
    expect(JSON.parse(stdout).compared).toBeGreaterThan(40);
    expect(JSON.parse(stdout).differing).toEqual([]);
  });

  test('gives the result of simd by every method', async () => {
    const script = `import { run } from ${JSON.stringify(join(ROOT, 'dist/index.js'))};
      const by = async (method, engine) => ({ ...(await run(${JSON.stringify(MODEL)}, { method, engine, cov: 0.05 })).answer, seconds: 0 });
      const pairs = [];
      for (const method of ${JSON.stringify(SIMULATION_METHODS)}) pairs.push([await by(method, 'simd'), await by(method, 'native')]);
      console.log(JSON.stringify(pairs));`;
    const { stdout } = await start(process.execPath, ['--input-type=module'], {
      input: script,
      ...inCache('widths', { CC: 'cc' }),
    }).done;
    const pairs = JSON.parse(stdout);
    expect(pairs.map(([simd]) => simd.method)).toEqual(SIMULATION_METHODS);
    for (const [simd, native] of pairs) expect(native).toEqual(simd);
  });

  test('checkpoints and shards mix with those of simd', async () => {
    const options = inCache('widths', { CC: 'cc' });
    const checkpoint = ['--checkpoint', path('checkpoint')];
    await betaproofJson(mc(4e5, '--engine', 'simd', ...checkpoint), options);
    const resumed = await betaproofJson(mc(1e6, '--engine', 'native', ...checkpoint), options);
    expect([resumed.engine, resumed.answer.failures]).toEqual(['native', expected]);
    for (const [i, engine] of ['native', 'simd'].entries())
      await betaproof(
        mc(1e6, '--engine', engine, '--shard', `${i + 1}/2`, '--out', path(`${engine}.json`)),
        options,
      );
    const merged = await betaproofJson(['merge', path('native.json'), path('simd.json')]);
    expect(merged.answer.failures).toBe(expected);
  });

  test('a short job and --engine simd never start the compiler, and a long job changes over', async () => {
    const options = inCache('auto', { CC });
    await betaproofJson(mc(1e5), options);
    const simd = await betaproofJson(mc(2e8, '--engine', 'simd'), options);
    expect(modules()).toEqual([]);
    expect((await betaproofJson(mc(2e8), options)).answer.failures).toBe(simd.answer.failures);

    const { child, done } = start(
      process.execPath,
      [join(ROOT, 'dist/cli.js'), ...mc(1e14, '--json')],
      inCache('long', { CC }),
    );
    const built = () =>
      existsSync(path('long/native')) && entries('long').filter((entry) => /[\da-f]{64}$/.test(entry)).length;
    await expect.poll(built, { timeout: 60_000 }).toBeGreaterThanOrEqual(5);
    child.kill('SIGINT');
    const { answer, engine } = JSON.parse((await done).stdout);
    // Φ(−3).
    expect(Math.abs(answer.pf / 1.349898e-3 - 1)).toBeLessThan(5 * answer.cov);
    expect(engine).toBe('simd');
    for (const name of modules())
      expect(readFileSync(path(`modules/${name}`), 'utf8')).not.toMatch(/strength|title/);
  });

  describe('the cache', () => {
    /** How many modules a run compiles. */
    async function compiled(name) {
      const before = modules().length;
      const { answer } = await betaproofJson(mc(1e6, '--engine', 'native'), inCache(name, { CC }));
      expect(answer.failures).toBe(expected);
      return modules().length - before;
    }

    test('is private, and rebuilds each entry that is damaged, foreign or open to others', async () => {
      expect(await compiled('cache')).toBeGreaterThanOrEqual(5);
      expect(await compiled('cache')).toBe(0);
      expect(statSync(path('cache/native')).mode & 0o777).toBe(0o700);
      const [cut, flipped, foreign, open, sound] = entries('cache');
      truncateSync(cut, 3000);
      writeFileSync(flipped, readFileSync(flipped).fill(0xcc, 4200, 4300));
      writeFileSync(foreign, readFileSync(sound));
      chmodSync(open, 0o666);
      // Older and larger than the bound allows, beside a file that is not an entry.
      const [old, notes] = ['0'.repeat(64), 'notes.txt'].map((name) => write(`cache/native/${name}`, ''));
      truncateSync(old, 40 * 2 ** 20);
      for (const file of [old, notes]) utimesSync(file, 1, 1);
      expect(await compiled('cache')).toBe(4);
      expect([existsSync(old), existsSync(notes)]).toEqual([false, true]);
    });

    test('leaves bench working where the compiler fails on what it lacks', async () => {
      const args = ['bench', example('triangular-overlap'), '--workers', '1', '--seconds', '0.01'];
      const { rates, withoutNative } = await betaproofJson(args, inCache('cache', { CC: 'false' }));
      expect(rates.map(({ engine }) => engine)).toEqual(['simd', 'reference']);
      expect(withoutNative).toContain('exit status 1');
    });

    test('is not used where others can write to it', async () => {
      chmodSync(path('cache/native'), 0o777);
      expect(await compiled('cache')).toBeGreaterThanOrEqual(5);
    });
  });
});
