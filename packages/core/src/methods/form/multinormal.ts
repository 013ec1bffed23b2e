import { exp, hypot } from '../../numerics/elementary.ts';
import {
  breakpoints,
  evenPoints,
  integrate,
  normalCdf,
  normalPdf,
  normalQuantile,
  ranked,
} from '../../numerics/index.ts';
import type { Steps } from '../../steps.ts';
import { type HalfSpace, nearestIn, resolved } from './polyhedron.ts';
import { latticeSteps, onLattice } from './scatter.ts';
import { dot, norm, scaled, type Vector, zeros } from './vectors.ts';

/** A probability of tangent planes, with bounds that hold whatever the error of its integration. */
export interface Bounded {
  pf: number;
  bounds: [number, number];
}

/** The probability of two half-spaces whose normals have the cosine `rho`, as one integral over the rarer one. */
export function probabilityOfBoth(first: number, second: number, rho: number): number {
  const [a, b] = [Math.max(first, second), Math.min(first, second)];
  const rest = Math.sqrt(Math.max(0, 1 - rho * rho));
  if (rho === 0) return normalCdf(-a) * normalCdf(-b);
  if (rest < 1e-7) return rho > 0 ? normalCdf(-a) : Math.max(0, normalCdf(-a) - normalCdf(b));
  const from = Math.max(a, -39);
  if (from >= 39) return 0;
  // Beyond this the density is below 1e-21 of that at the corner.
  const to = Math.min(39, hypot(Math.max(0, a, rho < 0 ? (a - rho * b) / rest : 0), 10));
  const points = breakpoints(from, to, [...evenPoints(from, to, 3), from + 1, b / rho]);
  return integrate((t) => normalPdf(t) * normalCdf((rho * t - b) / rest), points).value;
}

/** Draws points of a polyhedron, one coordinate after another (Genz's separation of variables). */
export interface Conditioner {
  /** Orthonormal directions that span the planes' normals. */
  basis: readonly Vector[];
  /** For each coordinate: the half-spaces that bound it, in that basis, and the centre that it is drawn around. */
  groups: readonly (readonly HalfSpace[])[];
  shifts: readonly number[];
  /** The last point, in that basis. */
  y: readonly number[];
  /** Draws the lattice's `n`-th point, and gives its weight. The weights' mean is the probability. */
  draw(n: number): number;
}

/** How far the k-th coordinate may lie from its shift, given the earlier ones. It is left at that shift. */
export function boundsOf(
  { groups, shifts }: Pick<Conditioner, 'groups' | 'shifts'>,
  y: number[],
  k: number,
): [number, number] {
  let [lower, upper] = [-Infinity, Infinity];
  y[k] = shifts[k];
  for (const { beta, normal } of groups[k]) {
    const bound = -(beta + dot(normal, y)) / normal[k];
    if (normal[k] > 0) upper = Math.min(upper, bound);
    else lower = Math.max(lower, bound);
  }
  return [lower, upper];
}

/**
 * The half-spaces are grouped by the last coordinate that they involve. A group then bounds that coordinate,
 * given the earlier ones, even where there are more half-spaces than dimensions. With the `multipliers` of
 * the nearest point, each coordinate is drawn shifted to where the later planes pull it.
 */
export function conditioner(spaces: readonly HalfSpace[], multipliers?: readonly number[]): Conditioner {
  const basis: Vector[] = [];
  const groups: HalfSpace[][] = [];
  const shifts: number[] = [];
  for (const [i, { beta, normal }] of spaces.entries()) {
    const { row, rest } = resolved(basis, normal);
    if (norm(rest) > 1e-6) {
      row.push(norm(rest));
      basis.push(scaled(rest, 1 / norm(rest)));
      groups.push([]);
      shifts.push(0);
    }
    const last = row.findLastIndex((x) => Math.abs(x) > 1e-6);
    groups[last].push({ beta, normal: row.slice(0, last + 1) });
    if (multipliers) for (let k = 0; k < last; k++) shifts[k] -= multipliers[i] * row[k];
  }
  const steps = latticeSteps(groups.length);
  const y = zeros(groups.length);

  function draw(n: number): number {
    let weight = 1;
    for (let k = 0; k < groups.length && weight > 0; k++) {
      const shift = shifts[k];
      const [lower, upper] = boundsOf({ groups, shifts }, y, k);
      // Mirror an interval in the upper tail, where Φ would round to 1.
      const mirror = lower > 0 ? -1 : 1;
      const from = normalCdf(mirror > 0 ? lower : -upper);
      const to = normalCdf(mirror > 0 ? upper : -lower);
      if (!(to > from)) return 0;
      y[k] += mirror * normalQuantile(from + onLattice(n, steps[k]) * (to - from));
      weight *= (to - from) * (shift ? exp(shift * (shift / 2 - y[k])) : 1);
    }
    return Number.isFinite(weight) ? weight : 0;
  }
  return { basis, groups, shifts, y, draw };
}

export function* meanWeight({ draw }: Conditioner, points: number): Steps<number> {
  let sum = 0;
  for (let n = 1; n <= points; n++) {
    sum += draw(n);
    if (n % 64 === 0) yield;
  }
  return sum / points;
}

/** The conditioner of all the half-spaces, with those that hold the nearest point first. Undefined if none is. */
export function conditionerOfAll(spaces: readonly HalfSpace[]): Conditioner | undefined {
  const pulls = nearestIn(spaces)?.multipliers;
  if (!pulls) return undefined;
  const rarest = ranked([...spaces.keys()], (i) => -spaces[i].beta, { floor: 1 });
  const order = [true, false].flatMap((holds) => rarest.filter((i) => pulls[i] > 1e-9 === holds));
  return conditioner(
    order.map((i) => spaces[i]),
    order.map((i) => pulls[i]),
  );
}

/** The probability of all the half-spaces, with bounds from their pairs. It draws at most `points` points. */
export function* probabilityOfAll(spaces: readonly HalfSpace[], points: number): Steps<Bounded> {
  const singles = spaces.map(({ beta }) => normalCdf(-beta));
  let upper = Math.min(1, ...singles);
  let [opposed, linked] = [false, false];
  for (const [i, a] of spaces.entries()) {
    for (const b of spaces.slice(0, i)) {
      const rho = dot(a.normal, b.normal);
      opposed ||= rho < 0;
      linked ||= rho !== 0;
      upper = Math.min(upper, probabilityOfBoth(a.beta, b.beta, rho));
    }
    yield;
  }
  if (spaces.length <= 2) return { pf: upper, bounds: [upper, upper] };
  // Modes that are not negatively correlated fail together at least as often as independent ones.
  const lower = opposed
    ? 0
    : Math.min(
        upper,
        singles.reduce((a, b) => a * b),
      );
  if (!linked) return { pf: lower, bounds: [lower, upper] };
  const drawing = conditionerOfAll(spaces);
  if (!drawing) return { pf: 0, bounds: [0, 0] };
  const pf = yield* meanWeight(drawing, Math.min(points, Math.max(512, Math.round(160_000 / spaces.length))));
  return { pf: Math.min(upper, Math.max(lower, pf)), bounds: [lower, upper] };
}
