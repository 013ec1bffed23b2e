import { clamp, normalCdf, ranked } from '../../numerics/index.ts';
import type { Steps } from '../../steps.ts';
import type { DesignPoint } from './hlrf.ts';
import { type Bounded, conditioner, meanWeight, probabilityOfAll, probabilityOfBoth } from './multinormal.ts';
import { shareOfSum } from './overlap.ts';
import { facing, type HalfSpace, type Polyhedron } from './polyhedron.ts';
import { allAxes, nonZero, widened } from './vectors.ts';

/** Up to this many half-spaces, each one's own part of the union is integrated. The work grows as their cube. */
const FEW = 24;
/** The pairs that Ditlevsen's bounds may integrate. That is all of them for 200 modes. */
const MOST_PAIRS = 20_000;
/** The points for integrals over polyhedra: in all, and at least and at most for one. */
const POINTS = { all: 131_072, fewest: 64, most: 8192 };

/** One half-space's part of a union, "this one, and none before it", lies between `least` and `most`. */
interface Term {
  least: number;
  most: number;
  /** The earlier ones that take a part of it. */
  overlapping: number[];
}

/** Ditlevsen's terms for half-spaces, the likeliest first. With many, only some pairs are used, which widens them. */
function* termsOf(sorted: readonly Polyhedron[]): Steps<Term[]> {
  const count = sorted.length;
  const limit = count * (count - 1) <= 2 * MOST_PAIRS ? count : Math.max(4, Math.floor(MOST_PAIRS / count));
  const alone = sorted.map(({ planes }) => normalCdf(-planes[0].beta));
  // The earlier half-spaces that use each coordinate. Those that share none are independent.
  const users = new Map<number, [index: number, entry: number][]>();
  const terms: Term[] = [];
  let before = 0;
  for (const [i, { axes, planes }] of sorted.entries()) {
    const cosines = new Map<number, number>();
    // Lists that are cut off give whole cosines only up to this index.
    let whole = i;
    for (const [k, axis] of axes.entries()) {
      const entry = planes[0].normal[k];
      if (entry === 0) continue;
      const list = users.get(axis) ?? [];
      for (const [j, other] of list) cosines.set(j, (cosines.get(j) ?? 0) + entry * other);
      if (list.length > limit) whole = Math.min(whole, list[limit][0]);
      else users.set(axis, [...list, [i, entry]]);
    }
    const linked = [...cosines.keys()]
      .filter((j) => j < whole)
      .sort((a, b) => a - b)
      .slice(0, limit);
    let [sum, largest] = [alone[i] * before, i && !cosines.has(0) ? alone[i] * alone[0] : 0];
    const shared = new Map<number, number>();
    for (const j of linked) {
      const both = probabilityOfBoth(planes[0].beta, sorted[j].planes[0].beta, cosines.get(j) as number);
      shared.set(j, both);
      sum += both - alone[i] * alone[j];
      largest = Math.max(largest, both);
    }
    for (let j = 1; j < Math.min(whole, limit); j++)
      if (!cosines.has(j)) largest = Math.max(largest, alone[i] * alone[j]);
    const most = Math.max(0, alone[i] - largest);
    terms.push({
      least: linked.length < cosines.size ? 0 : clamp(alone[i] - sum, 0, most),
      most,
      overlapping: [...Array(count > FEW ? 0 : i).keys()].filter(
        (j) => (shared.get(j) ?? alone[i] * alone[j]) > 1e-6 * alone[i],
      ),
    });
    before += alone[i];
    yield { name: 'FORM', unit: 'bounds of mode', at: i + 1, of: count };
  }
  return terms;
}

function* anyHalfSpace(regions: readonly Polyhedron[], effort: number): Steps<Bounded> {
  const sorted = ranked(regions, ({ planes }) => planes[0].beta, { floor: 1 });
  const terms = yield* termsOf(sorted);
  const total = (key: 'least' | 'most'): number => terms.reduce((sum, term) => sum + term[key], 0);
  const bounds: Bounded['bounds'] = [Math.min(1, total('least')), Math.min(1, total('most'))];
  if (sorted.length > FEW) {
    const alone = sorted.map(({ planes }) => normalCdf(-planes[0].beta));
    if (bounds[1] - bounds[0] <= 1e-4 * bounds[1]) return { pf: bounds[1], bounds };
    const pf = alone.reduce((a, b) => a + b) * (yield* shareOfSum(sorted, alone, effort));
    return { pf: clamp(pf, ...bounds), bounds };
  }

  const axes = allAxes(sorted.map((region) => region.axes));
  const spaces = sorted.map(
    ({ axes: own, planes: [{ beta, normal }] }): HalfSpace => ({ beta, normal: widened(normal, own, axes) }),
  );
  let pf = 0;
  for (const [i, { least, most, overlapping }] of terms.entries()) {
    // Where the bounds on a term meet, there is nothing left to integrate.
    if (most - least <= 1e-5 * (pf + most)) pf += most;
    else {
      const drawing = conditioner([spaces[i], ...overlapping.map((j) => facing(spaces[j], -1))]);
      const points = clamp(Math.round((40_000 * effort) / (spaces.length * i)), 32, 2048);
      pf += clamp(yield* meanWeight(drawing, points), least, most);
    }
  }
  return { pf: Math.min(1, pf), bounds };
}

/** A system's pieces come up for each mode, and again for the whole. */
const integrated = new WeakMap<Polyhedron['planes'], Bounded & { points: number }>();

/**
 * The probability of a union of polyhedra. Half-spaces get Ditlevsen's bounds. Others lie between the
 * likeliest one and their sum. An `effort` below 1 takes fewer points, for one union among many.
 */
export function* probabilityOfAny(regions: readonly Polyhedron[], effort = 1): Steps<Bounded> {
  if (regions.some(({ planes }) => !planes.length)) return { pf: 1, bounds: [1, 1] };
  if (regions.every(({ planes }) => planes.length === 1)) return yield* anyHalfSpace(regions, effort);
  const points = clamp(Math.round((POINTS.all * effort) / regions.length), POINTS.fewest, POINTS.most);
  const parts: number[] = [];
  const bounds: Bounded['bounds'] = [0, 0];
  for (const { planes } of regions) {
    const earlier = integrated.get(planes);
    const part =
      earlier && earlier.points >= points
        ? earlier
        : { ...(yield* probabilityOfAll(planes, points)), points };
    integrated.set(planes, part);
    parts.push(part.pf);
    bounds[0] = Math.max(bounds[0], part.bounds[0]);
    bounds[1] = Math.min(1, bounds[1] + part.bounds[1]);
  }
  const sum = parts.reduce((a, b) => a + b);
  const kept = [...regions.keys()].filter((k) => parts[k] > (1e-5 * sum) / regions.length);
  const share =
    kept.length < 2
      ? 1
      : yield* shareOfSum(
          kept.map((k) => regions[k]),
          kept.map((k) => parts[k]),
          effort,
        );
  const likeliest = parts.reduce((a, b) => Math.max(a, b));
  return { pf: clamp(Math.max(likeliest, share * sum), ...bounds), bounds };
}

/** What lies beyond a design point's tangent plane, or beyond all that meet in it. `side` is g's sign at the origin. */
export function regionBeyond(point: DesignPoint, side: number): Polyhedron {
  const faces = point.faces ?? [point];
  const axes = allAxes(faces.map(({ normal }) => nonZero(normal)));
  return {
    axes,
    planes: faces.map(({ beta, normal }) => facing({ beta, normal: axes.map((j) => normal[j]) }, side)),
  };
}
