// The small picture of each variable's distribution.
import {
  type Distribution,
  evaluator,
  evenPoints,
  type Instance,
  inputsOf,
  latticeSteps,
  makeDistribution,
  marginalOf,
  normalPdf,
  type Program,
  type Variable,
} from '@betaproof/core';

/** In a square of side 1, with the density upwards. */
export interface Shape {
  curve: [x: number, height: number][];
  /** The values that have a probability of their own. */
  stems: [x: number, height: number][];
  mean: number;
  sd: number;
  /** The 5% and 95% values, where they have a formula. */
  fractiles?: [number, number];
}

const POINTS = 40;
const TAIL = 0.002;
const SAMPLES = 1024;

interface Outline {
  atoms: number[][];
  density(x: number): number;
  quantile(p: number): number;
}

/** A variable with a random parameter has no formula for its density, and its exact quantiles take seconds. */
function sampled(value: Program, { variables, inputs }: Instance): Outline {
  const used = inputsOf(value).filter((input) => input < variables.length);
  const [steps, point, own] = [latticeSteps(used.length), [...inputs], evaluator(value)];
  const values = Float64Array.from({ length: SAMPLES }, (_, n) => {
    for (const [k, input] of used.entries())
      point[input] = variables[input].distribution.quantile(((n + 0.5) * steps[k]) % 1);
    return own.value(point);
  })
    .filter(Number.isFinite)
    .sort();
  const quantile = (p: number): number => values[Math.floor(p * values.length)];
  const width = (quantile(0.9) - quantile(0.1)) / 12;
  return {
    atoms: [],
    density: (x) => values.reduce((sum, at) => sum + normalPdf((x - at) / width), 0),
    quantile,
  };
}

function exact(distribution: Distribution): Outline {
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
    quantile: (p) => distribution.quantile(p),
  };
}

export function shapeOf(variable: Variable, instance: Instance): Shape {
  const marginal = marginalOf(variable);
  const { atoms, density, quantile } = variable.derived
    ? sampled(variable.derived.value, instance)
    : exact(variable.distribution);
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
    ...(!variable.derived && { fractiles: [quantile(0.05), quantile(0.95)] }),
  };
}
