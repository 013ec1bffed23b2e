import { clamp, exp, findRoot, ln, mapInSteps, norm, type Steps, square, zeros } from '@betaproof/core';
import type { Mixture } from '../engine/engine.ts';
import { pointOf } from '../tasks/probe.ts';
import { effectiveSize, fitMixture, type WeightedPoint } from './clusters.ts';
import { blend, drawMixture, logWeight, withWideTails } from './mixtures.ts';
import type { Pilot } from './pilot.ts';

export interface Adapted {
  mixture: Mixture;
  /** A rough estimate of the region's probability. */
  probability: number;
}

export interface Region {
  active: readonly number[];
  /** Failures for which this is true are of no interest. */
  known?(u: Float64Array): boolean;
  /** The design points cover the region too, so a rough fit will do. */
  mayStall?: boolean;
  /** For a density that is not quite φ: the logarithm of its ratio to φ at some points. */
  tilts?(points: readonly Float64Array[]): ArrayLike<number>;
}

interface Round {
  mixture: Mixture;
  u: Float64Array;
  g: Float64Array;
  count: number;
}

/** The share of a round that the next is fitted to, while failures are fewer. */
const ELITE = 0.1;
const FEWEST_FAILURES = 30;
const MOST_ROUNDS = 50;
const SCALES = [1, 1.5, 2.2, 3.3, 5, 7.5, 11];
/** A component's least width over its distance from the origin. Below it, rounding spoils the weights. */
const NARROWEST = 1e-6;

/** Weights raised to the largest power up to 1 that leaves enough points with a say. */
function tempered(logs: readonly number[]): { weights: number[]; power: number } {
  const largest = logs.reduce((a, b) => Math.max(a, b));
  const at = (power: number): number[] => logs.map((log) => Math.max(1e-100, exp(power * (log - largest))));
  const surplus = (power: number): number => effectiveSize(at(power)) - 0.15 * logs.length;
  const power = surplus(1) >= 0 ? 1 : findRoot(surplus, 0, 1, 1e-3);
  return { weights: at(power), power };
}

/**
 * A width below 1 risks weights without a finite variance, so each component is kept at 1 or more. It gets
 * a narrow twin where the region is much tighter than that: a small island, or convex in many dimensions.
 */
function usable(fitted: Mixture, dimension: number): Mixture {
  const total = (mixture: Mixture): number => mixture.reduce((sum, { weight }) => sum + weight, 0);
  // Twice the Kullback-Leibler divergence from the width 1.
  const tight = fitted.filter(
    ({ scale }) => scale < 1 && dimension * (square(scale) - 1 - 2 * ln(scale)) > 1,
  );
  const twins = tight.map((component) => ({
    ...component,
    scale: Math.max(
      component.scale * (1 + 0.3 / Math.sqrt(dimension)),
      NARROWEST * Math.max(1, norm(component.centre)),
    ),
  }));
  const plain = fitted.map((component) => ({ ...component, scale: Math.max(1, component.scale) }));
  const even = plain.map((component) => ({ ...component, weight: 1 }));
  return blend([0.8, plain], [0.2, even], [(2 * total(tight)) / total(fitted), twins]);
}

/**
 * Fits a mixture to the failure region by the cross-entropy method. It starts from ever wider densities
 * around the origin, which meet failures on all sides and need no slope in g. Where these meet none,
 * it follows the lowest values of g. Undefined if it finds no failure.
 */
export async function adaptMixture(
  pilot: Pilot,
  { active, known, tilts, mayStall }: Region,
): Promise<Adapted | undefined> {
  const { engine, probe } = pilot;
  let rounds = 0;
  function* named<T>(steps: Steps<T>): Steps<T> {
    yield { name: 'Looking for failure regions', unit: 'round', at: rounds };
    return yield* steps;
  }
  const pace = <T>(steps: Steps<T>): Promise<T> => pilot.pace(named(steps));
  const { dimension } = engine;
  const size = Math.ceil(Math.min(clamp(60 * dimension, 2000, 6000), pilot.budget / 12));
  const around = (scale: number): Mixture => [{ weight: 1, centre: zeros(dimension), scale }];

  async function draw(mixture: Mixture): Promise<Round> {
    rounds++;
    const u = await pace(drawMixture.inSteps(engine, mixture, size));
    return { mixture, u, g: await probe.evaluate(u, size), count: size };
  }
  async function pointsBelow({ u, g, count }: Round, threshold: number): Promise<Float64Array[]> {
    const below = [...g.keys()].filter((i) => g[i] <= threshold);
    const points = await pace(
      mapInSteps(below, (i) => {
        const point = pointOf(u, count, i);
        return known?.(point) ? [] : [point];
      }),
    );
    return points.flat();
  }
  const refit = (points: readonly WeightedPoint[], scale: number): Promise<Mixture> =>
    pace(fitMixture(points, active, scale, pilot.isCheap));

  let mixture = around(1);
  let seen: Float64Array[] = [];
  for (const scale of SCALES) {
    if (!(await pilot.mayContinue())) return undefined;
    const failures = await pointsBelow(await draw(around(scale)), 0);
    seen = seen.concat(failures);
    if (failures.length >= ELITE * size || (scale === SCALES.at(-1) && seen.length)) {
      // Only where the failures lie is of use. Their spread is that of the wide density.
      const fitted = await refit(
        seen.map((u) => ({ u, weight: 1 })),
        scale,
      );
      const narrow = usable(
        fitted.map((component) => ({ ...component, scale: 1 })),
        dimension,
      );
      mixture = blend([0.7, narrow], [0.3, around(Math.max(1, scale / 1.2))]);
      break;
    }
  }
  if (known && !seen.length) return undefined;

  let adapted: Adapted | undefined;
  let best = { power: 0, probability: 0 };
  for (
    let round = 0, settled = 0;
    round < MOST_ROUNDS && settled < 2 && (await pilot.mayContinue());
    round++
  ) {
    const drawn = await draw(mixture);
    let elite = await pointsBelow(drawn, 0);
    const failing = elite.length >= Math.min(FEWEST_FAILURES, ELITE * size);
    if (!failing && !known) {
      const sorted = drawn.g.toSorted();
      // On a plateau the lowest tenth is everything, so take only what lies below it.
      const level = sorted[Math.floor(ELITE * size)];
      elite = await pointsBelow(drawn, Math.max(0, sorted.findLast((g) => g < level) ?? 0));
    }
    if (!elite.length) break;

    const logs = await pace(mapInSteps(elite, (u) => logWeight(drawn.mixture, u)));
    const extra = tilts?.(elite);
    if (extra) for (const i of logs.keys()) logs[i] += extra[i];
    const { weights, power } = tempered(logs);
    const fitted = usable(
      await refit(
        elite.map((u, i) => ({ u, weight: weights[i] })),
        1,
      ),
      dimension,
    );
    mixture = withWideTails(fitted, dimension);
    if (failing || known) {
      adapted = { mixture: fitted, probability: logs.reduce((sum, log) => sum + exp(log), 0) / size };
      // Rounds that neither fit better nor find more have nothing left to learn.
      const isStalled =
        round > 3 &&
        power > 0.55 &&
        power < best.power + 0.02 &&
        adapted.probability < 1.2 * best.probability;
      best = {
        power: Math.max(best.power, power),
        probability: Math.max(best.probability, adapted.probability),
      };
      if (power === 1 || round > 12 || (isStalled && mayStall)) settled++;
    }
  }
  return adapted;
}
