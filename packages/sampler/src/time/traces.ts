import {
  dipsOf,
  evaluator,
  evenPoints,
  momentOf,
  type Program,
  ranked,
  type Timeline,
  zeros,
} from '@betaproof/core';
import type { Context } from '../context.ts';
import { createEngine } from '../engine/create.ts';
import { aimedFailures, staticsOf } from '../tasks/histories.ts';
import { drawWeighed, type Proposal, scalesOf } from '../tasks/proposal.ts';
import { aimsOf } from './aims.ts';
import { historianOf } from './history.ts';
import { pieceLength } from './paths.ts';
import { type Aim, premisesFor } from './tilts.ts';

/** Some quantities along one history, in even steps of time. Each step has the values at its lowest g. */
export interface Trace {
  /** The time by which it has failed, if it does. */
  failure?: number;
  values: number[][];
}

const STEPS = 200;
const TRIES = 80;
const ORDINARY = 3;
const MOST_VALUES = 3e5;

/** A few ordinary histories and a typical failing one. Each gives the values of `programs`. */
export async function traceHistories(context: Context, programs: readonly Program[]): Promise<Trace[]> {
  const { problem, job, seed } = context;
  const time = problem.time as Timeline;
  const { horizon, processes } = time;
  if (processes.some((process) => horizon / pieceLength(process) > MOST_VALUES)) return [];
  const { course, statics, aims, posterior, logScale } = await aimsOf(context);
  const engine = createEngine(job.problem, job.engine);
  const [margin, ...evaluators] = [problem.limitState, ...programs].map(
    (program) => evaluator(program).value,
  );
  const restart = (chunk: number): void => engine.seed({ seed, purpose: 124, chunk });

  async function traced(
    chunk: number,
    proposal: Proposal,
    own: readonly (Aim | null)[],
  ): Promise<Trace | undefined> {
    restart(chunk);
    const historian = historianOf(engine, job, course);
    const { search, paths, dice } = historian;
    const [drawn] = await drawWeighed(engine, scalesOf(job), proposal, 1);
    if (!drawn) return undefined;
    staticsOf(engine, historian, [drawn.u])(0);
    const lowest = new Array<number>(STEPS).fill(Infinity);
    const trace: Trace = { values: programs.map(() => zeros(STEPS)) };
    const { row } = historian.live(premisesFor(time, own[drawn.owner] ?? null, dice), horizon, (from, to) => {
      const changes = paths.flatMap((path) =>
        [...path.times.subarray(0, path.count)].flatMap((t, k) =>
          path.between && Math.abs(path.z[k]) > 2.5
            ? evenPoints(t, t + path.times[1] - path.times[0], 12)
            : [t, t - momentOf(time)],
        ),
      );
      // The inputs are still those of the last test, which is any failure.
      const own = course.wanders ? dipsOf(problem.limitState, search.inputs, time, STEPS) : [];
      for (const t of [
        ...changes,
        ...course.dips,
        ...own,
        ...evenPoints(0, horizon - momentOf(time), 2 * STEPS),
      ]) {
        if (!(t >= from && t < to)) continue;
        search.moveTo(t);
        const [g, step] = [margin(search.inputs), Math.floor((t / horizon) * STEPS)];
        if (!(g > 0) && !(t > (trace.failure ?? Infinity))) trace.failure = t;
        if (!(g < lowest[step])) continue;
        lowest[step] = g;
        for (const [k, value] of evaluators.entries())
          trace.values[k][step] = Number(value(search.inputs).toPrecision(5));
      }
    });
    return row ? trace : undefined;
  }

  const weights: number[] = [];
  for (let k = 0; k < TRIES; k++) {
    restart(k);
    weights.push(
      (await aimedFailures(engine, job, { task: 'histories', course, statics, aims, logScale }, 1))[0]
        ?.weight ?? 0,
    );
  }
  // The one in the middle, by weight, is typical of the failures.
  const order = ranked([...weights.keys()], (k) => weights[k]);
  let rest = weights.reduce((a, b) => a + b) / 2;
  const typical = order.find((k) => {
    rest -= weights[k];
    return rest < 0;
  });
  const traces = typical === undefined ? [] : [await traced(typical, statics, aims)];
  // The first component of a posterior is its main peak.
  const bulk = [{ ...posterior[0], weight: 1 }];
  for (let k = TRIES; k < 2 * TRIES && traces.filter(Boolean).length <= ORDINARY; k++)
    traces.push(await traced(k, bulk, []));
  return traces.filter((trace) => trace !== undefined);
}
