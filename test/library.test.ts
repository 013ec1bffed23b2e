// Distributions, samples, documents and sessions, through the built library and the command.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  charts,
  createSession,
  distribution,
  fit,
  render,
  run,
  SolverError,
  sample,
  sweep,
} from '../dist/index.js';
import { betaproof, ROOT, scratch, start } from './support/cli.ts';

const { folder, path, write } = scratch();

const normal = (mean, sd) => ({ dist: 'normal', mean, sd });
const MODEL = {
  constants: { k: 1 },
  variables: { R: normal(7, 0.8), S: normal(2, 0.6) },
  define: { E: 'k * S' },
  limit_state: 'R - E',
};
/** Φ(−5), and the mean of a standard normal variable beyond 5. */
const [PF, BEYOND] = [2.866515719e-7, 5.186503967];

const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);
const meanOf = (values, weights = values.map(() => 1)) =>
  sumOf(values.map((x, i) => x * weights[i])) / sumOf(weights);
const untimed = (result) => JSON.stringify(result, (key, value) => (key === 'seconds' ? 0 : value));

describe('distribution', () => {
  test('has the closed forms of a Gumbel maximum, far into both tails', () => {
    const wind = distribution({ dist: 'Gumbel', location: 2, scale: 0.5, max_of: '5 * 10' });
    const location = 2 + 0.5 * Math.log(50);
    expect(wind.mean).toBeCloseTo(location + 0.5 * 0.5772156649, 9);
    expect(wind.sd).toBeCloseTo((0.5 * Math.PI) / Math.sqrt(6), 9);
    fc.assert(
      fc.property(fc.double({ min: -5, max: 200, noNaN: true }), (y) => {
        const [x, e] = [location + 0.5 * y, Math.exp(-y)];
        expect(wind.cdf(x) / Math.exp(-e)).toBeCloseTo(1, 9);
        expect(wind.survival(x) / -Math.expm1(-e)).toBeCloseTo(1, 9);
        expect(wind.pdf(x) / (2 * e * Math.exp(-e))).toBeCloseTo(1, 9);
        expect(y < 0 ? wind.quantile(Math.exp(-e)) : wind.upperQuantile(-Math.expm1(-e))).toBeCloseTo(x, 8);
      }),
      { seed: 1 },
    );
  });

  test('has atoms and ends, and no number where there is none', () => {
    const load = distribution({ dist: 'exponential', rate: 2, present: 0.3 });
    expect(load.support).toEqual([0, Infinity]);
    expect([0, 0.5, 1, 1.1].map(load.quantile)).toEqual([0, 0, Infinity, Number.NaN]);
    expect(load.pdf(0)).toBeCloseTo(0.7, 12);
    expect([3, 4].map(distribution(3).pdf)).toEqual([1, 0]);
    expect(load.cdf(Number.NaN)).toBeNaN();
    expect(() => distribution(normal(1, -1))).toThrow(/^sd: /);
  });
});

