import type { AnyEngine } from '../engine/engine.ts';
import type { Probe } from './probe.ts';

/** A block of points with their g, and for each the first-level sample that it descends from. */
export interface Population {
  count: number;
  u: Float64Array;
  g: Float64Array;
  roots: Int32Array;
}

/** The threshold whose level is failure itself: g < this is g ≤ 0. */
export const FAILURE = Number.MIN_VALUE;

/** A copy of the points with g below `threshold`. */
export function below({ count, u, g, roots }: Population, threshold: number): Population {
  const picked = new Int32Array(count);
  const kept = pickBelow(g, threshold, picked);
  const copy = {
    count: kept,
    u: new Float64Array((u.length / count) * kept || 0),
    g: new Float64Array(kept),
    roots: new Int32Array(kept),
  };
  for (let k = 0; k < kept; k++) {
    copy.g[k] = g[picked[k]];
    copy.roots[k] = roots[picked[k]];
  }
  gather(u, count, copy.u, picked, kept);
  return copy;
}

export function joined(parts: readonly Population[], dimension: number): Population {
  const count = parts.reduce((sum, part) => sum + part.count, 0);
  const whole = {
    count,
    u: new Float64Array(dimension * count),
    g: new Float64Array(count),
    roots: new Int32Array(count),
  };
  let at = 0;
  for (const part of parts) {
    whole.g.set(part.g, at);
    whole.roots.set(part.roots, at);
    place(part.u, part.count, whole.u, count, at);
    at += part.count;
  }
  return whole;
}

/** Independent samples, each its own root. */
export async function firstLevel(engine: AnyEngine, probe: Probe, count: number): Promise<Population> {
  const u = new Float64Array(engine.dimension * count);
  engine.normals(u);
  const roots = new Int32Array(count).map((_, i) => i);
  return { count, u, g: await probe.evaluate(u, count), roots };
}

/**
 * Gives the function that moves every chain one step in place, and returns the share that moved. The proposal
 * √(1 − s²)·u + s·z leaves the standard normal density unchanged in any dimension, so it is taken whenever
 * g stays below the threshold.
 */
export function chainStepper(
  engine: AnyEngine,
  probe: Probe,
  { count, u, g }: Population,
): (level: { threshold: number; spread: number }) => Promise<number> {
  const proposal = new Float64Array(u.length);
  const taken = new Int32Array(count);
  return async ({ threshold, spread }) => {
    propose(engine, u, proposal, spread);
    const proposed = await probe.evaluate(proposal, count);
    const moved = pickBelow(proposed, threshold, taken);
    copyPicked(proposed, g, taken, moved);
    copyPicked(proposal, u, taken, moved);
    return moved / count;
  };
}

// These loops stand apart because V8 optimises them far better outside an async function.

function gather(from: Float64Array, step: number, to: Float64Array, places: Int32Array, count: number): void {
  for (let start = 0, at = 0; at < to.length; start += step, at += count) {
    for (let k = 0; k < count; k++) to[at + k] = from[start + places[k]];
  }
}

/** Columns are short here, so a view of each would cost more than its copy. */
function place(from: Float64Array, count: number, to: Float64Array, step: number, first: number): void {
  for (let start = 0, at = first; start < from.length; start += count, at += step) {
    for (let k = 0; k < count; k++) to[at + k] = from[start + k];
  }
}

function propose(engine: AnyEngine, u: Float64Array, z: Float64Array, spread: number): void {
  const keep = Math.sqrt(1 - spread * spread);
  if (engine.proposals) engine.proposals(z, u, keep, spread);
  else {
    engine.normals(z);
    for (let k = 0; k < u.length; k++) z[k] = keep * u[k] + spread * z[k];
  }
}

/** Lists the places where g is below the threshold, without a branch that could not be predicted. */
function pickBelow(g: Float64Array, threshold: number, places: Int32Array): number {
  let count = 0;
  for (let i = 0; i < g.length; i++) {
    places[count] = i;
    count += Number(g[i] < threshold);
  }
  return count;
}

/** Four columns at a time, where there are so many, which reads each place a quarter as often. */
function copyPicked(from: Float64Array, to: Float64Array, places: Int32Array, count: number): void {
  const step = places.length;
  if (!step) return;
  let start = 0;
  for (; start + 4 * step <= from.length; start += 4 * step) {
    for (let k = 0; k < count; k++) {
      const at = (start + places[k]) | 0;
      const b = (at + step) | 0;
      const c = (b + step) | 0;
      const d = (c + step) | 0;
      to[at] = from[at];
      to[b] = from[b];
      to[c] = from[c];
      to[d] = from[d];
    }
  }
  for (; start < from.length; start += step) {
    for (let k = 0; k < count; k++) to[start + places[k]] = from[start + places[k]];
  }
}
