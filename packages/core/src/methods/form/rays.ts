import { clearlyBelow } from '../../numerics/index.ts';
import { scatteredDirection } from './scatter.ts';
import type { Surface } from './surface.ts';
import { dot, scaled, type Vector, zeros } from './vectors.ts';

/** Both ways along each axis, the two main diagonals, and `extra` scattered directions. */
export function scanDirections(surface: Surface, axes: number, extra: number): Vector[] {
  const { dimension, active } = surface;
  const along = (coordinates: readonly number[]): Vector => {
    const direction = zeros(dimension);
    for (const j of coordinates) direction[j] = 1 / Math.sqrt(coordinates.length);
    return direction;
  };
  const half = active.slice(0, axes).map((j) => along([j]));
  if (active.length > 1)
    half.push(along(active), ...Array.from({ length: extra / 2 }, (_, i) => scatteredDirection(surface, i)));
  return half.flatMap((direction) => [direction, scaled(direction, -1)]);
}

/** With more, the rays are too sparse to thin out. */
const FEW_VARIABLES = 6;

/**
 * Where g moves one way with a variable, a crossing on one side of it has a mirror image that is no farther
 * out. So rays are needed only on that side, and half as many lie as close together there.
 */
export function towardCrossings(
  surface: Surface,
  directions: readonly Vector[],
  side: number,
): readonly Vector[] {
  const { active } = surface;
  const trends = active.length <= FEW_VARIABLES ? surface.trends?.() : undefined;
  if (!trends?.some(Boolean)) return directions;
  const mirrored = directions.map((direction) => {
    const image = [...direction];
    for (const [k, j] of active.entries()) if (trends[k]) image[j] = -side * trends[k] * Math.abs(image[j]);
    return image;
  });
  const share = trends.reduce((part, trend) => (trend ? part / 2 : part), 1);
  const most = Math.max(4 * active.length, share * directions.length);
  const kept: Vector[] = [];
  for (const image of mirrored)
    if (kept.length < most && kept.every((other) => dot(other, image) < 0.9999)) kept.push(image);
  return kept;
}

/** Where a ray first leaves the origin's side of the surface, or else where it comes closest to doing so. */
export interface RayEnd {
  u: Vector;
  crossed: boolean;
  /** Smaller is more promising: the radius of a crossing, or else the least |g|. */
  rank: number;
}

/** Walks from the origin out to `reach`. `side` is the sign of g at the origin, and NaN counts as failure. */
export function followRay(surface: Surface, direction: Vector, side: number, reach: number): RayEnd {
  const valueAt = (radius: number): number => surface.value(scaled(direction, radius));
  const across = (g: number): boolean => g > 0 !== side > 0;
  let closest = { radius: reach, size: Infinity };
  for (let inner = 0; inner < reach; ) {
    let outer = Math.min(reach, inner + Math.max(0.75, inner / 6));
    const g = valueAt(outer);
    if (across(g)) {
      for (let halvings = 0; halvings < 7; halvings++) {
        const middle = (inner + outer) / 2;
        if (across(valueAt(middle))) outer = middle;
        else inner = middle;
      }
      return { u: scaled(direction, outer), crossed: true, rank: outer };
    }
    if (!Number.isNaN(g) && !clearlyBelow(closest.size, Math.abs(g)))
      closest = { radius: outer, size: Math.abs(g) };
    inner = outer;
  }
  return { u: scaled(direction, closest.radius), crossed: false, rank: closest.size };
}