describe('sample', () => {
  test('has dependent and fixed variables, and a longer one begins with a shorter', async () => {
    const variables = { m: normal(3, 2), X: normal('m', 1), Y: normal(0, 1), Z: normal(0, 1), L: 4 };
    const model = { variables, correlations: [['Y', 'Z', 0.6]], define: { d: 'X - m' } };
    const { values, g, weights } = await sample(model, { samples: 20_000 });
    const { m, X, Y, Z, L, d } = values;
    expect([g, weights, L[19_999]]).toEqual([undefined, undefined, 4]);
    expect(d[12_345]).toBeCloseTo(X[12_345] - m[12_345], 12);
    // Four standard errors.
    expect(Math.abs(meanOf(X.map((x) => (x - 3) ** 2)) - 5)).toBeLessThan(4 * 5 * Math.sqrt(2 / 20_000));
    expect(Math.abs(meanOf(Y.map((y, i) => y * Z[i])) - 0.6)).toBeLessThan(4 * Math.sqrt(1.36 / 20_000));
    expect((await sample(model, { samples: 9000 })).values.Z).toEqual(Z.slice(0, 9000));
    expect((await sample(model, { samples: 5, seed: 2 })).values.Z[0]).not.toBe(Z[0]);
  });

  test('weighs rare failures, in both regions', async () => {
    const model = { variables: { X: normal(0, 1), Y: normal(0, 1) }, limit_state: 'min(5 - X, 5 + Y)' };
    const { values, g, weights, pf, effectiveSamples, warnings } = await sample(model, { failed: true });
    const error = 4 / Math.sqrt(effectiveSamples);
    expect([warnings, g.every((value) => value <= 0), error < 0.15]).toEqual([[], true, true]);
    expect(sumOf(weights) / pf).toBeCloseTo(1, 12);
    expect(Math.abs(pf / (2 * PF) - 1)).toBeLessThan(error);
    expect(Math.abs(meanOf(values.X, weights) - BEYOND / 2)).toBeLessThan(2.7 * error);
  });

  test('is given the evidence', async () => {
    // X is then normal, with a mean of 1 and a variance of 1/2.
    const given = [{ measured: 2, of: 'X', sd: 1 }];
    const model = { variables: { X: normal(0, 1) }, given, limit_state: '1 + 5 * sqrt(0.5) - X' };
    const all = await sample(model, { samples: 4000 });
    expect(sumOf(all.weights)).toBeCloseTo(1, 10);
    expect(Math.abs(meanOf(all.values.X, all.weights) - 1)).toBeLessThan(
      4 * Math.sqrt(0.5 / all.effectiveSamples),
    );
    const failed = await sample(model, { samples: 4000, failed: true });
    expect(Math.abs(failed.pf / PF - 1)).toBeLessThan(4 / Math.sqrt(failed.effectiveSamples));
  });

  test('keeps its weights right when it is stopped', async () => {
    const stop = new AbortController();
    const onProgress = ({ done }) => done > 4000 && stop.abort();
    const found = await sample(MODEL, { failed: true, samples: 1e6, signal: stop.signal, onProgress });
    expect([found.interrupted, found.samples < 1e4, found.g.length]).toEqual([true, true, found.count]);
    expect(Math.abs(sumOf(found.weights) / PF - 1)).toBeLessThan(4 / Math.sqrt(found.effectiveSamples));
  });

  test('says what it cannot do', async () => {
    await expect(sample({ ...MODEL, limit_state: '1 + R^2' }, { failed: true })).rejects.toThrow(
      'No failure',
    );
    await expect(sample({ ...MODEL, time: { horizon: 5 } }, { failed: true })).rejects.toThrow(
      'whole history',
    );
    await expect(sample(MODEL, { samples: 1e10 })).rejects.toThrow('betaproof sample');
    expect((await sample(MODEL, { failed: true, samples: 10 })).warnings[0]).toMatch('Draw more');
    const { g, warnings } = await sample({ ...MODEL, limit_state: { command: ['solver'] } }, { samples: 5 });
    expect([g, warnings.length]).toEqual([undefined, 1]);
  });

  test('the command writes the same numbers, and leaves a file alone if it fails', async () => {
    const model = { ...MODEL, define: { g: 'k * S' }, limit_state: 'R - g' };
    const file = write('model.json', JSON.stringify(model));
    const flags = ['--failed', '--samples', '3000', '--seed', '4'];
    const { stdout, stderr } = await betaproof(['sample', file, ...flags]);
    const { values, g, weights } = await sample(model, { failed: true, samples: 3000, seed: 4 });
    const rows = Array.from(g, (value, i) => [values.R[i], values.S[i], values.g[i], value, weights[i]]);
    expect(stdout).toBe(['R,S,g,limit_state,weight', ...rows, ''].join('\r\n'));
    expect(stderr).toMatch('add up to Pf');

    write('kept.csv', 'before');
    const refused = await betaproof(['sample', file, '--csv', path('kept.csv'), '--set', 'q=1']);
    expect([refused.status, readFileSync(path('kept.csv'), 'utf8')]).toEqual([2, 'before']);
    await betaproof(['sample', file, '--csv', path('kept.csv'), '--samples', '9000']);
    expect(readFileSync(path('kept.csv'), 'utf8').split('\n')).toHaveLength(9002);
    expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });
});

describe('a limit state of columns', () => {
  const columns = ({ R, E }) => R.map((r, i) => r - E[i]);

  test('is not asked where a define has no value', async () => {
    const model = { ...MODEL, define: { E: 'sqrt(S - 2)' } };
    const strict = (points) => (points.E.some(Number.isNaN) ? [] : columns(points));
    const { answer } = await run(model, { limitState: { columns: strict }, method: 'mc', samples: 10_000 });
    expect(answer.failures).toBe(answer.invalid);
    expect(Math.abs(answer.invalid - 5000)).toBeLessThan(200);
  });

  test('has its fault traced to the point', async () => {
    const fragile = (points) => (points.S.some((s) => s > 3.5) ? points.S.none() : columns(points));
    const error = await run(MODEL, { limitState: { columns: fragile }, method: 'mc' }).catch(
      (thrown) => thrown,
    );
    expect([error instanceof SolverError, error.point.S > 3.5]).toEqual([true, true]);
  });

  test('gets no charts of the formula that it replaced', async () => {
    const titles = async (options) =>
      (await charts(await run(MODEL, { method: 'form', ...options }))).map(({ title }) => title);
    expect(await titles()).toContain('Distribution of g');
    expect(await titles({ limitState: { columns } })).toEqual(['Shares of the uncertainty']);
  });
});

