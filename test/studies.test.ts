// Tables of factors, worked-out targets, absent loads and rounding.
import { normalCdf, normalPdf } from '@betaproof/core';
import { calibrateShard, loadModel, merge, readModel } from '@betaproof/library';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cases, example, RUNS_ALL, scratch } from './support/cli.ts';
import { calibrate, sweep } from './support/one-thread.ts';

const { path } = scratch();
const near = (value, digits = 4) => expect.closeTo(value, digits);

test.each(cases('factors'))('$id', async ({ model, checks }) => {
  const result = await calibrate(model);
  expect(result).toMatchObject({ status: 'ok', warnings: [], spotCheck: { verdict: 'agrees' } });
  for (const [at, value, tolerance] of checks)
    expect(Math.abs(at.split('.').reduce((part, key) => part[key], result) - value)).toBeLessThan(tolerance);
});

/** β = (z − m)/5. With the design equation z = f·m, that is (f − 1)·m/5. */
const margin = (block, top = 'target_beta: b') =>
  readModel(`
constants: {z: 30, m: 10, f: 3, b: 3, s: 4}
variables:
  R: {dist: normal, mean: z, sd: 3, role: resistance}
  S: {dist: normal, mean: m, sd: s, role: load}
limit_state: R - S
${top}
calibration: {solve_for: z, ${block}}`);
const TUNED = 'design_equation: z - f*m, optimise: {f: [1, 6]}';

describe('group_by', () => {
  const table = margin(`${TUNED}, situations: {b: [2, 3], m: [8, 12], s: [4]}, group_by: b`);
  // Least squares: f − 1 = 5·b·Σm / Σm².
  const best = (b) => 1 + (5 * b * 20) / 208;

  test('groups follow the situations, wherever their axes stand, and a level of weight 0 has its own', async () => {
    const axes = 'm: [8, 12], class: [{name: low, weight: 0, set: {b: 2}}, {name: high, set: {b: 3}}]';
    const { groups, rows, factors } = await calibrate(
      margin(`${TUNED}, situations: {${axes}}, group_by: [class]`),
    );
    expect(factors).toEqual({});
    expect(groups).toMatchObject([
      { group: { class: 'low' }, factors: { f: near(best(2)) }, targetBeta: 2 },
      {
        group: { class: 'high' },
        factors: { f: near(best(3)) },
        summary: { meanBeta: near(2 * (best(3) - 1)) },
      },
    ]);
    expect(rows.map(({ solved, weight }) => [solved, weight])).toEqual(
      [8, 12].flatMap((m) => [
        [near(m * best(2), 3), 0],
        [near(m * best(3), 3), 0.5],
      ]),
    );
  });

  test('derived factors are those of each group, and a remark names its groups once', async () => {
    const { groups } = await calibrate(margin('situations: {b: [2, 3], m: [8, 12]}, group_by: b'));
    // The design point of S is m + 3.2·β.
    expect(groups.map(({ factors }) => factors.gamma_S)).toEqual([near(1 + 6.4 / 8), near(1 + 9.6 / 8)]);
    const tight = margin(
      'design_equation: z - f*m, optimise: {f: [1, 2.1]}, situations: {b: [2, 3, 4]}, group_by: b',
    );
    expect((await calibrate(tight)).warnings).toEqual([
      expect.stringMatching(/^For 2 groups, such as b = 3: f ended on its upper bound/),
    ]);
  });

  test("each design is simulated with its own group's factors, in one run, from a checkpoint or in shards", async () => {
    // The factor changes the structure, so a design with another group's factor would have another β.
    const model = { ...table, limit_state: 'R - S + 5*(f - 3)' };
    const options = { verify: true, samples: 20_000 };
    const whole = await calibrate(model, options);
    for (const { simulation } of whole.rows) expect(Math.abs(simulation.bias)).toBeLessThan(0.03);
    for (const k of [1, 2])
      await calibrateShard(model, { ...options, shard: [k, 2], out: path(`shard-${k}.json`) });
    expect((await merge([1, 2].map((k) => path(`shard-${k}.json`)))).rows).toEqual(whole.rows);
    for (const _ of [1, 2])
      expect((await calibrate(model, { ...options, checkpoint: path('table.checkpoint') })).rows).toEqual(
        whole.rows,
      );
  });

  test('--correct moves every group to the simulated β', async () => {
    const twin = readModel(`
      constants: {z: 1, f: 3, b: 3}
      variables: {A: {dist: normal, mean: 0, sd: 1}, B: {dist: normal, mean: 0, sd: 1}}
      limit_state: min(z - A, z - B)
      target_beta: b
      calibration: {solve_for: z, design_equation: z - f, optimise: {f: [1, 5]}, situations: {b: [2, 3]}, group_by: b}`);
    const { groups } = await calibrate(twin, { correct: true });
    // Two like modes: Φ(f)² = Φ(b). Four standard errors at a CoV of 2% are 8% of Pf.
    for (const { factors, group } of groups)
      expect(Math.abs((1 - normalCdf(factors.f) ** 2) / normalCdf(-group.b) - 1)).toBeLessThan(0.08);
  });
});

