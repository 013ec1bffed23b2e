import { clamp, exp, formatProbability, noAnswer } from '@betaproof/core';
import { powerOfTwo } from '../chunks/layout.ts';
import type { Method } from '../context.ts';
import { below, chainStepper, FAILURE, firstLevel, joined, type Population } from '../tasks/chains.ts';
import type { Level } from '../tasks/splitting.ts';
import { STOPPED_EARLY } from './conclude.ts';
import { weighted } from './estimators.ts';
import { type Pilot, startPilot } from './pilot.ts';
import { simulate } from './simulate.ts';

/** The share of one level that is meant to reach the next. */
const SHARE = 0.15;
const MOST_STEPS = 40;
const MOST_LEVELS = 120;
const ACCEPTANCE = 0.4;

interface Ladder {
  levels: Level[];
  /** The pilot's estimate of the probability of the last level that it reached. */
  probability: number;
  reachesFailure: boolean;
  evaluationsPerSample: number;
}

/** Draws at least `size` samples of one level, and more until enough lie strictly below the next threshold. */
async function climb(
  pilot: Pilot,
  size: number,
  draw: () => Promise<Population>,
): Promise<{ threshold: number; seeds: Population; share: number }> {
  const { dimension } = pilot.engine;
  const parts: Population[] = [];
  let drawn = 0;
  const next = async (): Promise<Population> => {
    const part = await draw();
    drawn += part.count;
    return part;
  };
  while (drawn < size) parts.push(below(await next(), Infinity));
  const sorted = joined(parts, 0).g.sort();
  // Strictly below, so that a plateau at the threshold is left behind and cannot stall the descent.
  const threshold = Math.max(FAILURE, sorted[Math.floor(SHARE * drawn)] ?? Infinity);
  const kept = parts.map((part) => below(part, threshold));
  let found = kept.reduce((sum, { count }) => sum + count, 0);
  while (found < (SHARE * size) / 8 && (await pilot.mayContinue())) {
    const part = below(await next(), threshold);
    found += part.count;
    if (part.count) kept.push(part);
  }
  return { threshold, seeds: joined(kept, dimension), share: found / drawn };
}

/** Adaptive subset simulation, run once to fix the thresholds, the chain lengths and the proposals. */
async function findLadder(pilot: Pilot, size: number): Promise<Ladder> {
  const { engine, probe } = pilot;
  const ladder: Ladder = { levels: [], probability: 1, reachesFailure: false, evaluationsPerSample: 1 };
  let draw = (): Promise<Population> => firstLevel(engine, probe, size);
  let spread = 0.8;
  // The samples at the current level, for each first-level sample of the main run.
  let population = 1;

  while (ladder.levels.length < MOST_LEVELS && (await pilot.mayContinue())) {
    const { threshold, seeds, share } = await climb(pilot, size, draw);
    if (!seeds.count) break;
    ladder.probability *= share;
    if (seeds.g.every((g) => g <= 0)) return { ...ladder, reachesFailure: true };

    const level = { threshold, spread, steps: clamp(Math.round(1 / (population * share)), 1, MOST_STEPS) };
    ladder.levels.push(level);
    population *= share * level.steps;
    ladder.evaluationsPerSample += population;
    // A few seeds would make a long and slow run of tiny blocks, so each starts several chains.
    const chains = joined(
      Array.from({ length: Math.ceil((SHARE * size) / 2 / seeds.count) }, () => seeds),
      engine.dimension,
    );
    const advance = chainStepper(engine, probe, chains);
    let tunings = 0;
    draw = async () => {
      const accepted = await advance(level);
      if (++tunings <= 12)
        spread = clamp(spread * exp((2 * (accepted - ACCEPTANCE)) / Math.sqrt(tunings)), 1e-12, 1);
      level.spread = spread;
      return chains;
    };
  }
  return ladder;
}

/** Subset simulation: Markov chains descend through nested levels of g. It needs no design point. */
export const subsetSimulation: Method = async (context, goal, attempt) => {
  const pilot = startPilot(context, goal, 'subset', attempt, await context.guide());
  const size = Math.ceil(clamp(pilot.budget / 40, Math.min(100, pilot.budget), 1500));
  const { levels, probability, reachesFailure, evaluationsPerSample } = await findLadder(pilot, size);
  const spent = pilot.probe.counts.evaluations;
  if (!reachesFailure) {
    const depth = levels.length
      ? `down to a probability of about ${formatProbability(probability, 1)}`
      : 'and no slope in g to follow';
    const why = context.signal?.aborted ? STOPPED_EARLY : `Its chains found no failure ${depth}.`;
    return { ...noAnswer('subset', why), evaluations: spent };
  }
  return simulate(context, goal, {
    method: 'subset',
    attempt,
    work: { task: 'splitting', levels },
    isGuided: true,
    estimator: weighted,
    chunk: {
      kind: 'fixed',
      size: powerOfTwo(
        Math.min(
          // Each step pays for every variable however few chains move, so many variables need many chains.
          Math.max(context.supply.batch, 2 ** 17 / context.cost, Math.min(2048, 24 * context.active.length)),
          goal.maxSamples / evaluationsPerSample / 16,
        ),
        64,
        8192,
      ),
    },
    spent,
    evaluationsPerSample,
    basis: `${levels.length + 1} level${levels.length ? 's' : ''}`,
  });
};
