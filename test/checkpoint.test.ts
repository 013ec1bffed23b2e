import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { SIMULATION_METHODS } from '@betaproof/core';
import { readCheckpoint, readHead, seal } from '@betaproof/jobs';
import { InputError, loadModel } from '@betaproof/library';
import { describe, expect, test } from 'vitest';
import { MODEL, OUTSIDE_MODEL, SOLVER, timeless, until, variables } from './checkpoint-support.ts';
import { betaproof, betaproofJson, CLI, inOwnProcess, RUNS_ALL, scratch, start } from './support/cli.ts';
import { run } from './support/one-thread.ts';

const { folder, path, write } = scratch();
const modelFile = write('model.json', JSON.stringify(MODEL));
let files = 0;
const fresh = () => path(`${++files}.checkpoint`);
const samplesIn = (file) =>
  Object.values(readHead(file)?.ledger ?? {}).reduce((sum, { tally }) => sum + tally.samples, 0);
const MC = { method: 'mc', samples: 20_000 };

describe('a formula', () => {
  test.each(['auto', ...SIMULATION_METHODS])('by %s ends as if it had never been stopped', async (method) => {
    const options = {
      method,
      cov: method === 'mc' || method === 'auto' ? 0.02 : 0.03,
      set: { k: method === 'auto' ? 0.5 : 1 },
    };
    const checkpoint = fresh();
    let result = { interrupted: true };
    // The first stops come in the pilot, and later ones in the main run.
    for (let i = 0; result.interrupted; i++)
      result = await run(MODEL, {
        ...options,
        checkpoint,
        workers: 1 + (i % 2),
        signal: AbortSignal.timeout(4 * 5 ** i),
      });
    expect(timeless(result)).toEqual(timeless(await run(MODEL, options)));
    expect(samplesIn(checkpoint)).toBeGreaterThanOrEqual(result.answer.samples ?? 1);
  });

  test('survives kill -9, and a second process on the same checkpoint', async () => {
    const checkpoint = fresh();
    const args = ['run', modelFile, '--method', 'importance', '--json', '--workers', '1'];
    const endless = [...args, '--cov', '1e-6', '--checkpoint', checkpoint];
    let done = 0;
    for (const delays of [[0], [13, 71]]) {
      const runs = delays.map(() => start(process.execPath, [CLI, ...endless]));
      await until(() => samplesIn(checkpoint) > done);
      await Promise.all(
        runs.map(({ child, done: ended }, i) => sleep(delays[i]).then(() => child.kill('SIGKILL') && ended)),
      );
      done = samplesIn(checkpoint);
    }
    // The same chunks lead to any goal, so give the saved run one that lies just ahead of it.
    const head = readHead(checkpoint);
    const samples = done + 100_001;
    writeFileSync(
      checkpoint,
      seal('checkpoint', { ...head, identity: { ...head.identity, cov: 0.02, samples } }),
    );
    const resumed = await betaproof([...args, '--samples', `${samples}`, '--checkpoint', checkpoint]);
    expect(resumed.stderr).toContain(`which has ${done.toLocaleString('en')} samples`);
    expect(timeless(JSON.parse(resumed.stdout))).toEqual(
      timeless(await run(MODEL, { method: 'importance', samples })),
    );
    expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test.each([
    [MC, { samples: 70_001 }],
    [{ samples: 5000 }, { samples: 9000 }],
    [{ method: 'importance', cov: 0.05 }, { cov: 0.01 }],
    [{ method: 'subset', cov: 0.1 }, { cov: 0.05 }],
    [{ method: 'mc', cov: 0.05, maxSamples: 10_001 }, { maxSamples: 1e7 }],
  ])('goes on from %j to %j, with the result of that goal', async (first, further) => {
    const checkpoint = fresh();
    await run(MODEL, { ...first, checkpoint });
    const options = { ...first, ...further };
    expect(timeless(await run({ ...MODEL, title: 'New' }, { ...options, checkpoint }))).toEqual(
      timeless(await run({ ...MODEL, title: 'New' }, options)),
    );
  });
});

describe('a checkpoint is refused and left untouched', () => {
  async function expectRefusal(checkpoint, words, options = MC, model = MODEL) {
    const before = readFileSync(checkpoint);
    const error = await run(model, { ...options, checkpoint }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(checkpoint);
    expect(error.message).toContain(words);
    expect(readFileSync(checkpoint).equals(before)).toBe(true);
  }
  async function made(options = MC) {
    const checkpoint = fresh();
    await run(MODEL, { ...options, checkpoint });
    return checkpoint;
  }

  test.each([
    [{ seed: 2 }, '--seed 1, not --seed 2'],
    [{ engine: 'reference' }, '--engine simd, not'],
    [{ set: { k: 2 } }, 'no --set, not --set k=2'],
    [{ method: 'importance' }, '--method mc, not'],
    [{ samples: 100 }, '--samples 20000, not --samples 100'],
    [{ samples: undefined }, 'not no --samples'],
  ])('for %j', async (change, words) => expectRefusal(await made(), words, { ...MC, ...change }));

  test('for another model, or a goal that the saved run has passed or would not have led to', async () => {
    await expectRefusal(await made(), 'another model', MC, { ...MODEL, constants: { k: 1.01 } });
    await expectRefusal(await made({ method: 'mc', cov: 0.2 }), '--cov', { method: 'mc', cov: 0.3 });
    await expectRefusal(await made({ cov: 0.2 }), '--cov', { cov: 0.1 });
    await expectRefusal(await made({ method: 'lhs', samples: 640 }), '--samples', {
      method: 'lhs',
      samples: 1280,
    });
    await expectRefusal(await made({ method: 'subset', maxSamples: 20_000 }), 'pilot', {
      method: 'subset',
      maxSamples: 1e6,
    });
  });

  test.each([
    ['format 2', (text) => text.replace('"format":1', '"format":2')],
    ['damaged', (text) => text.slice(0, text.length / 2)],
    ['damaged', (text) => text.replace('"failures":', '"failures":1')],
    ['2: This line', (text) => `${text}abcdef key 1.5\n`],
    ['not a Betaproof checkpoint', () => JSON.stringify(MODEL)],
    ['is a shard', () => seal('shard', {})],
  ])('where the file says "%s"', async (words, spoil) => {
    const checkpoint = await made();
    writeFileSync(checkpoint, spoil(readFileSync(checkpoint, 'utf8')));
    await expectRefusal(checkpoint, words);
  });

  test('by the command, with status 2, which leaves no checkpoint of a refused run', async () => {
    expect(await betaproof(['run', modelFile, '--checkpoint', path('none/a')])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no such file'),
    });
    const checkpoint = fresh();
    await expect(run(MODEL, { method: 'exact', checkpoint })).rejects.toThrow('does not apply');
    expect(existsSync(checkpoint)).toBe(false);
  });
});

describe('an outside limit state', () => {
  write('solver.cjs', SOLVER);
  const file = write('outside.json', JSON.stringify(OUTSIDE_MODEL));
  const args = ['run', file, '--allow-commands', '--workers', '1'];
  const calls = () => {
    const lines = readFileSync(path('calls'), 'utf8').trim().split('\n');
    rmSync(path('calls'));
    return lines;
  };

  test.each([
    ['--max-samples 1500', { maxSamples: 1500 }, ['7', '20', '35']],
    ...(RUNS_ALL ? [['--max-samples 3000', { maxSamples: 3000 }, ['7', '600']]] : []),
    ['--method mc --samples 1400', { method: 'mc', samples: 1400 }, ['7', '600']],
  ])('repeats no finished evaluation after kill -9, with %s', async (flags, options, kills) => {
    const goal = flags.split(' ');
    const checkpoint = fresh();
    const command = [...args, ...goal, '--checkpoint', checkpoint];
    for (const call of kills) {
      write('kill', call);
      expect((await inOwnProcess(command)).stdout).toBe('');
      appendFileSync(checkpoint, 'a line that the kill cut o');
    }
    rmSync(path('kill'));
    const resumed = await betaproofJson(command);
    const asked = calls();
    expect(new Set(asked).size).toBe(asked.length);
    expect(timeless(resumed)).toEqual(
      timeless(await run(await loadModel(file), { ...options, allowCommands: true })),
    );
    expect(new Set(asked)).toEqual(new Set(calls()));
  });

  // The shell's limit on the size of a file makes writes fail part way, as a full disk does.
  test.skipIf(process.platform === 'win32')(
    'keeps the last good checkpoint, and the run, on a full disk',
    async () => {
      const checkpoint = fresh();
      const command = (samples) => [
        CLI,
        'run',
        modelFile,
        '--method',
        'mc',
        '--samples',
        samples,
        '--checkpoint',
        checkpoint,
        '--json',
      ];
      await run(MODEL, { ...MC, checkpoint });
      const before = readFileSync(checkpoint, 'utf8');
      const full = await start('sh', [
        '-c',
        'ulimit -f 1; exec "$@"',
        'sh',
        process.execPath,
        ...command('1e5'),
      ]).done;
      expect(full).toMatchObject({ status: 0, stderr: expect.stringContaining('the disk is full') });
      expect(timeless(JSON.parse(full.stdout))).toEqual(timeless(await run(MODEL, { ...MC, samples: 1e5 })));
      expect(readFileSync(checkpoint, 'utf8')).toBe(before);
      expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);

      const journal = fresh();
      const script = `import { run } from ${JSON.stringify(CLI.replace('cli.js', 'index.js'))};
      const limitState = ({ R, S }) => R - S;
      console.log(JSON.stringify(await run(${JSON.stringify({ variables })}, { method: 'mc', maxSamples: 2000, limitState, checkpoint: ${JSON.stringify(journal)} })));`;
      const { stdout } = await start(
        'sh',
        ['-c', 'ulimit -f 64; exec "$0" --input-type=module', process.execPath],
        { input: script },
      ).done;
      expect(JSON.parse(stdout)).toMatchObject({
        answer: { samples: 1999 },
        warnings: [expect.stringContaining('the disk is full')],
      });
      expect(readCheckpoint(journal).entries.size).toBeGreaterThan(100);
    },
  );

  test('keeps NaN and the infinities, serves any goal, and is refused for another function', async () => {
    let count = 0;
    const limitState = ({ S }) =>
      ++count && (S > 20 ? Number.NaN : S > 17 ? -Infinity : S > 14 ? Infinity : 1);
    const options = { method: 'mc', maxSamples: 513, cov: 0.01, limitState };
    const checkpoint = fresh();
    await run({ variables }, { ...options, checkpoint });
    count = 0;
    const longer = await run({ variables }, { ...options, maxSamples: 1025, checkpoint });
    expect(count).toBe(512);
    expect(timeless(longer)).toEqual(timeless(await run({ variables }, { ...options, maxSamples: 1025 })));
    await expect(run({ variables }, { ...options, checkpoint, limitState: () => 1 })).rejects.toThrow(
      'another model',
    );
  });

  test('forgets the replies of a program that skipped a point, and notes that it was mended', async () => {
    const solver = (body) =>
      write(
        'skips.cjs',
        `for (const line of require('node:fs').readFileSync(0, 'utf8').trim().split('\\n')) { const { R, S } = JSON.parse(line); ${body} }`,
      );
    const model = (timeout) => ({
      variables: { R: variables.R, S: variables.S },
      limit_state: { command: [process.execPath, path('skips.cjs')], timeout },
    });
    const options = { method: 'mc', samples: 40, allowCommands: true, workers: 1 };
    const checkpoint = fresh();
    solver('if (S < 19) console.log(19 - S);');
    await expect(run(model(60), { ...options, checkpoint })).rejects.toThrow('one line for each');
    solver('console.log(19 - S);');
    const resumed = await run(model(90), { ...options, checkpoint });
    expect(resumed.answer.failures).toBe(
      (await run({ variables, limit_state: '19 - S' }, { ...options, limitState: ({ S }) => 19 - S })).answer
        .failures,
    );
    expect(resumed.warnings).toEqual([expect.stringContaining('script has changed')]);
  });

  test('has a report without the charts that need a formula', async () => {
    const report = path('report.html');
    expect(
      (await betaproof([...args, '--method', 'importance', '--max-samples', '1500', '--report', report]))
        .status,
    ).toBe(0);
    expect(readFileSync(report, 'utf8')).toMatch(/Code check.*Convergence.*<svg/s);
  });
});
