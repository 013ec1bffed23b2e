// Where to look for failures in time: at the design points of Turkstra's scenarios, in each part of the horizon.

import {
  alphaBetween,
  byName,
  type Course,
  courseOf,
  distance,
  evenPoints,
  exp,
  forksOf,
  type Landscape,
  landscapeOf,
  logMassOf,
  logNormalCdf,
  type MethodResult,
  norm,
  ownValues,
  type Problem,
  type Process,
  plainLens,
  ranked,
  scenarioOf,
  snapping,
  summitsOf,
  type Timeline,
  toPhysical,
  type Vector,
  withSlope,
  worstTime,
  zeros,
} from '@betaproof/core';
import type { Context } from '../context.ts';
import type { Job } from '../engine/engine.ts';
import { posteriorOf, priorProposal } from '../methods/posterior.ts';
import { unitAt } from '../methods/proposals.ts';
import type { Proposal } from '../tasks/proposal.ts';
import { aimedAt, around, ridgeAims, seenFrom, unforeseen } from './places.ts';
import type { Aim } from './tilts.ts';

/** Components for the variables that do not change, each with the aim for the processes that goes with it. */
export interface Aimed {
  course: Course;
  statics: Proposal;
  aims: (Aim | null)[];
  /** The density given the evidence, and about the logarithm of its mass. */
  posterior: Proposal;
  logScale: number;
  /** The design point of the scenario that is likeliest to fail. */
  likeliest?: Pick<MethodResult, 'designPoint' | 'alpha'>;
}

const MOST_BANDS = 5;
const MOST_SUMMITS = 6;
/** The share of the samples that follow the posterior itself, which bounds the weights. */
const UNAIMED = 0.12;

async function findAims(context: Context): Promise<Aimed> {
  const { problem, pace } = context;
  const time = problem.time as Timeline;
  const { processes, from, horizon } = time;
  const course = courseOf(problem);
  const fitted = problem.evidence && (await posteriorOf(context));
  const posterior = fitted?.proposal ?? priorProposal(problem.variables.length);
  const edges = evenPoints(from, horizon, course.ages ? MOST_BANDS : 1).map(snapping(time));
  const stretches = edges.slice(1).map((end, k) => [edges[k], end]);
  const parts: { logMass: number; band: number; components: Proposal; aim: Aim | null }[] = [];
  let best: { logMass: number; scenario: Problem; u: Vector; bulk: Vector } | undefined;
  let like: Landscape | undefined;

  for (const lead of processes.length ? processes.keys() : [-1]) {
    const process: Process | undefined = processes[lead];
    // A whole band at its largest value allows for a failure that is near certain once the structure is weak.
    const spans = process && countsMany(process, horizon - from) ? [false, true] : [true];
    for (const [band, [start, end]] of stretches.entries())
      for (const isWhole of spans) {
        const { t } = worstTime(problem, process, start, end, course.dips);
        const span = isWhole ? end - start : Math.min(end - start, 100 * (process?.every ?? 0));
        const scenario = withSlope(scenarioOf(problem, t, process, span));
        const forks = await pace(forksOf(scenario));
        const hints = like?.regions
          .slice(0, 4)
          .flatMap(({ failures }) => failures.slice(0, 3).map(({ u }) => u));
        like = await pace(landscapeOf.inSteps(scenario, { forks, hints }));
        const summits = summitsOf(scenario, like, 'failures');
        if (isWhole && band === stretches.length - 1) {
          const worst = worstTime(problem, process, from, horizon, course.dips);
          const last = withSlope(scenarioOf(problem, worst.t, process, horizon - from));
          const seen = summitsOf(
            last,
            await pace(landscapeOf.inSteps(last, { forks, hints: summits.slice(0, 4).map(({ u }) => u) })),
            'failures',
          );
          for (const point of await unforeseen(
            context,
            last,
            seen.map(({ u }) => u),
          )) {
            const { u, aim } = aimedAt(problem, last, point, { from, to: horizon, lead });
            const logMass = Math.max(logNormalCdf(-norm(point)), (seen[0]?.logMass ?? -Infinity) - 2);
            parts.push({
              logMass,
              band,
              aim,
              components: [{ weight: 1, lens: plainLens(u.length), mixture: unitAt(u) }],
            });
          }
        }
        for (const summit of summits
          .filter(({ logMass }) => logMass > summits[0].logMass - 6)
          .slice(0, MOST_SUMMITS)) {
          const { u, aim } = aimedAt(problem, scenario, summit.u, { from: start, to: end, lead });
          parts.push({
            logMass: summit.logMass,
            band,
            aim,
            components: seenFrom(scenario, context, summit, u),
          });
          if (!best || summit.logMass > best.logMass)
            best = {
              ...summit,
              scenario,
              bulk: problem.evidence ? summitsOf(scenario, like, 'grounds')[0].u : zeros(u.length),
            };
        }
      }
  }

  // The surface curves from a high load on a sound structure to a usual load on a decayed one. The points of
  // other times lie along it, so the stretch that matters most borrows them.
  const [top] = ranked(parts, ({ logMass }) => -logMass, { floor: 1 });
  for (const { aim, components: own } of parts.slice())
    if (aim && top.aim?.lead === aim.lead && distance(aim.shifts, top.aim.shifts) > 0.8)
      parts.push({
        ...top,
        logMass: top.logMass - 2,
        components: own,
        aim: { ...top.aim, shifts: aim.shifts },
      });

  if (top?.aim)
    for (const { u, aim } of ridgeAims(
      problem,
      worstTime(problem, undefined, top.aim.from, top.aim.to, course.dips).t,
      top.aim.from,
      horizon,
    ))
      parts.push({
        ...top,
        logMass: top.logMass - 1.5,
        aim,
        components: [{ weight: 1, lens: plainLens(u.length), mixture: around(u) }],
      });

  // Half of the samples go by the probability, and half alike to each band, for the sake of the rows.
  const total = logMassOf(parts);
  const components = parts.flatMap(({ logMass, band, components: own, aim }) => {
    const neighbours = parts.filter((part) => part.band === band);
    const inBand = 0.8 * exp(logMass - logMassOf(neighbours)) + 0.2 / neighbours.length;
    const share = ((1 - UNAIMED) * (exp(logMass - total) + inBand / stretches.length)) / 2;
    const sum = own.reduce((all, { weight }) => all + weight, 0);
    return own.map((one) => ({ ...one, weight: (share * one.weight) / sum, aim }));
  });
  const spare = 1 - components.reduce((sum, { weight }) => sum + weight, 0);
  const wide = fitted ? posterior : priorProposal(problem.variables.length, true);
  const all = [...components, ...wide.map((one) => ({ ...one, weight: spare * one.weight, aim: null }))];
  return {
    course,
    posterior,
    logScale: fitted?.logMass ?? 0,
    statics: all.map(({ aim, ...one }) => one),
    aims: all.map(({ aim }) => aim),
    likeliest: best && {
      designPoint: byName(problem, ownValues(best.scenario, toPhysical(best.scenario, best.u))),
      alpha: alphaBetween(problem, best.bulk, best.u),
    },
  };
}

const countsMany = ({ every }: Process, span: number): boolean => span > 300 * every;

const aimsByJob = new WeakMap<Job, Promise<Aimed>>();

/** All methods of a run share them. */
export function aimsOf(context: Context): Promise<Aimed> {
  if (!aimsByJob.has(context.job)) aimsByJob.set(context.job, findAims(context));
  return aimsByJob.get(context.job) as Promise<Aimed>;
}
