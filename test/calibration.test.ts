import { existsSync, readFileSync } from 'node:fs';
import { loadModel, readModel } from '@betaproof/library';
import { describe, expect, test } from 'vitest';
import { betaproof, betaproofJson, cases, example, RUNS_ALL, scratch } from './support/cli.ts';
import { calibrate } from './support/one-thread.ts';

const { path, write } = scratch();
const study = (name) => example(`calibration/${name}`);
const within = (value, tolerance) => expect.closeTo(value, -Math.log10(2 * tolerance));

/** Numbers become matchers: 0.002 for a factor, and 0.001 elsewhere. */
function tolerant(expected, tolerance = 0.001) {
  if (typeof expected === 'number') return within(expected, tolerance);
  if (Array.isArray(expected)) return expected.map((item) => tolerant(item));
  const toleranceOf = (key) => (key === 'factors' || key === 'gamma' ? 0.002 : tolerance);
  return Object.fromEntries(
    Object.entries(expected).map(([key, item]) => [key, tolerant(item, toleranceOf(key))]),
  );
}

describe('the reference studies', () => {
  const solved = new Map();
  async function exampleOf(id) {
    if (!solved.has(id)) solved.set(id, await calibrate(await loadModel(study(id))));
    return solved.get(id);
  }

  test.each(cases('calibration'))(
    '$id, as stated and as its example',
    async ({ id, model, expect: wanted }) => {
      const { rowCount = wanted.rows.length, ...expected } = wanted;
      for (const result of [await calibrate(model), await exampleOf(id)]) {
        expect(result).toMatchObject({ format: 1, status: 'ok', warnings: [], ...tolerant(expected) });
        expect(result.rows).toHaveLength(rowCount);
      }
    },
  );

  test("ψ and the β that it gives are those of Pystra's tests", async () => {
    const [two, three] = await Promise.all(
      ['two-loads', 'three-loads'].map(async (name) => (await exampleOf(name)).derived[0]),
    );
    expect(two).toMatchObject(
      tolerant({
        psi: { Q1: 0.9318, Q2: 0.8982 },
        solved: 3.0477,
        betaByCase: { imposed_leads: 4.3065, wind_leads: 4.3 },
      }),
    );
    expect(three).toMatchObject(
      tolerant({
        psi: { Q1: 0.8273, Q2: 0.7925, Q3: 0.9463 },
        solved: 3.6709,
        beta: 5.0028,
        matrix: { psi: { Q1: 0.8352, Q2: 0.7778, Q3: 0.7997 }, solved: 3.5442, beta: 4.8494 },
      }),
    );
  });
});

/** Two like modes of normal variables: Pf = 1 − Φ(z − m)², and FORM sees only one of them. */
const twinText = (block = '') => `
constants: {z: 1, m: 0, f: 3}
variables:
  A: {dist: normal, mean: m, sd: 1}
  B: {dist: normal, mean: m, sd: 1}
limit_state: min(z - A, z - B)
target_beta: 3
calibration:
  solve_for: z
  situations: {m: [1, 2, 3]}
  ${block}`;
const twin = (block) => readModel(twinText(block));
// By SciPy: Φ⁻¹(Φ(3)²) and Φ⁻¹(√Φ(3)).
const [TRUE_BETA, NEEDED] = [2.78239, 3.20506];
// Four standard errors in β at a CoV of 2%.
const NOISE = 0.026;