describe('targets', () => {
  test("today's mean β is kept, in each group", async () => {
    const block = `${TUNED}, target: today, situations: {s: [4, 0], m: [8, 12]}`;
    const { groups } = await calibrate(margin(`${block}, group_by: s`));
    expect(groups.map(({ targetBeta }) => targetBeta)).toEqual([near(20 / 5), near(20 / 3)]);
    expect(groups[0].factors.f).toBeCloseTo(1 + (5 * 4 * 20) / 208, 4);
    const given = await calibrate(margin(`${TUNED}, situations: {m: [8, 12]}`), { target: 'today' });
    expect(given).toMatchObject({ targetBeta: near(4), targetFrom: 'today' });
  });

  // The cost z + H·Φ(−β) is least where φ(β) = 5/H.
  test.each([1e-3, 30, 1e5])('the cheapest design is found from z = %d', async (z) => {
    const { rows } = await calibrate(margin('cost: z + 100*m^3*pf(), situations: {m: [1, 10, 1000]}', ''), {
      set: { z },
    });
    for (const { beta, situation, cheapest, solved } of rows) {
      expect((normalPdf(beta) * 100 * situation.m ** 3) / 5).toBeCloseTo(1, 3);
      expect(cheapest.solved).toBeCloseTo(solved, 4);
    }
  });

  test('factors are tuned to the β of the cheapest design', async () => {
    const { factors, targetBeta } = await calibrate(
      margin(`${TUNED}, cost: z + 5/${normalPdf(3.5)}*Phi(-beta())`),
    );
    expect([targetBeta, factors.f]).toEqual([near(3.5), near(2.75)]);
  });

  test('a cost that has no minimum gives no design', async () => {
    for (const cost of ['z + 0.01*pf()', 'pf()']) {
      const { status, failures } = await calibrate(margin(`cost: ${cost}`));
      expect([status, failures[0].reason]).toEqual(['failed', expect.stringContaining('has no minimum')]);
    }
  });

  test('a load case has its own target, and the one furthest below it governs', async () => {
    const block = 'cases: {usual: {}, storm: {target_beta: b - 2, S: {dist: normal, mean: 15, sd: 4}}}';
    const derived = await calibrate(margin(block));
    expect(derived.rows.map(({ solved }) => solved)).toEqual([near(25), near(20)]);
    expect(derived.model.calibration.cases.storm.target_beta).toBe('b - 2');
    const { factors, rows, verification } = await calibrate(margin(`${TUNED}, ${block}`), { verify: true });
    expect(factors.f).toBeCloseTo(2.5, 4);
    expect(rows[0]).toMatchObject({
      case: 'usual',
      targetByCase: { usual: 3, storm: 1 },
      betaByCase: { storm: near(2) },
    });
    expect(Math.abs(verification.simulated.meanBeta - 3)).toBeLessThan(0.03);
  });

  test('fixed α can be set, and a resistance factor shown as φ', async () => {
    const block = 'fixed_alpha: {resistance: 0.6, load: 0.8}, resistance_factor: phi';
    const { derived, factors } = await calibrate(margin(block));
    // These are the true α, so the shortcut gives the design point: R = 25 − 0.6·3·3.
    expect(derived[0].annexC).toMatchObject({ beta: near(3), phi: { R: near(19.6 / 25) } });
    expect(factors).toEqual({ phi_R: near(19.6 / 25), gamma_S: near(1.96) });
  });
});

