// The small picture of each variable's distribution.
import { type Distribution, evenPoints, makeDistribution, marginalOf, type Variable } from '@betaproof/core';

/** In a square of side 1, with the density upwards. */
export interface Shape {
  curve: [x: number, height: number][];
  /** The values that have a probability of their own. */
  stems: [x: number, height: number][];
  mean: number;
  sd: number;
  /** The 5% and 95% values. */
  fractiles: [number, number];
}

const POINTS = 40;
const TAIL = 0.002;

/** From even steps in probability, for a variable whose density has no formula. */
function byQuantiles(quantile: (p: number) => number): (x: number) => number {
  const levels = [TAIL, 0.01, 0.03, ...evenPoints(0.08, 0.92, 10), 0.97, 0.99, 1 - TAIL];
  const edges = levels.map(quantile);
  const middles = edges.slice(1).map((edge, i) => ({
    x: (edge + edges[i]) / 2,
    density: (levels[i + 1] - levels[i]) / (edge - edges[i]),
  }));
  return (x) => {
    const i = middles.findIndex((middle) => middle.x >= x);
    if (i <= 0) return 0;
    const [a, b] = [middles[i - 1], middles[i]];
    return a.density + ((b.density - a.density) * (x - a.x)) / (b.x - a.x);
  };
}

function partsOf(distribution: Distribution): { atoms: number[][]; density(x: number): number } {
  const parts = distribution.parts ?? [{ probability: 1, spec: distribution.spec }];
  const smooth = parts.flatMap(({ probability, spec }) =>
    spec.dist === 'deterministic'
      ? []
      : { probability, of: distribution.parts ? makeDistribution(spec) : distribution },
  );
  return {
    atoms: parts.flatMap(({ probability, spec }) =>
      spec.dist === 'deterministic' ? [[spec.value, probability]] : [],
    ),
    density: (x) => smooth.reduce((sum, { probability, of }) => sum + probability * of.pdf(x), 0),
  };
}

export function shapeOf(variable: Variable): Shape {
  const marginal = marginalOf(variable);
  const quantile = (p: number): number => marginal.quantile(p);
  const { atoms, density } = variable.derived
    ? { atoms: [], density: byQuantiles(quantile) }
    : partsOf(variable.distribution);
  // A heavy tail would squeeze all the rest into a line, and a rare value is what a few values are there for.
  const reach = 5 * (quantile(0.75) - quantile(0.25)) || Infinity;
  const ends = [
    Math.max(quantile(TAIL), quantile(0.5) - reach),
    Math.min(quantile(1 - TAIL), quantile(0.5) + reach),
    ...(atoms.length < 12 ? atoms.map(([x]) => x) : []),
  ];
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const room = 0.06 * (most - least) || 1;
  const [lower, width] = [least - room, most - least + 2 * room];

  const scaled = (points: number[][]): [number, number][] => {
    const finite = points.filter(([x, height]) => x >= 0 && x <= 1 && Number.isFinite(height));
    const top = finite.reduce((tallest, [, height]) => Math.max(tallest, height), 0);
    return top > 0 ? finite.map(([x, height]) => [x, height / top]) : [];
  };
  const stems = scaled(atoms.map(([x, probability]) => [(x - lower) / width, probability]));
  return {
    curve: scaled(evenPoints(0, 1, POINTS).map((x) => [x, density(lower + x * width)])),
    stems: stems.filter((_, i) => i % Math.ceil(stems.length / POINTS) === 0),
    mean: marginal.mean,
    sd: marginal.sd,
    fractiles: [quantile(0.05), quantile(0.95)],
  };
}