describe('the check by simulation', () => {
  test("finds FORM's bias, with a stream for each design", async () => {
    const { rows, verification, meanBeta } = await calibrate(twin('design_equation: z - m - f'), {
      verify: true,
      workers: 1,
    });
    expect(meanBeta).toBeCloseTo(3, 6);
    expect(rows.map(({ simulation }) => simulation.beta)).toEqual(rows.map(() => within(TRUE_BETA, NOISE)));
    expect(new Set(rows.map(({ simulation }) => simulation.pf)).size).toBe(3);
    expect(verification.meanBias).toEqual(within(3 - TRUE_BETA, 4 * verification.meanBiasError));
  });

  test('calibrates against the corrected β, in each kind of study', async () => {
    const correct = (block) => calibrate(twin(block), { correct: true, workers: 1 });
    expect((await correct('design_equation: z - m - f')).meanBeta).toEqual(within(TRUE_BETA, NOISE));
    expect((await correct('design_equation: z - m - f\n  optimise: {f: [2, 4]}')).factors.f).toEqual(
      within(NEEDED, NOISE),
    );
    const { rows, verification } = await correct();
    expect(rows[0]).toMatchObject({
      solved: within(1 + NEEDED, NOISE),
      beta: within(3, 1e-6),
      formBeta: within(NEEDED, NOISE),
    });
    expect(verification).toMatchObject({ corrected: true, simulated: { meanBeta: within(3, NOISE) } });
  });

  test.runIf(RUNS_ALL)('gives the same numbers for any number of workers', async () => {
    const run = (workers) =>
      betaproofJson(['calibrate', study('two-loads'), '--verify', '--cov', '0.002', '--workers', workers]);
    const [one, three] = await Promise.all(['1', '3'].map(run));
    expect(one.rows[0].simulation.cov).toBeLessThan(0.002);
    expect(three).toEqual(one);
  });

  test('keeps what is done when it is cancelled', async () => {
    const controller = new AbortController();
    const onProgress = ({ stage }) => stage === 'Simulating' && controller.abort();
    const result = await calibrate(twin(), {
      verify: true,
      workers: 1,
      signal: controller.signal,
      onProgress,
    });
    expect(result).toMatchObject({
      interrupted: true,
      verification: { rows: 1, simulated: { meanBeta: null } },
    });
    await expect(calibrate(twin(), { signal: controller.signal })).rejects.toThrow(/abort/);
  });
});

describe('a table of situations', () => {
  const model = readModel(
    twinText('design_equation: z - f').replace('{m: [1, 2, 3]}', `{kind: {file: k.csv}}`),
  );
  const solve = (table) => calibrate(model, { tables: { 'k.csv': table } });

  test.each([
    ['plain', 'name,weight,m,f\nlow,3,0.5,4\nhigh,1,1.5,4\n'],
    ['from a German spreadsheet', '\ufeffName;Weight;m;f\r\nlow;75%;0,5;4\r\nhigh;25%;1,5;4\r\n'],
    ['annotated', 'name,weight,m,f,source\nlow,3,0.5,4,JCSS\nhigh,1,1.5,4,\n'],
    ['with formulas', 'kind,weight,m,f\nlow,3,0.5,4\nhigh,1,1.5,"min(9, m + 2.5)"\n'],
  ])('is read when it is %s', async (_, table) => {
    const { rows } = await solve(table);
    expect(rows).toMatchObject([
      { situation: { kind: 'low' }, weight: within(0.75, 1e-12), beta: within(3.5, 1e-6) },
      { situation: { kind: 'high' }, beta: within(2.5, 1e-6) },
    ]);
  });

  test.each([
    ['name,weight,m\na,1,1\nb,-1,1\n', /^k.csv:3: weight: .*negative/],
    ['name,weight,m\na,1,1\nb,,1\n', /^k.csv:3: The weight is missing/],
    ['name,weight,m\na,1,1\nTotal,1,\n', /^k.csv:3: This row sums up/],
    ['name,weight,mm\na,1,1\n', /^k.csv:1: .*Did you mean "m"/],
    ['name,weight,m\na,1,1\nb,1,f +\n', /^k.csv:3: m: /],
    ['name,weight,m\na,1,1\nb,1,n/a\n', /^k.csv:3: .*not a number/],
  ])('is refused at its line: %j', async (table, message) => {
    await expect(solve(table)).rejects.toThrow(message);
  });
});

