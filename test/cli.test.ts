import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { betaproof, betaproofJson, CLI, example, inOwnProcess, ROOT, scratch, start } from './support/cli.ts';

const { write, path, folder } = scratch();
const BEAM = example('beam-simply-supported');
const VARIABLES =
  'variables:\n  R: {dist: normal, mean: 40, cov: 0.18}\n  P: {dist: normal, mean: 10, cov: 0.2}\n';
const SPAN = write('span.yaml', `constants: {L: 4}\n${VARIABLES}define: {M: P*L/4}\nlimit_state: R - M\n`);

describe('run', () => {
  test('prints the methods, the design point and the code check', async () => {
    const { status, stdout, stderr } = await inOwnProcess([
      'run',
      example('beam-fixed-ends'),
      '--samples',
      '2e7',
    ]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(/Closed form +3\.872e-6 +4\.4721 .* agrees/);
    expect(stdout).toMatch(/Monte Carlo .* to .* 20,000,000/);
    expect(stdout).toMatch(/R +3\.6 +kNm +0\.894/);
    expect(stdout).toMatch(/check fails, yet β meets its target of 3\.8\.\s+The\s+two\s+disagree/);
  });

  test('prints JSON with the format, the version and the model', async () => {
    const result = await betaproofJson(['run', SPAN, '--set', 'L=8', '--seed', '5', '--cov', '5%']);
    const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    expect(result).toMatchObject({
      format: 1,
      version,
      seed: 5,
      set: { L: 8 },
      model: { limit_state: 'R - M' },
    });
    expect(result.answer.beta).toBeCloseTo(20 / Math.hypot(7.2, 4), 12);
    expect(result.results).toContainEqual(result.answer);
    expect(result.comparisons[0]).toMatchObject({ method: 'exact', against: 'mc', verdict: 'agrees' });
  });

  test('counts the same failures with any number of workers', async () => {
    const count = async (workers) =>
      (await betaproofJson(['run', BEAM, '--method', 'mc', '--samples', '1e8', '--workers', workers])).answer
        .failures;
    expect(await count('1')).toBe(await count('3'));
  });

  test('takes the reference engine, with a warning, where there is no WebAssembly', async () => {
    const args = ['run', example('triangular-overlap'), '--samples', '1e5', '--json'];
    const { stdout, stderr } = await start(process.execPath, ['--no-expose-wasm', CLI, ...args]).done;
    expect(stderr).toContain('reference engine');
    const asked = await betaproofJson([...args, '--engine', 'reference']);
    expect(JSON.parse(stdout).results.at(-1).failures).toBe(asked.results.at(-1).failures);
  });

  test('shows progress on a terminal, and the estimate so far on Ctrl-C', async () => {
    const terminal = write('terminal.cjs', 'process.stderr.isTTY = true');
    const { child, done } = start(process.execPath, [
      '--require',
      terminal,
      CLI,
      'run',
      BEAM,
      '--method',
      'mc',
      '--samples',
      '1e13',
    ]);
    // The first line of progress can come before the first failure.
    child.stderr.on('data', (text) => /\d\.\d+e-5/.test(text) && !child.killed && child.kill('SIGINT'));
    const { status, stdout, stderr } = await done;
    expect(stderr).toMatch(/samples.*ETA/);
    // Windows ends a process outright on this signal.
    if (process.platform === 'win32') return;
    expect(status).toBe(130);
    expect(stdout).toMatch(/estimate so far[\s\S]*Monte Carlo +\d\.\d+e-5/);
  });

  test('gives a bound where no sample fails', async () => {
    const { status, stdout } = await betaproof(['run', BEAM, '--method', 'mc', '--samples', '100']);
    expect(status).toBe(0);
    expect(stdout).toContain('Pf < 0.036');
  });

  test('ends with status 1 where the analysis fails', async () => {
    const { status, stderr } = await betaproof(['run', '-', '--method', 'form'], {
      input: `${VARIABLES}limit_state: 1 + R^2`,
    });
    expect(status).toBe(1);
    expect(stderr).toContain('did not converge');
  });

  test("keeps a title's control codes from the terminal", async () => {
    const file = write('title.yaml', `title: "a\\e[2Jb"\n${VARIABLES}limit_state: R - P`);
    expect((await betaproof(['run', file, '--method', 'exact'])).stdout).toMatch(/^a \[2Jb\n/);
  });
});

test('a process ends with status 2 on bad input', async () => {
  expect((await inOwnProcess(['run', SPAN, '--sead', '1'])).status).toBe(2);
});

test('eval gives every constant and define, with no limit state needed', async () => {
  const file = write(
    'values.yaml',
    Buffer.from(`\ufeffconstants: {L: 4}\n${VARIABLES}define: {σ: P*L/4}`, 'utf16le'),
  );
  expect((await betaproofJson(['eval', file, '--set', 'P=3', '--set', 'L=2*4'])).values).toEqual({
    L: 8,
    σ: 6,
  });
  expect((await betaproof(['eval', file])).stdout).toMatch(/σ +10/);
});

test('bench measures each engine and each method on a model', async () => {
  const args = ['bench', example('triangular-overlap'), '--workers', '1', '--seconds', '0.2', '--cov', '0.1'];
  const { rates, methods, withoutNative } = await betaproofJson(args, { env: { ...process.env, CC: '' } });
  expect(rates.map(({ engine, rate }) => [engine, rate > 0])).toEqual([
    ['simd', true],
    ['reference', true],
    ...(withoutNative ? [] : [['native', true]]),
  ]);
  expect(methods).toHaveLength(9);
  // Which methods end in time depends on the machine. Those that do must be right.
  for (const { pf } of methods.filter(({ reached }) => reached))
    expect(Math.abs(384 * pf - 1)).toBeLessThan(0.4);
});

test.each([
  [
    ['run', write('slip.yaml', `${VARIABLES}limit_state: R - Sd\n`)],
    /slip\.yaml:4:18: limit_state: "Sd" is not defined\. \w/,
  ],
  [['run', path('none.yaml')], /none\.yaml: There is no such file/],
  [['run', folder], /is a folder/],
  [['run', write('huge.yaml', '#'.repeat(3e6))], /limit of 2 MB/],
  [['run', SPAN, '--samples', 'many'], /--samples: "many" is not a number/],
  [['run', SPAN, '--set', 'L'], /--set L=4.5/],
  [['run', SPAN, '--sead', '1'], /Did you mean --seed/],
  [['run', example('uniform-overlap'), '--method', 'exact'], /does not apply/],
  [['run'], /missing required argument/],
])('bad input %# ends with status 2 and a plain message', async (args, message) => {
  const { status, stdout, stderr } = await betaproof(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});