describe('distributions by situation', () => {
  const wind = '{name: wind, variables: {S: {dist: uniform, lower: 0, upper: 20, fractile: 0.9}}}';

  test('statistics and characteristic values follow the row, from a list or a file', async () => {
    const equation = 'design_equation: "z - nominal(S) - quantile(S, 0.5)"';
    const listed = await calibrate(
      margin(`${equation}, situations: {load: [${wind}, {name: none, variables: {S: 0}}, {name: own}]}`),
    );
    expect(listed.rows.map(({ solved }) => solved)).toEqual([near(28), near(0), near(20)]);
    const text =
      'name;S.dist;S.lower;S.upper;S.fractile;S.value\nwind;Uniform;0;20;0,9;\nnone;;;;;0\nown;;;;;\n';
    const read = await calibrate(margin(`${equation}, situations: {load: {file: l.csv}}`), {
      tables: { 'l.csv': text },
    });
    expect(read.rows).toEqual(listed.rows);
  });

  test('an absent load is 0 in FORM, in both engines and beside a correlation', async () => {
    const model = {
      ...margin('situations: {m: [0, 10]}'),
      variables: { R: { dist: 'normal', mean: 'z', sd: 3 }, S: { dist: 'gumbel', mean: 'm', cov: 0.3 } },
      correlations: [['R', 'S', 0.3]],
    };
    for (const engine of ['simd', 'reference']) {
      const { rows, warnings, envelope } = await calibrate(model, { verify: true, engine });
      expect(rows[0]).toMatchObject({ solved: near(9), designPoint: { S: 0 } });
      expect(Math.abs(rows[0].simulation.bias)).toBeLessThan(0.03);
      expect(envelope.factors.gamma_S).toBe(rows[1].gamma.S);
      expect(warnings.join()).not.toContain('nominal value of 0');
    }
  });

  test('in a sweep a spread of 0 makes a constant, and a plain 0 is still refused', async () => {
    const { calibration, ...model } = margin('');
    const { rows } = await sweep(model, { over: 's', values: [0, 4, -1], set: { z: 16 }, method: 'exact' });
    expect(rows.map(({ beta }) => beta)).toEqual([near(2), near(1.2), null]);
    const only = { ...model, variables: { S: model.variables.S }, limit_state: '12 - S' };
    expect((await sweep(only, { over: 's', values: [0, 1] })).rows).toMatchObject([
      { pf: 0, status: 'ok' },
      { beta: near(2) },
    ]);
    const slip = {
      ...model,
      calibration,
      variables: { ...model.variables, S: { dist: 'normal', mean: 0, cov: 0.1 } },
    };
    await expect(calibrate(slip)).rejects.toThrow('cov gives no spread');
  });
});

test.each([
  [
    `${TUNED}, situations: {m: [1]}, group_by: [mm]`,
    /group_by\[0\]: The study has no axis "mm". Did you mean "m"/,
  ],
  [`${TUNED}, round_to: {g: 0.1}`, /round_to.g: There is no factor "g"/],
  ['cost: 2*z', /does not depend on failure/],
  ['cost: pf() + y', /line 8: calibration.cost: "y" is not defined/],
  ['cost: z + pf(), target: today', /Each of cost and target sets the target/],
  ['target: today', /Without a design equation/],
  ['fixed_alpha: {load: 7}', /fixed_alpha.load: 7 is outside 0 to 1/],
  ['situations: {k: [{variables: {T: 1}}]}', /k\[0\].variables.T: The model has no variable "T"/],
  [
    'situations: {k: [{}, {variables: {S: {dist: normal, mean: 1, sd: -1}}}]}',
    /k\[1\].variables.S.sd: sd must be positive/,
  ],
  ['situations: {k: [{variables: {S: 1}}], l: [{variables: {S: 2}}]}', /"S" is set by the axis "k"/],
])('%s is refused', (block, message) => expect(calibrate(margin(block))).rejects.toThrow(message));

