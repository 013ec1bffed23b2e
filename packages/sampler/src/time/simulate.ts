import {
  type Course,
  clamp,
  courseOf,
  type MethodResult,
  refuse,
  rowEnds,
  type SimulationMethod,
  square,
  type Timeline,
} from '@betaproof/core';
import { powerOfTwo } from '../chunks/layout.ts';
import type { Tally } from '../chunks/tally.ts';
import type { Context } from '../context.ts';
import type { Goal } from '../goal.ts';
import { estimatorOf } from '../methods/estimators.ts';
import { startPilot } from '../methods/pilot.ts';
import { priorProposal } from '../methods/posterior.ts';
import { simulate } from '../methods/simulate.ts';
import type { HistoryWork } from '../tasks/histories.ts';
import { type Aimed, aimsOf } from './aims.ts';
import { screensFor } from './extremes.ts';
import { pieceLength } from './paths.ts';
import { tuned } from './tune.ts';

/** The work of one history, in units of `Context.cost`. */
export function historyCost({ problem, cost }: Context, { wanders, worst }: Course): number {
  const { processes, horizon } = problem.time as Timeline;
  const values = processes.reduce(
    (sum, process) =>
      sum +
      ((process.kind === 'renewal' || process.kind === 'pulse' ? 4 : 1) * horizon) / pieceLength(process),
    0,
  );
  return (
    1000 + 30 * cost * (wanders ? 100 : 1) + values * (worst.includes('any') ? 200 : 5 * processes.length)
  );
}

/** The histories that give each row an error of about 4%, and the most work that this is worth. */
const FOR_ROWS = { samples: 5000, work: 8e8 };
/** No more work than this goes into reaching a CoV: about a minute. */
const MOST_WORK = 2e10;

/** Pf over time by simulated histories: crude ones for `mc`, and aimed ones for `importance`. */
export async function simulateHistories(
  method: SimulationMethod,
  context: Context,
  goal: Goal,
  attempt?: number,
): Promise<MethodResult> {
  const { problem } = context;
  const time = problem.time as Timeline;
  if (method !== 'mc' && method !== 'importance')
    refuse(
      [`--method ${method}`],
      'It cannot follow a history in time.',
      'Leave out --method, or use importance or mc.',
    );
  const isConditional = problem.evidence || time.from > 0;
  const {
    course,
    statics,
    aims,
    posterior,
    logScale = 0,
  }: Partial<Aimed> & { course: Course } = method === 'mc' && !isConditional
    ? { course: courseOf(problem) }
    : await aimsOf(context);
  const cost = historyCost(context, course);
  const prior = priorProposal(problem.variables.length);
  let work: HistoryWork = {
    task: 'histories',
    course,
    logScale,
    ...(isConditional && { statics: prior, aims: [null], posterior: prior }),
  };
  const round = 100 * clamp(Math.round(5e5 / cost), 3, 6);
  const spent = method === 'mc' ? 0 : 2 * round;
  if (spent) {
    const pilot = startPilot(context, goal, method, attempt);
    work = await tuned(
      context,
      pilot,
      { ...work, statics, aims, ...(isConditional && { posterior }) },
      round,
    );
    work = await tuned(context, pilot, work, round);
  }

  const isScreened = !work.statics && screensFor(context.job, course).length > 0;
  const each = isScreened ? cost / 20 : cost;
  const estimator = estimatorOf({ method, work });
  const { givesWay, ...aim } = goal;
  // Steering that is still in doubt when crude histories would have done has missed a way to fail.
  const isInVain = (tally: Tally): boolean =>
    tally.samples * estimator.pf(tally) * square(goal.cov) > 1 && estimator.doubt(tally) !== undefined;
  const result = await simulate(context, aim, {
    method,
    attempt,
    work,
    spent,
    estimator,
    chunk: { kind: 'ramp', size: powerOfTwo(2 ** 23 / each, 16, 2 ** 16) },
    fewest: Math.max(
      1000,
      goal.forRows ? Math.min(FOR_ROWS.samples * rowEnds(time).length, FOR_ROWS.work / each) : 0,
    ),
    giveUp: (tally) =>
      tally.samples * each > (goal.mostWork ?? MOST_WORK * (tally.failures ? 0.02 / goal.cov : 0.05)) ||
      (givesWay === true && isInVain(tally)),
    basis: 'histories',
  });
  if (!course.blurred) return result;
  const warning =
    'g swings too often in time for all its low points to be found. State the quick change as a process.';
  return { ...result, status: 'unreliable', warnings: [...result.warnings, warning] };
}
