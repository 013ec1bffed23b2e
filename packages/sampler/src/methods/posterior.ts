import {
  type Landscape,
  type Lens,
  lensOfSummit,
  type Problem,
  plainLens,
  refuse,
  Stopped,
  type Summit,
  summitsOf,
  zeros,
} from '@betaproof/core';
import type { Context } from '../context.ts';
import { createEngine } from '../engine/create.ts';
import type { Job } from '../engine/engine.ts';
import type { Component, Proposal } from '../tasks/proposal.ts';
import { withWideTails } from './mixtures.ts';
import { type Pilot, startPilot } from './pilot.ts';
import { type Fitted, joined, learnedThrough, reweighted, summitProposal, unitAt } from './proposals.ts';

/** Apart from the streams of all methods. */
const PURPOSE = 126;
/** Below this efficiency, the peaks do not describe the posterior, and samples must. */
const EFFICIENT = 0.3;
const MOST_LENSES = 4;

/** The lenses through which to learn from samples: those of the first summits, or else a plain one. */
export function lensesOf(problem: Problem, summits: readonly Summit[]): Lens[] {
  const lenses = summits.slice(0, MOST_LENSES).flatMap((summit) => lensOfSummit(problem, summit)?.lens ?? []);
  return lenses.length ? lenses : [plainLens(problem.variables.length)];
}

/** The prior, widened a little. It bounds the weights wherever the other components miss. */
export const priorProposal = (dimension: number, widened = false): Proposal => [
  {
    weight: 1,
    lens: plainLens(dimension),
    mixture: widened ? withWideTails(unitAt(zeros(dimension)), dimension) : unitAt(zeros(dimension)),
  },
];

/** A pilot that asks nothing of g, with a stream of its own. */
export function evidencePilot(context: Context, chunk: number, job = context.job): Pilot {
  const pilot = startPilot(
    { ...context, engine: () => createEngine(job.problem, job.engine) },
    { cov: 0, maxSamples: Infinity },
    'importance',
  );
  pilot.engine.seed({ seed: context.seed, purpose: PURPOSE, chunk });
  return pilot;
}

async function fitPosterior(context: Context): Promise<Fitted> {
  const { problem } = context;
  const quest = { context, pilot: evidencePilot(context, 0) };
  const grounds = summitsOf(problem, (await context.landscape()) as Landscape, 'grounds');
  const prior = priorProposal(problem.variables.length, true);
  let fitted = await reweighted(quest, joined([0.95, summitProposal(quest, grounds)], [0.05, prior]));
  if (!fitted || fitted.efficiency < EFFICIENT) {
    const learned: Component[] = [];
    for (const lens of lensesOf(problem, grounds)) learned.push(...(await learnedThrough(quest, lens)));
    fitted = await reweighted(quest, joined([0.5, fitted?.proposal ?? []], [0.5, learned]));
  }
  if (fitted) return fitted;
  if (context.signal?.aborted) throw new Stopped();
  return refuse(
    ['given'],
    'This evidence cannot happen: no values of the variables meet all of it.',
    'Check its units, and that its entries do not contradict each other. For a measured value, write {measured: …, of: …, sd: …}.',
    { atKey: true },
  );
}

const posteriors = new WeakMap<Job, Promise<Fitted>>();

/**
 * A proposal for the density given the evidence. All methods of a run share it.
 *
 * @throws InputError if the evidence cannot happen.
 */
export function posteriorOf(context: Context): Promise<Fitted> {
  if (!posteriors.has(context.job)) posteriors.set(context.job, fitPosterior(context));
  return posteriors.get(context.job) as Promise<Fitted>;
}
