// What engines.test.ts bundles and runs in each JavaScript engine: every number here must come out the same.

import { analyseModel, METHODS } from '@betaproof/analysis';
import { buildProblem, FAMILY_NAMES, isOfTime, operators, readModel } from '@betaproof/core';
import { createEngine, createPool, samplingProblem } from '@betaproof/sampler';

const BY_MOMENTS = { mean: 10, cov: 0.23 };
const STATED = {
  triangular: { lower: 3, mode: 9.1, upper: 17 },
  exponential: { mean: 10 },
  rayleigh: { mean: 10 },
  lognormal3: { ...BY_MOMENTS, skewness: 0.9 },
  weibull3: { ...BY_MOMENTS, skewness: 0.5 },
  gpd: { ...BY_MOMENTS, shape: 0.07 },
  bernoulli: { p: 0.3 },
  binomial: { n: 31, p: 0.3 },
  poisson: { rate: 9.7 },
  discrete: {
    values: [
      [7, 0.3],
      [10, 0.5],
      [14, 0.2],
    ],
  },
  mixture: {
    parts: [
      { weight: 0.7, dist: 'gumbel', ...BY_MOMENTS },
      { weight: 0.3, dist: 'weibull', ...BY_MOMENTS },
    ],
  },
  gev: { ...BY_MOMENTS, shape: 0.07 },
  beta: { ...BY_MOMENTS, lower: 1, upper: 23 },
  student_t: { dof: 6.5, location: 10, scale: 2 },
  piecewise: {
    points: [
      [4, 0],
      [9, 0.3],
      [11, 0.2],
      [17, 0],
    ],
  },
};

/** These take no ρ. */
const DISCRETE = ['bernoulli', 'binomial', 'poisson', 'discrete'];

const family = (dist, more = {}) => ({ dist, ...(STATED[dist] ?? BY_MOMENTS), ...more });

/** Each family as it is, truncated, as a maximum, and correlated with another. */
const familyModel = (dist) => ({
  variables: {
    A: family(dist),
    B: family(dist, { truncate: DISCRETE.includes(dist) ? undefined : [6, 15] }),
    C: family(dist, { max_of: 7 }),
    D: family(dist),
    E: family('gumbel'),
  },
  correlations: DISCRETE.includes(dist) ? [] : [['D', 'E', 0.45]],
  limit_state: '56 - A - B - C - D - E',
});

const FUNCTIONS = {
  variables: { X: { dist: 'uniform', lower: 0.1, upper: 0.9 }, Y: family('lognormal') },
  constants: { k: 0.37 },
  limit_state: [
    'X^Y + Y^k + k^1.3 + 1.7^2.9 + exp(X) + ln(Y) + log10(Y) + sin(Y) + cos(1e7*Y) + tan(X) + asin(X) + acos(X^2)',
    'atan(Y) + atan2(X, Y) + sinh(X) + cosh(k) + tanh(X) + erf(X) + erfc(X/2) + erfinv(X) + Phi(X) + Phi_inv(X) - 15',
  ].join(' + '),
};

const RARE = {
  variables: {
    R: family('lognormal', { cov: 0.1 }),
    W: family('weibull'),
    Q: family('gumbel'),
    G: family('gamma'),
  },
  correlations: [['Q', 'G', 0.3]],
  limit_state: '1.1 * R^1.3 * W^0.4 - Q - G - sin(Q)',
};
const SYSTEM = { ...RARE, limit_state: `min(${RARE.limit_state}, 5.5 * R - Q^1.1 - G)` };
const SUM = {
  variables: { R: family('weibull'), S: family('gumbel'), T: family('gamma') },
  limit_state: '5*R - S - T',
};

/** For the methods that would take long over `RARE`. */
const SMALL = {
  variables: { Q: family('gumbel'), G: family('gamma') },
  correlations: RARE.correlations,
  limit_state: '33 - Q^1.02 - G',
};
const MODEL_FOR = { convolution: SUM, active: SMALL, lhs: SMALL };

/** FNV-1a. A number's text names it to the last bit. */
function digest(value) {
  let hash = 0x811c9dc5;
  for (const letter of JSON.stringify(value)) hash = Math.imul(hash ^ letter.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(16);
}

function stream(model, name) {
  const engine = createEngine(samplingProblem(buildProblem(readModel(JSON.stringify(model)))), name);
  const { dimension } = engine;
  const count = name === 'simd' ? 1000 : 100;
  const [u, x, g] = [count * dimension, count * dimension, count].map((size) => new Float64Array(size));
  engine.seed({ seed: 7, purpose: 1, chunk: 3 });
  engine.normals(u);
  engine.evaluate(u, count, g, x);
  const mixture = [0.5, -0.3].map((at) => ({ weight: 0.5, centre: Array(dimension).fill(at), scale: 1.1 }));
  return [...u, ...x, ...g, engine.countFailures(count), engine.weighFailures(count, mixture)];
}

const TIMES = new Set(['seconds', 'samplesPerSecond']);

async function result(model, options) {
  const pool = createPool({ patience: Infinity });
  const whole = await analyseModel(readModel(JSON.stringify(model)), options, { pool });
  if (!whole.results.some(({ pf }) => pf > 0)) throw new Error(`${options.method} found no failure.`);
  return JSON.stringify(whole, (key, value) => (TIMES.has(key) ? undefined : value));
}

export async function probe() {
  const found = {};
  const points = Array.from({ length: 300 }, (_, i) => (i - 100) / (i % 2 ? 211 : 7.3));
  for (const [name, { value, slopes }] of Object.entries(operators)) {
    const at = (a) => [value(a, 1.7, 1), ...slopes.map((slope) => slope(value(a, 1.7, 1), a, 1.7, 1))];
    found[name] = digest(points.map(at));
  }
  for (const engine of ['simd', 'reference']) {
    for (const dist of FAMILY_NAMES.filter((name) => name !== 'deterministic'))
      found[`${dist}, ${engine}`] = digest(stream(familyModel(dist), engine));
    found[`functions, ${engine}`] = digest(stream(FUNCTIONS, engine));
  }
  for (const method of METHODS.filter((name) => name !== 'exact' && !isOfTime(name))) {
    found[method] = digest(await result(MODEL_FOR[method] ?? RARE, { method, cov: 0.2, seed: 5 }));
  }
  found.system = digest(await result(SYSTEM, { cov: 0.1 }));
  found.reference = digest(await result(RARE, { method: 'importance', engine: 'reference', samples: 500 }));

  // The one use of ** that the linter lets through.
  let [power, wrong] = [Number.MIN_VALUE, 0];
  for (let n = -1074; n < 1024; n++, power *= 2) wrong += Number(2 ** n !== power);
  return { ...found, wrongPowersOfTwo: wrong };
}