describe('a session', () => {
  test('gives what run gives, whatever came before', async () => {
    const session = createSession();
    const model = structuredClone({
      ...MODEL,
      constants: { k: 1, c: '2 * k' },
      limit_state: 'R - c * E / mean(S)',
    });
    const value = fc.oneof(fc.constantFrom(0.5, 1, 1.25), fc.constantFrom('1 / 2', 'nowhere', Number.NaN));
    const settings = fc.dictionary(fc.constantFrom('k', 'c', 'S'), value, { maxKeys: 2 });
    const outcome = (promise) => promise.then(untimed, (error) => error.message);
    await fc.assert(
      fc.asyncProperty(settings, fc.constantFrom(0.8, 0.9, -1), async (set, sd) => {
        model.variables.R.sd = sd;
        const kept = session.run(model, { method: 'form', set });
        expect(await outcome(kept)).toBe(await outcome(run(model, { method: 'form', set })));
        // A result is the caller's to change.
        await kept.then((result) => delete result.model.variables.R).catch(() => {});
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  test('keeps its workers, and they let the program end', async () => {
    const script = `import { createSession } from ${JSON.stringify(pathToFileURL(join(ROOT, 'dist/index.js')))};
      let started = 0;
      process.on('worker', () => started++);
      const { run } = createSession();
      const failures = [];
      for (let i = 0; i < 2; i++) {
        const options = { method: 'mc', samples: 3e6, workers: 1, engine: 'reference', set: { k: 2 } };
        failures.push((await run(${JSON.stringify(MODEL)}, options)).answer.failures);
      }
      console.log(started, failures[0] === failures[1]);`;
    const { stdout } = await start(process.execPath, ['--input-type=module'], { input: script }).done;
    expect(stdout).toBe('1 true\n');
  });
});

describe('documents', () => {
  const title = '1. <b>Beam</b> & 50% of \\input{x}';

  test("keep a user's text as text, and claim no setting that the result does not hold", async () => {
    const model = { ...MODEL, title, description: title };
    const saved = JSON.parse(
      JSON.stringify(await sweep(model, { over: 'k', values: [1, 2], method: 'form' })),
    );
    const text = async (format, fragment) => (await render(saved, { format, fragment })).text;
    const markdown = await text('markdown');
    expect(markdown).toContain('\n1\\. \\<b\\>Beam\\</b\\> \\& 50% of \\\\input{x}\n');
    expect(markdown).toMatch(/\| +5\.000/);
    expect(markdown).not.toMatch(/auto|target CoV/);
    expect(await text('latex')).toContain('\\& 50\\% of \\textbackslash{}input\\{x\\}}');
    const [whole, part] = [await text('html'), await text('html', true)];
    expect(whole).toMatch(/^<!doctype.*<svg/s);
    expect(part).toMatch(/^<div class="betaproof.*<svg/s);
    expect(whole + part).not.toContain('<b>Beam');
    for (const [, id] of part.matchAll(/url\(#([^)]*)\)/g)) expect(part).toContain(` id="${id}"`);
  });

  test('a fit has charts while it has its data', async () => {
    const result = fit([52.1, 48.7, 55.3, 61.0, 57.4, 53.9]);
    expect((await charts(result))[0].spec).toMatchObject({
      title: expect.any(String),
      config: expect.any(Object),
    });
    expect(await charts(JSON.parse(JSON.stringify(result)))).toEqual([]);
  });

  test('the public types do not lead to Vega-Lite, which is not installed with them', () => {
    const seen = new Set([join(ROOT, 'dist/types/library/src/index.d.ts')]);
    for (const file of seen)
      for (const [, name] of readFileSync(file, 'utf8').matchAll(/(?:from |import\()['"]([^'"]+)['"]/g)) {
        const next = join(file, '..', name.replace(/\.js$/, '.d.ts'));
        expect(name, file).not.toMatch(/^vega/);
        if (existsSync(next)) seen.add(next);
      }
    expect(seen.size).toBeGreaterThan(20);
  });
});
