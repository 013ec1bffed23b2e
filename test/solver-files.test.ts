import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { normalCdf } from '@betaproof/core';
import { describe, expect, test } from 'vitest';
import { betaproof, betaproofJson, example, RUNS_ALL, scratch } from './support/cli.ts';
import { describeWith } from './support/optional.ts';

const { write, path } = scratch();

describe.skipIf(process.platform === 'win32')('a solver that reads and writes files', () => {
  // It fails if it finds the result of another call.
  write(
    'solve.sh',
    `[ ! -e out.txt ] && awk '$1 == "load" { print "step 1 w = 0"; printf "step 2 w = %.8E\\r\\n", 2*$2 }' in.txt >out.txt; echo "r: $1"`,
  );
  write('in.txt', Buffer.from('* Tr\xe4ger\nload {{P:.10e}}\n', 'latin1'));
  write('out.txt', 'step 2 w = 1');
  const BLOCK = {
    command: ['sh', 'solve.sh', '{{R}}'],
    inputs: ['in.txt'],
    outputs: { w: { file: 'out.txt', pattern: '^step 2 w = (\\S+)$' }, r: { pattern: 'r: (.*)' } },
    formula: 'spare + r - w',
  };
  let files = 0;

  /** β = (10 + 1 − 6)/√2. `kept` are the folders that its calls have left. */
  async function runWith(block, [verb, ...flags] = ['run', '--method', 'form', '--allow-commands']) {
    const variables = { R: { dist: 'normal', mean: 10, sd: 1 }, P: { dist: 'normal', mean: 3, sd: 0.5 } };
    const model = {
      constants: { spare: 1 },
      variables,
      limit_state: { ...BLOCK, ...block },
      target_beta: 3,
      calibration: { solve_for: 'spare' },
    };
    const file = write(`model${++files}.json`, JSON.stringify(model));
    const TMPDIR = path(`calls${files}`);
    mkdirSync(TMPDIR);
    const outcome = await betaproof([verb, file, '--json', ...flags], { env: { ...process.env, TMPDIR } });
    return { ...outcome, kept: readdirSync(TMPDIR).map((name) => join(TMPDIR, name)) };
  }

  test('needs no wrapper, and leaves nothing behind', async () => {
    const { stdout, kept } = await runWith({});
    expect(JSON.parse(stdout).answer.beta).toBeCloseTo(5 / Math.SQRT2, 4);
    expect(kept).toEqual([]);
  });

  test('takes the last of several values, and says so', async () => {
    const { stdout } = await runWith({
      outputs: { ...BLOCK.outputs, w: { file: 'out.txt', pattern: 'w = (\\S+)' } },
    });
    const { answer, warnings } = JSON.parse(stdout);
    expect(answer.beta).toBeCloseTo(5 / Math.SQRT2, 4);
    expect(warnings).toEqual([expect.stringContaining('several values')]);
  });

  test.runIf(RUNS_ALL)('works in sweep and calibrate', async () => {
    const swept = await runWith({}, ['sweep', '--over', 'spare=2,3', '--method', 'form', '--allow-commands']);
    expect(JSON.parse(swept.stdout).rows[1].beta).toBeCloseTo(7 / Math.SQRT2, 4);
    const calibrated = await runWith({}, ['calibrate', '--allow-commands']);
    expect(JSON.parse(calibrated.stdout).rows[0].solved).toBeCloseTo(3 * Math.SQRT2 - 4, 2);
  });

  test.each([
    [
      'a pattern that matches nothing',
      { outputs: { ...BLOCK.outputs, w: { file: 'out.txt', pattern: 'u = (.*)' } } },
      'matches nothing in out.txt',
    ],
    [
      'a match that is no number',
      { outputs: { ...BLOCK.outputs, w: { file: 'out.txt', pattern: 'w = 0' } } },
      'not a number',
    ],
    ['an output that is not written', { command: ['true'] }, 'did not write out.txt'],
    ['an old output among the inputs', { inputs: ['in.txt', 'out.txt'] }, 'did not write out.txt'],
    ['a crash', { command: ['sh', '-c', 'echo singular; exit 3'] }, 'status 3. Its last words: singular'],
    ['a hang', { command: ['sleep', '60'], timeout: 0.2 }, 'no reply within'],
  ])('ends at the first call for %s, and keeps its folder', async (_, block, words) => {
    const { status, stderr, kept } = await runWith(block);
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining(words) });
    expect(kept).toEqual([stderr.trim().split('kept: ')[1]]);
    expect(readFileSync(join(kept[0], 'in.txt'), 'latin1')).toBe('* Tr\xe4ger\nload 3.0000000000e+00\n');
  });

  write('slip.txt', '\nload {{p}}');
  test.each([
    [{ inputs: ['slip.txt'] }, /line 2 of slip.txt.*"P"/],
    [{ inputs: ['none.txt'] }, /cannot be read/],
    [{ inputs: ['out.txt'], command: ['true'] }, /No input has a placeholder/],
    [{ outputs: { w: { file: '../out.txt', pattern: '(.*)' } } }, /outside the call's own folder/],
    [{ outputs: { w: { pattern: '(' } } }, /not a regular expression/],
    [{ formula: 'spare - v' }, /limit_state.formula.*"v"/],
    [{ formula: undefined }, /no formula/],
  ])('is refused before any call with %j', async (block, words) => {
    expect(await runWith(block)).toMatchObject({ status: 2, stderr: expect.stringMatching(words), kept: [] });
  });

  test('runs only when allowed', async () => {
    expect(await runWith({}, ['run'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--allow-commands'),
    });
  });
});

describeWith('CalculiX', !spawnSync('ccx', ['-v']).error, 'Install calculix-ccx', () => {
  test('gives the Pf of the beam formula', async () => {
    const flags = ['--allow-commands', '--method', 'active', '--cov', '0.05'];
    const { answer, model } = await betaproofJson(['run', example('outside/cantilever'), ...flags]);
    // ln w is normal, with w = 4·P·L³/(E·b·h³).
    let [mean, variance] = [Math.log(4 * 2000 ** 3), 0];
    for (const [name, power] of Object.entries({ P: 1, E: -1, b: -1, h: -3 })) {
      const own = Math.log1p(model.variables[name].cov ** 2);
      mean += power * (Math.log(model.variables[name].mean) - own / 2);
      variance += power * power * own;
    }
    const pf = normalCdf((mean - Math.log(model.constants.allowed)) / Math.sqrt(variance));
    expect(answer.status).toBe('ok');
    expect(Math.abs(answer.pf / pf - 1)).toBeLessThan(4 * answer.cov);
  });
});