describe('the command', () => {
  test('prints tables, and writes CSV and a report in which names stay text', async () => {
    const name = '=1+<script>';
    const block = `design_equation: z - f*m - g\n  optimise: {f: [0, 2], g: [1, 5]}\n  reference_period: 50`;
    const text = twinText(block)
      .replace('f: 3', 'f: 2, g: 2')
      .replace('{m: [', `{kind: [{name: "${name}"}, {name: b}], m: [`);
    const files = ['--csv', path('out.csv'), '--report', path('out.html')];
    const { status, stdout } = await betaproof([
      'calibrate',
      write('code.yaml', text),
      '--period',
      '1',
      ...files,
    ]);
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /Before +2\.000 +2\.000 +4\.000[\s\S]*After +1\.000 +3\.000 +3\.000[\s\S]*For 1\s+year/,
    );
    const csv = readFileSync(path('out.csv'), 'utf8').trim().split('\r\n');
    expect(csv).toHaveLength(7);
    expect(csv[0]).toMatch(/^kind,m,weight,targetBeta,solved,beta,pf,betaBefore,betaRounded,designPoint.A/);
    expect(csv[1]).toMatch(/^'=1\+<script>,1,/);
    const html = readFileSync(path('out.html'), 'utf8');
    expect(html.match(/<svg/g)).toHaveLength(2);
    expect(html).not.toContain('<script');
  });

  test('ends with 1 for a situation without a β, and with 2 for bad input', async () => {
    const model = write('tight.yaml', twinText('design_equation: [z - m - f, 5.5 - z]'));
    const lost = write('lost.yaml', twinText().replace('[1, 2, 3]', '{file: none.csv}'));
    const [failed, missing, clobber] = await Promise.all([
      betaproof(['calibrate', model, '--json']),
      betaproof(['calibrate', lost, '--csv', path('never.csv')]),
      betaproof(['calibrate', model, '--csv', model]),
    ]);
    expect(failed).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/no β in m = 3. No value of z/),
    });
    expect(JSON.parse(failed.stdout)).toMatchObject({
      status: 'failed',
      objective: null,
      rows: [{}, {}, { beta: null }],
    });
    expect(missing).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/lost.yaml:10:.*"none.csv" cannot be read/),
    });
    expect(existsSync(path('never.csv'))).toBe(false);
    expect(clobber).toMatchObject({ status: 2, stderr: expect.stringMatching(/would overwrite/) });
  });

  test('converts between reference periods', async () => {
    const { rows } = await betaproofJson(['period', '--pf', '0.1', '--from', '1', '--to', '2']);
    expect(rows[1]).toMatchObject({ years: 2, pf: within(0.19, 1e-12) });
  });

  test('leaves a study fit for run and eval', async () => {
    const [ran, evaluated] = await Promise.all([
      betaproofJson(['run', study('one-load'), '--method', 'form', '--set', 'z=11.25552']),
      betaproofJson(['eval', study('eurocode-optimum')]),
    ]);
    expect(ran.answer.beta).toBeCloseTo(3.8, 4);
    expect(evaluated.values.aQ).toBeCloseTo(0.55, 12);
  });
});

describe('a study that is not verified', () => {
  // The load is absent nine times in ten. Quadrature gives β = 3.32 at FORM's z = 6.834.
  const absent = (situations) => ({
    constants: { z: 7, p: 0.9, k: 1 },
    variables: {
      R: { dist: 'lognormal', mean: 1, cov: 0.1 },
      G: { dist: 'normal', mean: 4.5, sd: 0.2 },
      Q: { dist: 'gumbel', mean: 0.5, cov: 0.4 },
      U: { dist: 'uniform', lower: 0, upper: 1 },
    },
    limit_state: 'k*(z*R - G - if(U < p, 0, Q))',
    target_beta: 3.8,
    calibration: { solve_for: 'z', situations },
  });

  test('says first of all where FORM has misled', async () => {
    const { rows, spotCheck, warnings } = await calibrate(absent());
    expect(rows[0].solved).toBeCloseTo(6.834, 3);
    expect(spotCheck.verdict).toBe('differs');
    expect(Math.abs(spotCheck.designs[0].beta - 3.32)).toBeLessThan(0.06);
    expect(warnings[0]).toMatch(/FORM's.*unsafe.*--correct/);
  });

  test('finds a level of an axis that FORM cannot tell from the others', async () => {
    const { spotCheck, warnings } = await calibrate(
      absent({ p: [2, 1, 0.9], k: { from: 1, to: 2, count: 8 } }),
    );
    expect(spotCheck).toMatchObject({ verdict: 'differs', of: 24 });
    expect(warnings[0]).toContain('p = 0.9');
  });

  test('has no warning where FORM is right', async () => {
    const { spotCheck, warnings } = await calibrate(absent({ p: [1] }));
    expect(spotCheck.verdict).toBe('agrees');
    expect(warnings.join()).not.toContain('--correct');
  });
});
