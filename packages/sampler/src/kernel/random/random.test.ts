import { makeDistribution, normalCdf } from '@betaproof/core';
import { describe, expect, test } from 'vitest';
import { createEngine } from '../../engine/create.ts';
import { heap, WORKSPACE } from '../heap.ts';
import { calling, sequence } from '../sequence.ts';
import { binomialScore, problemOf, SPECS, STANDARD } from '../testing.ts';
import { webAssembly } from '../wasm/back-end.ts';
import { aliasTable } from './alias.ts';
import { seedGenerators } from './generator.ts';
import { drawExponentials, drawNormals, drawTriangular } from './variates.ts';

const STREAM = { seed: 1, purpose: 0, chunk: 0 };

function drawn(kind: 'normals' | 'uniforms', count: number, stream = STREAM) {
  const engine = createEngine(
    problemOf([STANDARD], (g) => g.input(0)),
    'simd',
  );
  const out = new Float64Array(count);
  engine.seed(stream);
  engine[kind](out);
  return out;
}

test("the generator is NumPy's SFC64", () => {
  // numpy.random.SFC64 with each lane's seeded state: the top 52 bits of its 19th and 20th numbers.
  const known = [
    1674146157253950, 528474632897508, 4116704610076549, 3865947824485598, 1825093734799264, 2075004200803166,
    315863890114033, 3240059363955993,
  ];
  const uniforms = drawn('uniforms', 8, { seed: 2 ** 53 - 1, purpose: 0xfffffff0, chunk: 2 ** 40 + 5 });
  expect(Array.from(uniforms, (u) => u * 2 ** 52 - 0.5)).toEqual(known);
});

describe('the ziggurats', () => {
  const PARAMETERS = WORKSPACE + 8 * 8192;

  /** Pearson's statistic as a standard score, over cells of 1/`density` with the rare ends pooled. */
  function chiSquareScore(draw, cdf, from, to, density) {
    const cells = (to - from) * density;
    const counts = new Float64Array(cells + 2);
    const [length, rounds] = [4096, 8192];
    const fill = sequence(draw.map((routine) => calling(routine, WORKSPACE, PARAMETERS)));
    seedGenerators(webAssembly, STREAM);
    for (let round = 0; round < rounds; round++) {
      fill(webAssembly, 8 * length);
      const values = heap().doubles.subarray(WORKSPACE / 8, WORKSPACE / 8 + length);
      for (let i = 0; i < length; i++)
        counts[Math.max(0, Math.min(cells + 1, Math.floor((values[i] - from) * density) + 1))]++;
    }
    const edge = (cell) => (cell < 0 ? 0 : cell > cells ? 1 : cdf(from + cell / density));
    const terms = [...counts].flatMap((count, cell) => {
      const expected = length * rounds * (edge(cell) - edge(cell - 1));
      return expected || count ? (count - expected) ** 2 / expected : [];
    });
    return Math.abs(terms.reduce((sum, term) => sum + term) - terms.length) / Math.sqrt(2 * terms.length);
  }

  test('draw normal numbers, through the tails', () => {
    expect(chiSquareScore(drawNormals, normalCdf, -4.75, 4.75, 32)).toBeLessThan(4);
  });

  test('draw triangular numbers, to both ends', () => {
    heap().doubles.set([1, 1, 3, 5], PARAMETERS / 8);
    const cdf = (x) => (x < 2 ? (x - 1) ** 2 / 4 : 1 - (5 - x) ** 2 / 12);
    expect(chiSquareScore(drawTriangular, cdf, 1, 5, 512)).toBeLessThan(4);
  });

  test('draw exponential numbers, through the tail and down to 0', () => {
    const cdf = (x) => -Math.expm1(-x);
    expect(chiSquareScore(drawExponentials, cdf, 0, 13, 16)).toBeLessThan(4);
    expect(chiSquareScore(drawExponentials, cdf, 0, 2 ** -10, 2 ** 17)).toBeLessThan(4);
  });
});

test.each(SPECS)('crude Monte Carlo draws %j', (spec) => {
  const { quantile, upperQuantile } = makeDistribution(spec);
  const samples = 400_000;
  const below = problemOf([spec], (g) => g.apply('sub', [g.input(0), g.input(1)]));
  for (const [chunk, p] of [2e-4, 0.01, 0.3, 0.5, 0.8, 0.99, 1 - 2e-4].entries()) {
    const engine = createEngine(
      { ...below, constants: [p < 0.5 ? quantile(p) : upperQuantile(1 - p)] },
      'simd',
    );
    engine.seed({ ...STREAM, chunk });
    expect(binomialScore(engine.countFailures(samples).failures, samples, p), `at ${p}`).toBeLessThan(4.5);
  }
});

describe('streams', () => {
  const length = 40_000;
  const score = (a, b, lag = 0) => {
    let sum = 0;
    for (let i = lag; i < a.length; i++) sum += a[i] * b[i - lag];
    return Math.abs(sum) / Math.sqrt(a.length);
  };
  const squares = (values) => values.map((z) => (z * z - 1) / Math.SQRT2);

  test('that differ in one part are uncorrelated', () => {
    const changes = [
      {},
      { seed: 0 },
      { seed: 2 },
      { seed: 1 + 2 ** 32 },
      { purpose: 1 },
      { chunk: 1 },
      { chunk: 2 ** 32 },
      { seed: 0, chunk: 1 },
    ];
    const streams = changes.map((change) => drawn('normals', length, { ...STREAM, ...change }));
    streams.forEach((a, i) => {
      for (const b of streams.slice(0, i))
        expect(Math.max(score(a, b), score(squares(a), squares(b)))).toBeLessThan(4.5);
    });
  });

  test('have no correlation between lanes or steps', () => {
    const z = drawn('normals', 10 * length);
    const sizes = squares(z);
    for (let lag = 1; lag <= 16; lag++)
      expect(Math.max(score(z, z, lag), score(sizes, sizes, lag))).toBeLessThan(4.5);
  });

  test('of consecutive chunks start independently', () => {
    const first = Float64Array.from(
      { length: 4000 },
      (_, chunk) => drawn('normals', 1, { ...STREAM, chunk })[0],
    );
    const ones = first.map(() => 1);
    expect(Math.max(score(first, first, 1), score(first, ones), score(squares(first), ones))).toBeLessThan(
      4.5,
    );
  });
});

test('an alias table gives each index its weight', () => {
  const weights = [0.5, 1e-9, 0.2, 0, 0.3 - 1e-9];
  const table = aliasTable(weights);
  const chances = weights.map(() => 0);
  weights.forEach((_, i) => {
    chances[i] += table[2 * i] / weights.length;
    chances[table[2 * i + 1]] += (1 - table[2 * i]) / weights.length;
  });
  for (const [i, weight] of weights.entries()) expect(chances[i]).toBeCloseTo(weight, 14);
});
