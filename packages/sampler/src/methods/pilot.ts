import type { SimulationMethod } from '@betaproof/core';
import type { Context } from '../context.ts';
import type { AnyEngine, Job } from '../engine/engine.ts';
import type { Goal } from '../goal.ts';
import { createProbe, type Probe } from '../tasks/probe.ts';
import { purposeOf } from './simulation.ts';

/** A short run on the calling thread that tunes a method. None of its samples enter the estimate. */
export interface Pilot {
  engine: AnyEngine;
  probe: Probe;
  /** The evaluations that it may spend in all. */
  budget: number;
  /** g costs less than the pilot's own arithmetic, as a formula does. */
  isCheap: boolean;
  pace: Context['pace'];
  /** Whether it may go on. Awaiting this lets an interruption through. */
  mayContinue(): Promise<boolean>;
}

/** In units of `Context.cost`: about a second. */
const MOST_WORK = 1e8;

export function startPilot(
  context: Context,
  goal: Goal,
  method: SimulationMethod,
  attempt?: number,
  job?: Job,
): Pilot {
  const engine = context.engine(job);
  engine.seed({ seed: context.seed, purpose: purposeOf(method, attempt, true), chunk: 0 });
  const probe = createProbe(engine);
  const budget = Math.min(
    goal.maxSamples * context.supply.pilotShare,
    Math.max(1e5, Math.min(4e6, MOST_WORK / context.cost)),
  );
  return {
    engine,
    probe,
    budget,
    isCheap: context.supply.spare > 0,
    pace: context.pace,
    async mayContinue() {
      await context.breathe();
      return probe.counts.evaluations < budget && !context.signal?.aborted;
    },
  };
}
