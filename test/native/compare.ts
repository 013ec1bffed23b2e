// Runs problems on both back ends in one process, and prints those on which they differ in any bit.
import { buildProblem, type OperatorName, operators } from '@betaproof/core';
import { createEngine, programOf, SPECS, samplingProblem } from '@betaproof/sampler';
import fc from 'fast-check';

const SPECIAL = [
  0,
  -0,
  1,
  -1,
  0.5,
  2,
  1e-310,
  -1e-310,
  1e300,
  -1e300,
  710,
  -746,
  3e6,
  Infinity,
  -Infinity,
  NaN,
];

/** Everything that an engine can be asked, at counts that end inside a run and a block. */
function answers(problem, name, seed) {
  const engine = createEngine(problem, name);
  const { dimension } = engine;
  engine.seed({ seed, purpose: 1, chunk: 2 });
  const count = 1111;
  const [u, p, g, x] = [dimension, 1, 1, dimension].map((columns) => new Float64Array(columns * count));
  engine.normals(u);
  engine.uniforms(p);
  engine.toNormals(p);
  // Each pair of awkward values, in the first two variables.
  for (let i = 0; i < 256; i++) [u[i], u[count + i]] = [SPECIAL[i % 16], SPECIAL[i >> 4]];
  engine.evaluate(u, count, g, x);
  const mixture = (size) =>
    Array.from({ length: size }, (_, k) => ({
      weight: 1 / size,
      scale: 1 + k / 4,
      centre: Array.from({ length: dimension }, (_, j) => ((j + k) % 3) - 1),
    }));
  const counts = [
    engine.countFailures(30_011),
    ...[1, 2, 5].map((k) => engine.weighFailures(3001, mixture(k))),
  ];
  return JSON.stringify([counts, ...[u, p, g, x].map((array) => [...array])], (_, value) =>
    Object.is(value, -0) ? '-0' : typeof value === 'number' ? `${value}` : value,
  );
}

const PLAIN = { dist: 'normal', mean: -0, sd: 1 };
const NAMES = Object.keys(operators) as OperatorName[];
const applied = (g, op, args) => g.apply(op, args.slice(0, operators[op].slopes.length));

/** Operators on the variables and on each other. */
const formula = (steps) =>
  programOf((g) => {
    const ids = [0, 1, 2, 3].map(g.input).concat([2, -0.5].map(g.number));
    for (const [op, ...picks] of steps) {
      const args = picks.map((pick, k) => ids[ids.length - 1 - (pick % (k ? ids.length : 3))]);
      ids.push(applied(g, op, args));
    }
    return g.apply('sub', [ids[ids.length - 1], ids[1]]);
  });

/** A constant picks the operator, so that one compiled program serves them all. */
const everyOperator = programOf((g) => {
  const [a, b] = [g.input(0), g.input(1)];
  return NAMES.reduce((rest, op, i) => {
    const isPicked = g.apply('eq', [g.input(2), g.number(i)]);
    return g.apply('if', [isPicked, applied(g, op, [a, b, a]), rest]);
  }, a);
});

const seed = Number(process.argv[2]);
const step = fc.tuple(fc.constantFrom(...NAMES), fc.nat(), fc.nat(), fc.nat());
const randomly = fc.sample(
  fc.tuple(fc.array(step, { minLength: 4, maxLength: 12 }), fc.constantFrom(...SPECS)),
  { seed, numRuns: Number(process.argv[3]) },
);
const problems = {
  ...Object.fromEntries(
    randomly.map(([steps, spec], i) => [
      `random formula ${i}`,
      { marginals: [PLAIN, PLAIN, spec], limitState: formula(steps), constants: [1.5] },
    ]),
  ),
  ...Object.fromEntries(
    NAMES.map((op, i) => [op, { marginals: [PLAIN, PLAIN], limitState: everyOperator, constants: [i] }]),
  ),
};
// Most of the compiler's time goes on these.
const models = {
  'every family': {
    marginals: SPECS,
    limitState: programOf((g) =>
      SPECS.map((_, j) => g.apply('sign', [g.input(j)])).reduce((a, b) => g.apply('mul', [a, b])),
    ),
    constants: [],
  },
  'a root, correlation, counts and atoms': samplingProblem(
    buildProblem({
      variables: {
        A: { dist: 'lognormal', mean: 3, cov: 0.3 },
        B: { dist: 'gamma', mean: 2, cov: 0.5 },
        n: { dist: 'poisson', rate: 'A' },
        c: { dist: 'discrete', values: [1, 2, 3, 4, 5, 6, 7, 8].map((value) => [value, 1 / 8]) },
      },
      correlations: [['A', 'B', 0.4]],
      limit_state: 'root(z^3 + B*z - c, z, 0, 1.5) - n/4',
    }),
  ),
};
if (process.argv[4] === 'models') Object.assign(problems, models);
const differing = Object.keys(problems).filter(
  (name) => answers(problems[name], 'simd', seed) !== answers(problems[name], 'native', seed),
);
console.log(JSON.stringify({ compared: Object.keys(problems).length, differing }));
