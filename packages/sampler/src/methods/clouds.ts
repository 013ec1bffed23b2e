// Weighted samples to describe a density by. No estimate of Pf rests on them.

import { clamp, dot, exp, ln, plainLens, type Vector } from '@betaproof/core';
import type { Context } from '../context.ts';
import { survivorsAmong } from '../tasks/histories.ts';
import { drawWeighed, logSumOf, type Proposal, scalesOf, type Weighed } from '../tasks/proposal.ts';
import { aimsOf } from '../time/aims.ts';
import { historyCost } from '../time/simulate.ts';
import { evidencePilot, posteriorOf } from './posterior.ts';
import { learnedThrough, type Quest, reweighted } from './proposals.ts';
import { failureProposal, weighingMethods } from './weighing.ts';

export interface Cloud {
  points: Vector[];
  /** They sum to 1. */
  weights: Float64Array;
  /** The logarithm of the integral of φ·L. */
  logMass: number;
  effectiveSize: number;
}

const MOST_NUMBERS = 4e6;
const BLOCK = 2000;

/** Draws until the samples are worth `wanted` unweighted ones, or are too many to keep. */
async function cloudOf(
  { context, pilot, probe }: Quest,
  proposal: Proposal,
  wanted: number,
  keep = (drawn: Weighed[]): Weighed[] => drawn,
): Promise<Cloud> {
  const drawn: Pick<Weighed, 'u' | 'logWeight'>[] = [];
  const most = Math.min(10 * wanted, MOST_NUMBERS / pilot.engine.dimension);
  for (let count = BLOCK; ; count += BLOCK) {
    for (const { u, logWeight } of keep(
      await drawWeighed(pilot.engine, scalesOf(context.job), proposal, BLOCK, probe),
    ))
      drawn.push({ u, logWeight });
    const logs = Float64Array.from(drawn, (sample) => sample.logWeight);
    const total = logSumOf(logs);
    const weights = logs.map((log) => exp(log - total));
    const effectiveSize = drawn.length && 1 / dot(weights, weights);
    await context.breathe();
    if (effectiveSize >= wanted || count >= most || context.signal?.aborted)
      return { points: drawn.map(({ u }) => u), weights, logMass: total - ln(count), effectiveSize };
  }
}

/** Samples given the evidence, and any survival. */
export async function posteriorCloud(context: Context): Promise<Cloud> {
  const quest = { context, pilot: evidencePilot(context, 1) };
  if (!context.problem.time?.from) return cloudOf(quest, (await posteriorOf(context)).proposal, 12_000);
  const { posterior, course } = await aimsOf(context);
  const wanted = clamp(4e8 / historyCost(context, course), 1000, 12_000);
  return cloudOf(quest, posterior, wanted, (drawn) =>
    survivorsAmong(quest.pilot.engine, context.job, course, drawn),
  );
}

/** Samples given failure, and any evidence. Undefined if no failure is found. */
export async function failureCloud(context: Context): Promise<Cloud | undefined> {
  const pilot = evidencePilot(context, 2, await context.guide());
  const quest = { context, pilot, probe: pilot.probe };
  const needsLenses = (await weighingMethods(context)).length > 0;
  const fitted = await (needsLenses
    ? failureProposal(quest, 'importance')
    : reweighted(quest, await learnedThrough(quest, plainLens(pilot.engine.dimension))));
  return fitted && cloudOf(quest, fitted.proposal, 4000);
}