test.runIf(RUNS_ALL)('the rounded factors are the best of the whole grid', async () => {
  const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((x) => x / 100);
  const step = fc.constantFrom(0.05, 0.1, 0.25);
  const property = fc.asyncProperty(
    fc.record({
      target: between(2, 4),
      v: between(0.06, 0.15),
      steps: fc.tuple(step, step, step),
      penalty: fc.constantFrom(1, 4),
    }),
    fc.record({ floor: fc.boolean(), twoEquations: fc.boolean(), product: fc.boolean() }),
    async ({ target, v, steps, penalty }, { floor, twoEquations, product }) => {
      const ratios = [0.1, 0.4, 0.7];
      const loads = twoEquations
        ? [
            [1, 0.6],
            [0.85, 1],
          ]
        : [[1, 1]];
      function objectiveOf({ gM, gG, gQ }) {
        const betas = ratios.map((a) => {
          const z = gM * Math.max(...loads.map(([xi, psi]) => xi * gG * (1 - a) + psi * gQ * a));
          return (z - 1) / Math.hypot(v * z, 0.1 * (1 - a), 0.3 * a);
        });
        if (floor && Math.min(...betas) < target - 1e-6) return Infinity;
        return betas.reduce((sum, beta) => sum + (beta < target ? penalty : 1) * (beta - target) ** 2, 0) / 3;
      }
      const grid = (k, upper) =>
        Array.from({ length: Math.floor((upper - 1) / steps[k] + 1e-9) + 1 }, (_, i) => 1 + i * steps[k]);
      const upper = product ? 1.5 : 1;
      const all = grid(0, upper).flatMap((gM) =>
        grid(1, 4).flatMap((gG) => grid(2, 4).map((gQ) => objectiveOf({ gM, gG, gQ }))),
      );
      const { optimisation } = await calibrate(
        {
          constants: { z: 2, a: 0.5, gM: 1, gG: 1.35, gQ: 1.5 },
          variables: Object.fromEntries(
            Object.entries({ R: v, G: 0.1, Q: 0.3 }).map(([name, sd]) => [
              name,
              { dist: 'normal', mean: 1, sd },
            ]),
          ),
          limit_state: 'z*R - (1 - a)*G - a*Q',
          target_beta: target,
          calibration: {
            ...{ solve_for: 'z', situations: { a: ratios }, penalty, ...(floor && { min_beta: target }) },
            design_equation: loads.map(([xi, psi]) => `z/gM - ${xi}*gG*(1 - a) - ${psi}*gQ*a`),
            optimise: { gM: [1, upper], gG: [1, 4], gQ: [1, 4] },
            round_to: { gM: steps[0], gG: steps[1], gQ: steps[2] },
          },
        },
        { verify: true, samples: 100 },
      );
      expect(objectiveOf(optimisation.rounded.factors)).toBeCloseTo(Math.min(...all), 7);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
});

describe("CodeCal 2.0's figures", () => {
  const load = (name) => loadModel(example(`calibration/eurocode-${name}`));

  test.each([
    ['8.12', ['Gd + Qd'], 3.74],
    ['8.13', ['Gd + psi0*Qd', 'xi*Gd + Qd'], 3.44],
    ['8.14', ['Gd', 'xi*Gd + Qd'], 3.38],
  ])('the mean β of equation %s', async (_, loads, expected) => {
    const model = await load('two-equations');
    const design_equation = loads.map((effect) => `z*rk/gM - (${effect})`);
    const { meanBeta } = await calibrate({
      ...model,
      calibration: { ...model.calibration, design_equation },
    });
    // To one unit in the last figure that it gives.
    expect(Math.abs(meanBeta - expected)).toBeLessThan(0.01);
  });

  test('one factor for each load', async () => {
    const { factors } = await calibrate(await load('by-load'));
    expect(factors).toEqual({ gG: near(1.19, 2), gW: near(1.94, 2), gS: near(2.35, 2), gI: near(1.6, 2) });
  });
});

test.each(['lrfd', 'existing-structures'])('the example %s runs without a warning', async (name) => {
  expect(await calibrate(await loadModel(example(`calibration/${name}`)))).toMatchObject({
    status: 'ok',
    warnings: [],
  });
});
