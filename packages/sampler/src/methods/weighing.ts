import {
  backThroughLens,
  distance,
  isThin,
  type Lens,
  lensOfSummit,
  logMassOf,
  type MethodResult,
  type Problem,
  ranked,
  refuse,
  type SimulationMethod,
  type Summit,
  summitsOf,
  throughLens,
} from '@betaproof/core';
import { powerOfTwo } from '../chunks/layout.ts';
import type { Context } from '../context.ts';
import type { Goal } from '../goal.ts';
import { type Component, scalesOf, type WeighingWork } from '../tasks/proposal.ts';
import { estimatorOf } from './estimators.ts';
import { noFailure } from './importance.ts';
import { startPilot } from './pilot.ts';
import { lensesOf, posteriorOf, priorProposal } from './posterior.ts';
import {
  type Fitted,
  joined,
  learnedThrough,
  onRidgeAxes,
  type Quest,
  reweighted,
  summitProposal,
} from './proposals.ts';
import { simulate } from './simulate.ts';

/** The methods that can weigh their samples by evidence. */
export const WEIGHING: readonly SimulationMethod[] = ['mc', 'importance', 'cross-entropy'];

/** The methods that must sample this problem through lenses. `wanted` spares a search that it would not need. */
export async function weighingMethods(
  context: Context,
  wanted: SimulationMethod = 'importance',
): Promise<readonly SimulationMethod[]> {
  const { problem } = context;
  if (problem.evidence) {
    if (WEIGHING.includes(wanted)) return WEIGHING;
    refuse(
      [`--method ${wanted}`],
      'It cannot weigh its samples by the evidence under "given".',
      'Leave out --method, or use importance, cross-entropy or mc.',
    );
  }
  const aimed = WEIGHING.slice(1);
  const landscape = aimed.includes(wanted) && (await context.landscape());
  return landscape && isThin(summitsOf(problem, landscape, 'failures')) ? aimed : [];
}

/** A lens sees only a part of a curved ridge. These are on the parts from which the failures rise. */
function lensesOnRidges(problem: Problem, failures: readonly Summit[]): Lens[] {
  return failures.slice(0, 3).flatMap(({ modes, ...summit }) => {
    const found = lensOfSummit(problem, summit, onRidgeAxes(problem, summit.u));
    const isBeyond = (lens: Lens): boolean =>
      summit.region.grounds.every(
        ({ u }) => distance(onRidgeAxes(problem, u), onRidgeAxes(problem, lens.centre)) > 1.5,
      );
    return found?.lens.bends.length && isBeyond(found.lens) ? [found.lens] : [];
  });
}

/** A proposal for the failures. Only `importance` starts from the design points. */
export async function failureProposal(quest: Quest, method: SimulationMethod): Promise<Fitted | undefined> {
  const { problem } = quest.context;
  const landscape = await quest.context.landscape();
  const [grounds, failures] = (['grounds', 'failures'] as const).map((kind) =>
    landscape ? summitsOf(problem, landscape, kind) : [],
  );
  // A rare branch, or a small peak of the posterior, can hold most of the failures.
  const [all, failed] = [grounds, failures].map(logMassOf);
  const claims = grounds.map((ground) => {
    const { region, logMass } = ground;
    const ofFailures = failures.length
      ? logMassOf(region.failures) - failed + logMass - logMassOf(region.grounds)
      : -Infinity;
    return { ground, claim: Math.max(logMass - all, ofFailures) };
  });
  const places = ranked(
    claims.filter(({ claim }) => claim > -12),
    ({ claim }) => -claim,
    { floor: 1 },
  ).map(({ ground }) => ground);

  const learned: Component[] = [];
  for (const lens of [...lensesOf(problem, places), ...lensesOnRidges(problem, failures)]) {
    const { cuts, ...uncut } = lens;
    const found = await learnedThrough(quest, lens);
    // The same again without the planes, which the limits may curve away from.
    const { residuals } = scalesOf(quest.context.job);
    const beside = cuts
      ? found.map(({ mixture }) => ({
          weight: 0.25,
          lens: uncut,
          mixture: mixture.map((one) => {
            const u = throughLens(lens, residuals, one.centre);
            return {
              ...one,
              scale: Math.max(1, one.scale),
              centre: (u && backThroughLens(uncut, residuals, u)?.v) ?? one.centre,
            };
          }),
        }))
      : [];
    learned.push(...found, ...beside);
  }
  const aimed = method === 'importance' ? summitProposal(quest, failures) : [];
  const first = await reweighted(quest, joined([0.6, aimed], [0.4, learned]));
  return first && ((await reweighted(quest, first.proposal)) ?? first);
}

/** With no failure in sight, so many samples of the posterior give a bound. */
const BOUNDING_SAMPLES = 2e5;

/** Importance sampling through lenses. `mc` draws from the prior, and only weighs by the evidence. */
export async function sampleByWeighing(
  method: SimulationMethod,
  context: Context,
  goal: Goal,
  attempt?: number,
): Promise<MethodResult> {
  const { problem, job } = context;
  const dimension = problem.variables.length;
  const posterior = problem.evidence && (await posteriorOf(context));
  const pilot = startPilot(context, goal, method, attempt, await context.guide());
  const prior = method === 'mc' ? priorProposal(dimension) : undefined;
  const fitted = prior ? undefined : await failureProposal({ context, pilot, probe: pilot.probe }, method);
  const spent = pilot.probe.counts.evaluations;
  const failures = prior ?? fitted?.proposal ?? posterior?.proposal;
  if (!failures) return noFailure(context, method, spent);

  const work: WeighingWork = {
    task: 'weighing',
    failures,
    logScale: posterior?.logMass ?? 0,
    ...(posterior && { posterior: prior ?? posterior.proposal }),
  };
  const steps = [...failures, ...(work.posterior ?? [])].reduce(
    (sum, { lens, mixture }) =>
      sum +
      100 +
      dimension * (mixture.length + 4 * lens.shape.basis.length) +
      100 * (lens.cuts?.basis.length ?? 0) +
      1000 * lens.bends.length,
    0,
  );
  const cost = context.cost + steps + (job.problem.evidence?.logLikelihood.nodes.length ?? 0);
  return simulate(
    context,
    { ...goal, mostWork: Math.min(goal.mostWork ?? Infinity, 3e10) },
    {
      method,
      attempt,
      work,
      spent,
      cost,
      estimator: estimatorOf({ method, work }),
      chunk: { kind: 'ramp', size: powerOfTwo(2 ** 21 / cost, 256, 2 ** 12) },
      fewest: 2000,
      giveUp: (tally) =>
        tally.failures
          ? tally.samples * cost > (goal.mostWork ?? Infinity)
          : tally.samples >= BOUNDING_SAMPLES,
      basis: posterior ? 'weighted by the evidence' : 'the branches of g',
    },
  );
}
