import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { analyseModel } from '@betaproof/analysis';
import { normalCdf, SIMULATION_METHODS } from '@betaproof/core';
import { loadModel, SolverError } from '@betaproof/library';
import { describe, expect, test } from 'vitest';
import { betaproof, betaproofJson, example, scratch } from './support/cli.ts';
import { run } from './support/one-thread.ts';

const { write, path } = scratch();
const variables = {
  R: { dist: 'lognormal', mu_log: 4, sigma_log: 0.15, role: 'resistance', fractile: 0.05, gamma: 1.2 },
  S: { dist: 'lognormal', mu_log: 3, sigma_log: 0.2 },
};
const model = { variables, constants: { k: 1 }, define: { load: 'k*S' } };
const g = ({ R, load }) => R - load;
/** With k = 1, β is 1/0.25. */
const withBeta = (beta) => ({ k: Math.exp(1 - 0.25 * beta) });
const expectPf = ({ pf, cov }, beta) =>
  expect(Math.abs(pf / normalCdf(-beta) - 1)).toBeLessThan(4 * cov + 1e-4);

describe('a function', () => {
  test.each(['form', 'sorm', ...SIMULATION_METHODS])('works with %s', async (method) => {
    const { answer } = await run(model, { method, limitState: g, set: withBeta(2), cov: 0.08 });
    expect(answer.status).toBe('ok');
    expectPf({ cov: 0, ...answer }, 2);
  });

  test.each([
    ['rounded to four digits', (x) => Number(x.toPrecision(4))],
    ['noisy', (x) => x * (1 + 1e-3 * Math.sin(1e9 * x))],
  ])('that is %s has one design point, and a warning names step', async (_, blurred) => {
    const limitState = ({ R, load }) => 2 - blurred(1 + load / R);
    const { answer } = await run(model, { method: 'form', limitState });
    expect(answer.beta).toBeCloseTo(4, 1);
    expect(answer.designPoints).toHaveLength(1);
    expect(answer.warnings).toEqual([expect.stringContaining('"step"')]);
  });

  test('may have no value at the medians alone', async () => {
    const normal = { dist: 'normal', mean: 0, sd: 1 };
    const limitState = ({ a, b }) => 4 - a - Math.sin(b) / b;
    const { answer } = await run({ variables: { a: normal, b: normal } }, { method: 'form', limitState });
    expect(answer.beta).toBeCloseTo(3, 3);
  });

  test('doubts a Pf that lies in part beyond the points that a solver is asked for', async () => {
    const { answer } = await run(model, {
      method: 'importance',
      limitState: g,
      set: withBeta(10.6),
      cov: 0.1,
    });
    expect(answer).toMatchObject({ status: 'unreliable', warnings: [expect.stringContaining('8.5σ')] });
  });

  test('doubts lines where there are more design points than its search lists', async () => {
    const names = [...'abcdefghij'];
    const cube = {
      variables: Object.fromEntries(names.map((name) => [name, { dist: 'normal', mean: 0, sd: 1 }])),
    };
    const limitState = (point) => 4 - Math.max(...names.map((name) => Math.abs(point[name])));
    const { answer } = await run(cube, { method: 'line', limitState, samples: 100 });
    expect(answer).toMatchObject({
      status: 'unreliable',
      warnings: [expect.stringContaining('more design points')],
    });
  });

  test('gives the design point, the derivatives and the code check of the same formula', async () => {
    const [outside, formula] = [
      await run(model, { method: 'form', limitState: g }),
      await run({ ...model, limit_state: 'R - load' }, { method: 'form' }),
    ];
    expect(outside.answer.alpha.R).toBeCloseTo(0.6, 3);
    expect(outside.answer.sensitivities.sd.S).toBeCloseTo(formula.answer.sensitivities.sd.S, 3);
    expect(outside.check).toEqual(formula.check);
  });

  test('gives one result whether it is plain, asynchronous, batched or a module on workers', async () => {
    const forms = [
      g,
      async (point) => g(point),
      { batch: (points) => Float64Array.from(points, g) },
      { module: write('point.mjs', 'export default ({ R, load }) => R - load;') },
      {
        module: write(
          'batch.mjs',
          'export const batch = async (points) => points.map(({ R, load }) => R - load);',
        ),
      },
    ];
    const answers = [];
    for (const [i, limitState] of forms.entries())
      answers.push(
        (await run(model, { method: 'importance', samples: 2000, limitState, workers: 1 + (i % 3) })).answer,
      );
    expectPf(answers[0], 4);
    expect(new Set(answers.map(({ pf }) => pf)).size).toBe(1);
  });

  test.each([40, 1000, 20_000, undefined])('keeps auto to a budget of %s', async (maxSamples) => {
    let calls = 0;
    const { answer } = await run(model, { maxSamples, limitState: (point) => ++calls && g(point) });
    expect(calls).toBeLessThanOrEqual(maxSamples ?? 100_000);
    expect(answer.status === 'ok').toBe(maxSamples !== 40);
    if (maxSamples !== 40) expectPf(answer, 4);
  });

  test('is not asked again for a point in the journal', async () => {
    let calls = 0;
    const journal = new Map();
    const job = { maxSamples: 5000, limitState: (point) => ++calls && g(point) };
    const first = await analyseModel(model, job, { journal });
    calls = 0;
    expect((await analyseModel(model, job, { journal })).answer.pf).toBe(first.answer.pf);
    expect(calls).toBe(0);
  });

  test('that gives no value counts as failing', async () => {
    const { answer } = await run(model, {
      method: 'mc',
      samples: 1000,
      limitState: ({ S }) => (S > Math.exp(3) ? null : 1),
    });
    expect(answer).toMatchObject({ status: 'unreliable', invalid: answer.failures });
    expect(Math.abs(answer.pf - 0.5)).toBeLessThan(4 * Math.sqrt(0.25 / 1000));
  });

  test('can be stopped while it waits', async () => {
    const controller = new AbortController();
    const result = await run(model, {
      signal: controller.signal,
      limitState: () => new Promise(() => setImmediate(() => controller.abort())),
    });
    expect(result).toMatchObject({ interrupted: true, answer: { pf: null } });
  });

  const throws = () => {
    throw new Error('singular matrix');
  };
  test.each([
    ['throws', (p) => (p.S > 30 ? throws() : 1), 'singular matrix'],
    ['returns nothing', (p) => (p.S > 30 ? undefined : 1), 'not a number'],
    ['hangs', (p) => (p.S > 30 ? new Promise(() => {}) : 1), 'no reply within'],
    [
      'throws in a batch',
      { batch: (points) => points.map((p) => (p.S > 30 ? throws() : 1)) },
      'singular matrix',
    ],
    [
      'ends its thread',
      { module: write('exit.mjs', 'export default (p) => (p.S > 30 ? process.exit(3) : 1);') },
      'thread ended',
    ],
  ])('that %s is reported with the point', async (what, limitState, words) => {
    const timeout = what === 'hangs' ? 0.05 : undefined;
    const error = await run(model, { method: 'mc', samples: 500, limitState, timeout }).catch(
      (thrown) => thrown,
    );
    expect(error).toBeInstanceOf(SolverError);
    expect(error.message).toContain(words);
    expect(error.point.S).toBeGreaterThan(30);
  });
});

