import {
  dot,
  exp,
  type Geometry,
  ln,
  logNormalCdf,
  nonZero,
  norm,
  type Steps,
  scaled,
  stepwise,
  type Vector,
  zeros,
} from '@betaproof/core';
import type { AnyEngine, Mixture } from '../engine/engine.ts';
import { normalBlock, pickByWeight, uniformBlock, wideningFor } from '../tasks/probe.ts';
import { squaredDistances } from './distances.ts';

/** A place on the surface around which failures gather, with its share of the samples. */
export interface Anchor {
  u: Vector;
  normal: Vector;
  weight: number;
}

const MOST_STRAYS = 16;

/** The design points, and the crossings that stand in for them where g jumps. */
export function anchorsOf({ points, strays }: Pick<Geometry, 'points' | 'strays'>): Anchor[] {
  const places = [
    ...points,
    ...strays.slice(0, MOST_STRAYS).map((u) => ({ u, normal: scaled(u, -1 / norm(u)) })),
  ];
  const logs = places.map(({ u }) => logNormalCdf(-norm(u)));
  const largest = Math.max(...logs);
  const shares = logs.map((log) => exp(log - largest));
  const total = shares.reduce((a, b) => a + b, 0);
  // Curvature can make a region far larger than its β suggests, so each keeps a part of an equal share.
  return places.map(({ u, normal }, k) => ({
    u,
    normal,
    weight: (0.8 * shares[k]) / total + 0.2 / places.length,
  }));
}

/** The mixtures side by side, each with its share of the weight. */
export function blend(...parts: [share: number, mixture: Mixture][]): Mixture {
  const all = parts.flatMap(([share, mixture]) => {
    const total = mixture.reduce((sum, { weight }) => sum + weight, 0);
    return share > 0
      ? mixture.map((component) => ({ ...component, weight: (share * component.weight) / total }))
      : [];
  });
  const total = all.reduce((sum, { weight }) => sum + weight, 0);
  return all.map((component) => ({ ...component, weight: component.weight / total }));
}

/** Adds a wider copy of each component. Its tails bound the weights of samples that fall far from all centres. */
export function withWideTails(mixture: Mixture, dimension: number): Mixture {
  const widening = wideningFor(dimension);
  return blend(
    [0.85, mixture],
    [0.15, mixture.map((component) => ({ ...component, scale: Math.max(1, widening * component.scale) }))],
  );
}

/** It stands apart because V8 optimises a loop far better outside a generator. */
function moveTo(picked: Mixture, j: number, column: Float64Array): void {
  for (let i = 0; i < picked.length; i++) column[i] = picked[i].centre[j] + picked[i].scale * column[i];
}

export const drawMixture = stepwise(function* (
  engine: AnyEngine,
  mixture: Mixture,
  count: number,
): Steps<Float64Array> {
  const u = normalBlock(engine, count);
  const picked = Array.from(uniformBlock(engine, count), (pick) => mixture[pickByWeight(mixture, pick)]);
  for (let j = 0; j < engine.dimension; j++) {
    moveTo(picked, j, u.subarray(j * count));
    yield;
  }
  return u;
});

/** Whether the centres of a mixture take longer to lay out than a few hundred samples take to draw. */
export const isLarge = (components: number, dimension: number): boolean =>
  components > 32 && components * dimension > 2 ** 14;

/** In standard deviations. One density between two that are nearer than this still covers both. */
const NEIGHBOURS = 3;

/**
 * Replaces each group of neighbouring components by one at their mean. Where many members share a load,
 * failures gather around that load's value, whichever member is the weakest.
 */
export function merged(mixture: Mixture): Mixture {
  const groups: { axes: number[]; values: number[]; squares: number; members: Mixture[number][] }[] = [];
  for (const component of mixture) {
    const { centre } = component;
    const squares = dot(centre, centre);
    const near = groups.find(({ axes, values, squares: own }) => {
      let product = 0;
      for (let k = 0; k < axes.length; k++) product += values[k] * centre[axes[k]];
      return squares + own - 2 * product < NEIGHBOURS * NEIGHBOURS;
    });
    const axes = nonZero(centre);
    if (near) near.members.push(component);
    else groups.push({ axes, values: axes.map((j) => centre[j]), squares, members: [component] });
  }
  return groups.map(({ members }) => {
    if (members.length === 1) return members[0];
    const weight = members.reduce((sum, member) => sum + member.weight, 0);
    const centre = zeros(members[0].centre.length);
    for (const member of members)
      for (const j of nonZero(member.centre)) centre[j] += (member.weight / weight) * member.centre[j];
    return { weight, centre, scale: 1 };
  });
}

/** What `logWeight` needs of a mixture. Its components share their centres in twos and fours. */
function layoutOf(mixture: Mixture) {
  const indices = new Map([...new Set(mixture.map(({ centre }) => centre))].map((centre, i) => [centre, i]));
  const centres = [...indices.keys()].map((centre) => Float64Array.from(centre));
  return {
    centres,
    distances: new Float64Array(centres.length),
    terms: mixture.map(({ weight, scale, centre }) => ({
      height: ln(weight) - centre.length * ln(scale),
      spread: 2 * scale * scale,
      centre: indices.get(centre) as number,
    })),
  };
}

const layouts = new WeakMap<Mixture, ReturnType<typeof layoutOf>>();

/** ln(φ(u)/q(u)) for the mixture's density q. */
export function logWeight(mixture: Mixture, u: ArrayLike<number>): number {
  if (!layouts.has(mixture)) layouts.set(mixture, layoutOf(mixture));
  const { centres, distances, terms } = layouts.get(mixture) as ReturnType<typeof layoutOf>;
  squaredDistances(u instanceof Float64Array ? u : Float64Array.from(u), centres, distances);
  let largest = -Infinity;
  let sum = 0;
  for (const { height, spread, centre } of terms) {
    const term = height - distances[centre] / spread;
    // What is smaller by this much adds nothing to a sum of at least 1.
    if (term > largest - 40) sum = term > largest ? sum * exp(largest - term) + 1 : sum + exp(term - largest);
    largest = Math.max(largest, term);
  }
  let squares = 0;
  for (let j = 0; j < u.length; j++) squares += u[j] * u[j];
  return -squares / 2 - largest - ln(sum);
}
