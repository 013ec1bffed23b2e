import { evaluator } from '../graph/evaluate.ts';
import type { Program } from '../graph/program.ts';
import { hlrf } from '../methods/form/hlrf.ts';
import { scanDirections } from '../methods/form/rays.ts';
import { scatteredDirection } from '../methods/form/scatter.ts';
import { surfaceOf, toPhysical } from '../methods/form/surface.ts';
import { safeNorm, scaled, type Vector, zeros } from '../methods/form/vectors.ts';
import type { Problem, Timeline } from '../model/problem.ts';
import { evenPoints } from '../numerics/integrate.ts';
import { indexOfLeast } from '../numerics/ties.ts';
import { dipsOf } from './dips.ts';
import { hiddenParts } from './hidden.ts';
import { agesWithTime, distinctTimes, momentOf } from './instants.ts';
import { atTime } from './scenarios.ts';
import { type WorstValues, worstOf } from './worst.ts';

/** How g runs in time and with each process, as some telling points show it. Plain data. */
export interface Course {
  /** t itself is in g. */
  ages: boolean;
  /** Within any stretch of time, g is lowest at an end or at one of these. */
  dips: number[];
  /** The dips move with the variables, so each history must find its own. */
  wanders: boolean;
  /** Between these times g is nearly linear in t. */
  knots: number[];
  /** For each process, the values that are worst. */
  worst: WorstValues[];
  /** g swings faster than the search for its dips can follow. */
  blurred: boolean;
}

const STEPS = 2048;
const SCATTERED = 8;
/** In standard deviations: what a dip may be missed by, and how far g may bend between two knots. */
const [MISSED, BENT] = [0.002, 0.0015];
const MOST_KNOTS = 4000;

/** A hidden part gets the full search only if it has a dip on this coarser grid. */
const GLANCE = 128;

interface Telling {
  u: Vector;
  inputs: Float64Array;
}

const tellingAt = (problem: Problem, u: Vector): Telling => ({
  u,
  inputs: Float64Array.from([...toPhysical(problem, u), ...problem.constants]),
});

/** The design points at the start and the end, points on all sides, and the rare values of discrete variables. */
function tellingPoints(problem: Problem, { horizon, processes }: Timeline): Telling[] {
  const surfaces = [0, 1].map((end) => surfaceOf(atTime(problem, end * horizon * (1 - 1e-9))));
  const [first] = surfaces;
  const origin = zeros(first.dimension);
  const designPoints = surfaces.map((surface) => hlrf(surface, origin).point?.u ?? origin);
  const rare = first.active
    .filter((j) => problem.variables[j].distribution.parts && processes.every(({ index }) => index !== j))
    .flatMap((j) => {
      const reach = problem.variables[j].distribution.support.every(Number.isFinite) ? 8 : 4.5;
      return [-reach, reach].map((z) => designPoints[1].with(j, z));
    });
  return [
    ...designPoints,
    ...Array.from({ length: first.active.length && SCATTERED }, (_, k) =>
      scaled(scatteredDirection(first, k >> 1), (k % 2 ? -1 : 1) * (2 + k / 3)),
    ),
    ...rare,
  ].map((u) => tellingAt(problem, u));
}

/** The change of a program in one standard deviation. */
const slopeOf = (problem: Problem, program: Program, { u }: Telling): number =>
  safeNorm(surfaceOf(atTime(problem, 0), program).tangent(u).gradient) || 0;

function overTime(program: Program, { clock }: Timeline, { inputs }: Telling): (t: number) => number {
  const { value } = evaluator(program);
  return (t) => {
    inputs[clock] = t;
    return value(inputs);
  };
}

/** Adds the dips of a program that are new. True if they differ from one point to the next. */
function addDips(problem: Problem, program: Program, points: readonly Telling[], dips: number[]): boolean {
  const time = problem.time as Timeline;
  let surprises = 0;
  for (const point of points) {
    const g = overTime(program, time, point);
    const known = dips.slice();
    const allowed = known.length && MISSED * slopeOf(problem, program, point);
    const isNew = (t: number): boolean =>
      !known.length || !(g(known[indexOfLeast(known.map((other) => Math.abs(other - t)))]) - g(t) <= allowed);
    const fresh = dipsOf(program, point.inputs, time, STEPS).filter(isNew);
    if (fresh.length) surprises++;
    dips.push(...fresh);
  }
  return surprises > 2;
}

/** The dips of g, and of the parts of it that may be hidden at these points. */
function allDips(problem: Problem, points: readonly Telling[]): Pick<Course, 'dips' | 'wanders'> {
  const time = problem.time as Timeline;
  const { limitState, variables } = problem;
  const dips: number[] = [];
  let wanders = addDips(problem, limitState, points, dips);
  const trends = new Set<number>();
  const inputs = points.map((point) => point.inputs);
  for (const { program, test } of hiddenParts(limitState, time.clock, variables.length, inputs)) {
    const g = overTime(program, time, points[1]);
    if (test === 'random') trends.add(Math.sign(g(time.horizon) - g(0)));
    if (test === 'fixed')
      dips.push(...dipsOf(program, inputs[0], time, STEPS).flatMap((t) => [t - 2 * momentOf(time), t]));
    else if (inputs.slice(0, 4).some((point) => dipsOf(program, point, time, GLANCE).length))
      wanders = addDips(problem, program, points, dips) || wanders;
  }
  // Where one limit gets worse as another gets better, they are exceeded together in between.
  return { dips, wanders: wanders || (trends.has(1) && trends.has(-1)) };
}

/** For a process that counts only where other variables are extreme. */
function remotePoints(problem: Problem): Float64Array[] {
  const surface = surfaceOf(atTime(problem, 0));
  const directions = scanDirections(surface, surface.active.length, 2 * SCATTERED);
  const reach = (u: Vector): number => 6 / Math.max(...u.map(Math.abs));
  return directions.map((u) => tellingAt(problem, scaled(u, reach(u))).inputs);
}

export function courseOf(problem: Problem): Course {
  const time = problem.time as Timeline;
  const points = tellingPoints(problem, time);
  const ages = agesWithTime(problem);
  const { dips, wanders } = ages ? allDips(problem, points) : { dips: [], wanders: false };

  const knots = distinctTimes(time, [...evenPoints(0, time.horizon * (1 - 1e-9), ages ? 8 : 1), ...dips]);
  const slope = slopeOf(problem, problem.limitState, points[1]);
  const g = overTime(problem.limitState, time, points[1]);
  function refine(from: number, to: number, depth: number): void {
    const middle = (from + to) / 2;
    const strays = (share: number): boolean =>
      Math.abs(g(from + share * (to - from)) - (1 - share) * g(from) - share * g(to)) > BENT * slope;
    if (depth > 20 || knots.length > MOST_KNOTS || !(strays(0.5) || strays(0.2))) return;
    knots.push(middle);
    refine(from, middle, depth + 1);
    refine(middle, to, depth + 1);
  }
  for (let k = knots.length - 1; k > 0 && slope; k--) refine(knots[k - 1], knots[k], 0);

  const times = ages ? [0, time.horizon / 2, time.horizon * (1 - 1e-9), ...dips.slice(0, 2)] : [0];
  const inputs = points.map((point) => point.inputs);
  return {
    ages,
    dips: distinctTimes(time, dips),
    wanders,
    knots: distinctTimes(time, knots).slice(0, -1),
    worst: time.processes.map(
      (process) =>
        worstOf(problem, process, inputs, times) ??
        worstOf(problem, process, remotePoints(problem), times) ??
        'high',
    ),
    blurred: distinctTimes(time, dips).length > STEPS / 4,
  };
}