describe('a command', () => {
  let files = 0;
  /** A model whose program runs `reply` for each point `p`. It replies line by line, or all at once at the end. */
  function modelWith(reply, { buffered, args = [], ...block } = {}) {
    const flush = buffered ? 'lines.push(text)' : 'console.log(text)';
    const script = `const lines = []; const say = (text) => ${flush};
      require('node:readline').createInterface({ input: process.stdin })
        .on('line', (line) => { const p = JSON.parse(line); ${reply} }).on('close', () => console.log(lines.join('\\r\\n')));`;
    write(`solver${++files}.cjs`, script);
    const limit_state = { command: [process.execPath, `solver${files}.cjs`, ...args], ...block };
    return write(`model${files}.json`, JSON.stringify({ ...model, limit_state }));
  }
  const MC = ['--allow-commands', '--method', 'mc', '--samples', '64', '--workers', '1'];

  test('runs only when allowed, and never through a shell', async () => {
    const file = modelWith(
      'require("fs").writeFileSync("ran", ""); say(process.argv[2] === "$(x); *" ? 1 : -1)',
      { args: ['$(x); *'] },
    );
    const refused = await betaproof(['run', file]);
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('--allow-commands') });
    expect((await betaproofJson(['eval', file])).values.k).toBe(1);
    expect(existsSync(path('ran'))).toBe(false);
    expect((await betaproofJson(['run', file, ...MC])).answer.failures).toBe(0);
  });

  test('gives the result of the same function, kept running or not', async () => {
    const job = { method: 'mc', samples: 1000, set: withBeta(1), allowCommands: true };
    const expected = (await run(model, { ...job, limitState: g })).answer.failures;
    for (const block of [{ persistent: true }, { buffered: true }]) {
      expect((await run(await loadModel(modelWith('say(p.R - p.load)', block)), job)).answer.failures).toBe(
        expected,
      );
    }
  });

  // One point in five has S > 24. Each halving of the batch to find it starts the program again.
  test.each([
    ['crashes', 'if (p.S > 24) throw new Error("singular"); say(1)', { persistent: true }, 'status 1'],
    [
      'crashes with its replies unwritten',
      'if (p.S > 24) process.exit(3); say(1)',
      { buffered: true },
      'status 3',
    ],
    ['garbles', 'say(p.S > 24 ? "1,5" : 1)', {}, '"1,5"'],
    ['skips a point', 'if (p.S <= 24) say(1)', {}, 'one line for each'],
    ['says too much', 'say(1); if (p.S > 24) say(2)', {}, 'more lines'],
    ['says too much while it is kept', 'say(p.S > 24 ? "1\\n2" : 1)', { persistent: true }, 'more lines'],
    [
      'hangs',
      'if (p.S > 22) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); say(1)',
      { timeout: 1.5 },
      'no reply within',
    ],
  ])('that %s ends the run, and names the point', async (what, reply, block, words) => {
    const { status, stdout, stderr } = await betaproof(['run', modelWith(reply, block), ...MC]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr).toContain(words);
    if (what !== 'hangs') expect(Number(/"S":([\d.]+)/.exec(stderr)[1])).toBeGreaterThan(24);
  });

  test('that does not exist is named', async () => {
    const file = write(
      'missing.json',
      JSON.stringify({ ...model, limit_state: { command: ['no-such-solver'] } }),
    );
    expect((await betaproof(['run', file, ...MC])).stderr).toContain('"no-such-solver" could not be started');
  });

  test.skipIf(spawnSync('python3', ['--version']).status !== 0)(
    'in Python agrees with the closed form of its truss',
    async () => {
      const { answer, model: truss } = await betaproofJson([
        'run',
        example('outside/truss'),
        '--allow-commands',
        '--method',
        'form',
      ]);
      const limit_state =
        'allowed - 1000*height/E*sqrt((H*sqrt(2)/A_side)^2 + (V/(A_middle + A_side/sqrt(2)))^2)';
      expect(answer.beta).toBeCloseTo(
        (await run({ ...truss, limit_state }, { method: 'form' })).answer.beta,
        4,
      );
    },
  );
});
