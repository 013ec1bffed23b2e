import { normalQuantile } from '../../numerics/index.ts';
import { norm, scaled, type Vector, zeros } from './vectors.ts';

/** A fixed number between 0 and 1 that looks random, so that FORM needs no seed. */
export function scatter(a: number, b: number): number {
  let h = Math.imul(a + 1, 0x9e3779b1) ^ Math.imul(b + 1, 0x7feb352d);
  h = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return (((h ^ (h >>> 16)) >>> 0) + 0.5) / 2 ** 32;
}

/** The first few serve every search of a small model. */
const KEPT = { indices: 64, coordinates: 8 };
const normals = new Float64Array(KEPT.indices * KEPT.coordinates);

function scatteredNormal(index: number, j: number): number {
  if (index < 0 || index >= KEPT.indices || j >= KEPT.coordinates) return normalQuantile(scatter(index, j));
  const place = index * KEPT.coordinates + j;
  normals[place] ||= normalQuantile(scatter(index, j));
  return normals[place];
}

/** The `index`-th of a fixed series of unit vectors that are spread over the coordinates that matter. */
export function scatteredDirection(
  { dimension, active }: { dimension: number; active: readonly number[] },
  index: number,
): Vector {
  const direction = zeros(dimension);
  for (const j of active) direction[j] = scatteredNormal(index, j);
  return scaled(direction, 1 / norm(direction));
}

/** The irrational steps of a Richtmyer lattice: the square roots of the primes. */
export function latticeSteps(count: number): number[] {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((p) => n % p)) primes.push(n);
  return primes.map(Math.sqrt);
}

/** One coordinate of the lattice's `n`-th point, between 0 and 1. It is folded, so that integrands are periodic. */
export const onLattice = (n: number, step: number): number => Math.abs(2 * ((n * step) % 1) - 1);
