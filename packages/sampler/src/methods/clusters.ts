import { clamp, indexOfLeast, mapInSteps, ranked, type Steps, square } from '@betaproof/core';
import type { Mixture } from '../engine/engine.ts';
import { squaredDistance, squaredDistances } from './distances.ts';

export interface WeightedPoint {
  u: Float64Array;
  weight: number;
}

interface Cluster {
  members: WeightedPoint[];
  centre: Float64Array;
  weight: number;
  /** The effective number of members. */
  size: number;
}

export function effectiveSize(weights: readonly number[]): number {
  const sum = weights.reduce((a, b) => a + b, 0);
  return (sum * sum) / weights.reduce((squares, weight) => squares + weight * weight, 0);
}

function clusterOf(members: WeightedPoint[]): Cluster {
  const weight = members.reduce((sum, member) => sum + member.weight, 0);
  const centre = new Float64Array(members[0].u.length);
  for (const member of members) {
    const [u, share] = [member.u, member.weight / weight];
    for (let j = 0; j < u.length; j++) centre[j] += share * u[j];
  }
  return { members, centre, weight, size: effectiveSize(members.map((member) => member.weight)) };
}

function groupedBy(points: readonly WeightedPoint[], indices: readonly number[], count: number): Cluster[] {
  const groups = Array.from({ length: count }, (): WeightedPoint[] => []);
  for (const [i, point] of points.entries()) groups[indices[i]].push(point);
  return groups.filter((group) => group.length).map(clusterOf);
}

/** Each point goes to the cluster whose centre is nearest. */
function* regrouped(points: readonly WeightedPoint[], clusters: readonly Cluster[]): Steps<Cluster[]> {
  const centres = clusters.map(({ centre }) => centre);
  const distances = new Float64Array(centres.length);
  function nearestTo({ u }: WeightedPoint): number {
    squaredDistances(u, centres, distances);
    let best = 0;
    for (let k = 1; k < centres.length; k++) if (distances[k] < distances[best]) best = k;
    return best;
  }
  return groupedBy(points, yield* mapInSteps(points, nearestTo), centres.length);
}

/** Weighted k-means, started from points that lie far apart. */
function* kMeans(points: readonly WeightedPoint[], count: number): Steps<Cluster[]> {
  const centres: Float64Array[] = [];
  const places = points.map(({ u }) => u);
  const gaps = new Float64Array(points.length).fill(1e300);
  const distances = new Float64Array(points.length);
  const nearest = points.map(() => 0);
  while (centres.length < count) {
    // The root of the weight keeps a light but distant group from being passed over.
    const claims = points.map(({ weight }, i) => -Math.sqrt(weight) * gaps[i]);
    const u = places[indexOfLeast(claims)];
    squaredDistances(u, places, distances).forEach((distance, i) => {
      if (distance < gaps[i]) [gaps[i], nearest[i]] = [distance, centres.length];
    });
    centres.push(u);
    yield;
  }

  let clusters = groupedBy(points, nearest, count);
  for (let round = 1; round < 5 && count > 1; round++) clusters = yield* regrouped(points, clusters);
  return clusters;
}

const HASTY_NUMBERS = 1e5;

/** k-means also cuts up one cloud. Join the pieces that are no farther apart than that and noise explain. */
function joinNeighbours(clusters: readonly Cluster[], dimension: number, scale: number): Cluster[] {
  const kept: Cluster[] = [];
  for (const cluster of ranked(clusters, ({ weight }) => -weight)) {
    const near = kept.findIndex((other) => {
      const noise = Math.min(1, 1 / cluster.size + 1 / other.size) * dimension;
      return (
        squaredDistance(cluster.centre, other.centre) <
        scale * scale * (Math.min(3, dimension / 3) + 1.5 * noise)
      );
    });
    if (near < 0) kept.push(cluster);
    else kept[near] = clusterOf([...kept[near].members, ...cluster.members]);
  }
  return kept;
}

/**
 * Fits round normal densities to weighted points that were drawn with about the given `scale`.
 * Only the `active` coordinates of a centre may differ from 0.
 */
export function* fitMixture(
  points: readonly WeightedPoint[],
  active: readonly number[],
  scale: number,
  isHasty = false,
): Steps<Mixture> {
  const dimension = points[0].u.length;
  const size = effectiveSize(points.map(({ weight }) => weight));
  const count = Math.min(points.length, clamp(Math.floor(size / (10 + dimension)), 3, 24));
  // A part of the points places the clusters nearly as well. All of them then give each its centre.
  const stride = isHasty ? clamp(Math.floor((points.length * dimension) / HASTY_NUMBERS), 1, 5) : 1;
  let clusters = yield* kMeans(
    points.filter((_, i) => i % stride === 0),
    count,
  );
  if (stride > 1) clusters = yield* regrouped(points, clusters);
  return joinNeighbours(clusters, dimension, scale).map(({ members, centre, weight, size: own }) => {
    const spreadAround = (middle: ArrayLike<number>): number =>
      members.reduce((sum, member) => sum + member.weight * squaredDistance(member.u, middle), 0) /
      (weight * dimension);
    // Noise in many coordinates adds up to a large error, so drop those that do not stand out from it.
    const noise = dimension > 10 ? (2.5 * Math.sqrt(spreadAround(centre))) / Math.sqrt(own) : 0;
    const plain = new Array<number>(dimension).fill(0);
    for (const j of active) plain[j] = centre[j];
    const sparse = plain.map((x) => (Math.abs(x) > noise ? x : 0));
    // If what was dropped is more than noise would be, the direction is spread over many coordinates.
    const dense = squaredDistance(plain, sparse) > 1.3 * active.length * square(noise / 2.5);
    const middle = dense ? plain : sparse;
    // A small cluster says little of its own spread.
    return {
      weight,
      centre: middle,
      scale: own < 4 ? 1 : Math.sqrt((own * spreadAround(middle)) / (own - 1)),
    };
  });
}
