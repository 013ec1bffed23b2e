// A stretch of a history is safe if g is positive with each process at its worst there. Only a stretch that
// fails this test is halved, so g is worked out a few times in a history, however many values that has.
import {
  type Course,
  type Distribution,
  dipsOf,
  evaluator,
  evenPoints,
  momentOf,
  type Program,
  rowEnds,
  snapping,
  type Timeline,
} from '@betaproof/core';
import { type Path, pieceAt, pieceLength } from './paths.ts';

/** A problem with time, as a worker has it. */
export interface Setting {
  time: Timeline;
  course: Course;
  limitState: Program;
  /** Of each process. */
  distributions: readonly Distribution[];
}

export interface Search {
  /** The variables and constants of the history in hand. */
  inputs: Float64Array;
  /** Whether g was not a number where it last failed. */
  invalid: boolean;
  /** A time in the period of the first failure from `from` up to `to`, or Infinity. */
  firstFailure(from: number, to: number): number;
  /** Puts the processes' values at a time among the inputs. */
  moveTo(t: number): void;
}

/** The times in half a correlation time at which a smooth process is looked at. Fewer would miss 0.2% of the crossings. */
const LOOKS = 12;
/** The steps over the horizon of the search for dips that move. */
const OWN_STEPS = 96;
/** How far a smooth process can rise above two neighbours on its lattice. */
const overshoot = (z: number): number => 0.5 + 0.07 * Math.abs(z);

export function searchOf(
  { time, course, limitState, distributions }: Setting,
  paths: readonly Path[],
  inputs: Float64Array,
): Search {
  const { processes, clock } = time;
  const { value } = evaluator(limitState);
  const moment = momentOf(time);
  const ends = [time.from, ...rowEnds(time)].map(snapping(time));
  const rows = { times: Float64Array.from(ends), count: ends.length } as Path;
  const [lows, highs] = [0, 1].map(() => new Float64Array(processes.length));
  const finest = Math.min(
    ...processes.map((process) => (process.kind === 'smooth' ? pieceLength(process) / LOOKS : Infinity)),
  );
  // A half of a stretch often has the same extreme as the whole.
  const quantiles = distributions.map(({ fromNormal }) => {
    const last = new Float64Array(2).fill(Number.NaN);
    return (z: number): number => {
      if (z !== last[0]) last[1] = fromNormal(z);
      last[0] = z;
      return last[1];
    };
  });
  const ownSteps = Math.max(OWN_STEPS, course.dips.length);
  const hasCorners = !course.worst.includes('any');

  function failsAt(t: number): boolean {
    inputs[clock] = t;
    const g = value(inputs);
    search.invalid = Number.isNaN(g);
    return !(g > 0);
  }
  /** Dips that move do so with the processes too, so they are found anew for the values that are among the inputs. */
  function failsInDip(from: number, last: number, fails: (t: number) => boolean): boolean {
    const failsInside = (t: number): boolean => t > from && t < last && fails(t);
    return (
      course.dips.some(failsInside) ||
      (course.wanders && dipsOf(limitState, inputs, time, ownSteps, from, last).some(failsInside))
    );
  }
  function failsInCorner(from: number, last: number, p: number): boolean {
    if (p === processes.length)
      return failsAt(last) || (course.ages && (failsAt(from) || failsInDip(from, last, failsAt)));
    const worst = course.worst[p];
    inputs[processes[p].index] = worst === 'low' ? lows[p] : highs[p];
    if (failsInCorner(from, last, p + 1)) return true;
    inputs[processes[p].index] = lows[p];
    return worst === 'either' && failsInCorner(from, last, p + 1);
  }
  function moveTo(t: number): void {
    for (const [p, path] of paths.entries()) {
      const z = path.between ? path.between(t) : path.z[pieceAt(path, t)];
      inputs[processes[p].index] = Number.isNaN(z) ? 0 : distributions[p].fromNormal(z);
    }
    inputs[clock] = t;
  }
  function failsThen(t: number): boolean {
    moveTo(t);
    return failsAt(t);
  }
  const failsOnTheWay = (from: number, last: number): boolean =>
    evenPoints(from, last, Math.max(1, Math.ceil((last - from) / finest))).some(failsThen) ||
    failsInDip(from, last, failsThen);

  function firstFailure(from: number, to: number): number {
    const last = Math.max(from, to - moment / 4);
    let most = 0;
    let split = Number.NaN;
    for (let p = 0; p < paths.length; p++) {
      const path = paths[p];
      const i = pieceAt(path, from);
      const j = pieceAt(path, last);
      if (j - i > most) split = path.times[(i + j + 1) >> 1];
      most = Math.max(most, j - i);
      let low = Infinity;
      let high = -Infinity;
      let rests = false;
      for (
        let k = path.between ? Math.max(0, i - 1) : i, { z } = path, end = path.between ? j + 1 : j;
        k <= end;
        k++
      ) {
        if (z[k] > high) high = z[k];
        if (z[k] < low) low = z[k];
        else if (Number.isNaN(z[k])) rests = true;
      }
      if (path.between) [low, high] = [low - overshoot(low), high + overshoot(high)];
      const fromNormal = quantiles[p];
      if (course.worst[p] !== 'low')
        highs[p] = Math.max(high > -Infinity ? fromNormal(high) : 0, rests ? 0 : -Infinity);
      if (course.worst[p] !== 'high')
        lows[p] = Math.min(low < Infinity ? fromNormal(low) : 0, rests ? 0 : Infinity);
    }
    if (hasCorners && !failsInCorner(from, last, 0)) return Infinity;
    if (!most) {
      const [i, j] = [
        pieceAt(rows, from) - Number(from < ends[0]),
        pieceAt(rows, last) - Number(last < ends[0]),
      ];
      if (j > i) split = ends[(i + j + 1) >> 1];
      else return (hasCorners && finest === Infinity) || failsOnTheWay(from, last) ? from : Infinity;
    }
    const early = firstFailure(from, split);
    return early < Infinity ? early : firstFailure(split, to);
  }

  const search: Search = { inputs, invalid: false, firstFailure, moveTo };
  return search;
}
