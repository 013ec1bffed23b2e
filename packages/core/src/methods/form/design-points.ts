import { hypot, ln, square } from '../../numerics/elementary.ts';
import { logNormalCdf, ranked } from '../../numerics/index.ts';
import { type Steps, stepwise, unlessStopped } from '../../steps.ts';
import { cornerSearch, withCornerAtOrigin } from './corner.ts';
import { type DesignPoint, hlrf } from './hlrf.ts';
import { nearestFirst } from './order.ts';
import { followRay, type RayEnd, scanDirections, towardCrossings } from './rays.ts';
import { scatteredDirection } from './scatter.ts';
import type { Surface } from './surface.ts';
import { distance, dot, moved, nonZero, norm, scaled, type Vector, zeros } from './vectors.ts';

/** How hard to look for further design points. */
export interface Effort {
  /** Rays both ways along at most this many axes. */
  axes: number;
  /** Rays in scattered directions. */
  rays: number;
  /** The search ends after this many starts in a row have found nothing new. */
  patience: number;
  /** How far out to look, in standard deviations. */
  reach?: number;
}

export interface DesignPoints {
  /** g at the origin, which is the medians. */
  centre: number;
  /** The local minima of the distance that matter, the nearest first. */
  points: DesignPoint[];
  /** Points just across the surface from which no search converged, as at a jump in g. The nearest first. */
  strays: Vector[];
  /** The search stopped at its limit while it still found more. */
  truncated: boolean;
  /** The search ran out of evaluations, or was stopped. */
  cutShort?: boolean;
}

/** A ring or a sphere has points without end, and a few stand for all. Separate points are each needed. */
const MOST_POINTS = { joined: 128, separate: 512 };
/** If so many axes have a design point each, the others are worth a ray too. */
const TELLING_AXES = 32;
/** A design point matters if its Φ(−β) is at least this share of the nearest one's. */
const SHARE = 1e-3;
const REACH = 38;

/** Fewer rays and starts where one evaluation is dear. `size` counts variables and operations. */
export function effortFor(size: number): Effort {
  if (size > 20_000) return { axes: 8, rays: 8, patience: 2 };
  return size > 1500 ? { axes: 32, rays: 16, patience: 4 } : { axes: 200, rays: 64, patience: 10 };
}

/** One search from `start`, on to a corner if need be. It must end on the side of the surface that faces the origin. */
export const designPointFrom = stepwise(function* (
  surface: Surface,
  start: Vector,
  side: number,
): Steps<DesignPoint | undefined> {
  const { point, last } = yield* hlrf.inSteps(surface, start);
  const found = point ?? (last && (yield* cornerSearch(surface, last, side)));
  return found && found.beta * side >= -surface.tolerance ? found : undefined;
});

/** Whether a place at `radius` matters beside a design point at `nearest`. */
export const mattersBeside = (radius: number, nearest: number): boolean =>
  radius <= nearest || logNormalCdf(-radius) >= logNormalCdf(-nearest) + ln(SHARE);

/** A point with its coordinates that are not 0. In a large system they are few, and it is compared with many. */
interface Noted {
  point: DesignPoint;
  axes: number[];
  values: number[];
  radius: number;
}

function noted(point: DesignPoint): Noted {
  const axes = nonZero(point.u);
  const values = axes.map((j) => point.u[j]);
  return { point, axes, values, radius: norm(values) };
}

function along({ axes, values }: Noted, u: Vector): number {
  let sum = 0;
  for (let k = 0; k < axes.length; k++) sum += values[k] * u[axes[k]];
  return sum;
}

/**
 * Finds the design points of a surface: from the origin, from `hints`, and from where rays cross it.
 * Each point is then nudged sideways and sought again, which a saddle does not survive.
 * Those that are `known`, nearest first, are taken as they are. If it is stopped, it gives what it has.
 */
export const findDesignPoints = stepwise(function* (
  surface: Surface,
  effort: Effort,
  hints: readonly Vector[] = [],
  known: readonly DesignPoint[] = [],
): Steps<DesignPoints> {
  const origin = zeros(surface.dimension);
  const centre = surface.value(origin);
  const side = centre > 0 ? 1 : -1;
  // Two searches for one point each end within the tolerance, which for a noisy solver is wide.
  const apart = Math.max(0.03, 4 * surface.tolerance);
  const same = (a: Noted, b: Noted): boolean =>
    square(a.radius) + square(b.radius) - 2 * along(a, b.point.u) < square(apart * Math.max(1, a.radius));
  const minima: Noted[] = [];
  const strays: Vector[] = [];
  let nearest = Infinity;
  const keep = (entry: Noted): void => {
    minima.push(entry);
    nearest = Math.min(nearest, Math.abs(entry.point.beta));
  };
  for (const entry of known.map(noted)) if (!minima.some((other) => same(other, entry))) keep(entry);
  const visited = [...minima];
  const given = minima.length;
  let most = MOST_POINTS.separate;
  const isFull = (): boolean => minima.length - given >= most;
  const matters = (radius: number): boolean => mattersBeside(radius, nearest);

  /** Keeps a point if it is a minimum, or else the minima below it. True if it was new. */
  function* consider(point: DesignPoint | undefined): Steps<boolean> {
    if (!point || !matters(Math.abs(point.beta))) return false;
    const entry = noted(point);
    if (visited.some((other) => same(other, entry))) return false;
    const count = visited.push(entry) - given;
    if (surface.active.length > 1 && point.slope !== undefined && count < MOST_POINTS.separate) {
      const random = scatteredDirection(surface, 1000 + count);
      const sideways = moved(random, point.normal, -dot(random, point.normal));
      const nudged = (size: number): Steps<DesignPoint | undefined> =>
        designPointFrom.inSteps(surface, moved(point.u, sideways, size / norm(sideways)), side);
      const lower = yield* nudged(0.1);
      if (
        lower &&
        Math.abs(lower.beta) < Math.abs(point.beta) - 10 * surface.tolerance &&
        !same(noted(lower), entry)
      ) {
        yield* consider(lower);
        yield* consider(yield* nudged(-0.1));
        return true;
      }
      if (lower && distance(lower.u, point.u) > 0.02) most = MOST_POINTS.joined;
    }
    keep(entry);
    return true;
  }

  // A known point explains a crossing that lies on its tangent plane or beyond it, and roughly its way.
  function explained(u: Vector): boolean {
    const out = norm(u);
    return minima.some((other) => along(other, u) >= other.radius * Math.max(0.98 * other.radius, 0.8 * out));
  }
  // Rays that point away from all known points go first, or one wide region would use up the patience.
  function facesKnown(u: Vector): boolean {
    const out = norm(u);
    return minima.some((other) => along(other, u) > 0.3 * out * other.radius);
  }

  function* startFromEach(group: readonly RayEnd[]): Steps<void> {
    const waiting = new Set(group);
    for (const fresh of [true, false]) {
      let misses = 0;
      for (const end of waiting) {
        if (misses >= effort.patience || isFull()) break;
        if (explained(end.u) || (fresh && facesKnown(end.u))) continue;
        waiting.delete(end);
        const point = yield* designPointFrom.inSteps(surface, end.u, side);
        if (end.crossed && !(point && Math.abs(point.beta) <= end.rank)) strays.push(end.u);
        misses = (yield* consider(point)) ? 0 : misses + 1;
      }
    }
  }

  function* scan(directions: readonly Vector[], reach: number): Steps<void> {
    const ends: RayEnd[] = [];
    for (const direction of directions) {
      ends.push(followRay(surface, direction, side, reach));
      yield;
    }
    for (const crossed of [true, false]) {
      const group = ends.filter((end) => end.crossed === crossed);
      yield* startFromEach(ranked(group, ({ rank }) => rank));
    }
  }

  /** True if more points lie along the axes than it could follow. */
  function* search(): Steps<boolean> {
    const starts = known.length ? hints : [origin, ...hints];
    for (const start of surface.active.length ? starts : [])
      yield* consider(yield* designPointFrom.inSteps(surface, start, side));
    // A crossing counts although it is somewhat farther out, since a ray seldom hits a region's nearest point.
    const reach = Math.min(effort.reach ?? REACH, hypot(nearest, 4) + 1.5);
    const opposites = minima
      .slice(0, effort.axes + effort.rays)
      .filter(({ radius }) => radius > 0)
      .map(({ point, radius }) => scaled(point.u, -1 / radius));
    const beforeRays = minima.length;
    const directions = [...opposites, ...scanDirections(surface, effort.axes, effort.rays)];
    yield* scan(towardCrossings(surface, directions, side), reach);
    const moreBeyond = (axes: number): boolean =>
      axes < surface.active.length && minima.length - beforeRays >= axes - 1;
    if (effort.axes < TELLING_AXES || !moreBeyond(effort.axes) || most !== MOST_POINTS.separate)
      return moreBeyond(effort.axes);
    yield* scan(scanDirections(surface, most, 0).slice(2 * effort.axes), reach);
    return moreBeyond(MOST_POINTS.separate);
  }

  const more = yield* unlessStopped(search());
  const points = minima.map(({ point }) => point).filter(({ beta }) => matters(Math.abs(beta)));
  const places = strays.filter((u) => matters(norm(u)) && !explained(u)).map((u) => ({ u }));
  return {
    centre,
    points: nearestFirst(points.map((point) => withCornerAtOrigin(surface, point))),
    strays: nearestFirst(places).map(({ u }) => u),
    truncated: isFull() || more === true,
    ...(more === 'stopped' && { cutShort: true }),
  };
});
