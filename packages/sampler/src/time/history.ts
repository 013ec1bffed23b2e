import { type Course, makeDistribution, rowEnds, snapping, type Timeline } from '@betaproof/core';
import type { AnyEngine, Job } from '../engine/engine.ts';
import { type Search, searchOf } from './first-failure.ts';
import { type Dice, diceOf, type Path, type Premise, pathOf, pieceLength, WINDOW } from './paths.ts';
import { type Aim, LEFT_ALONE, ratioIn } from './tilts.ts';

/** What came of one history. */
export interface Ending {
  /** The row of the first failure: 0 before `from`, and Infinity if there is none. */
  row: number;
  invalid: boolean;
  /** For each aim, the ratio of the history's density under it to its usual one. */
  ratios: Float64Array;
}

export interface Historian {
  dice: Dice;
  search: Search;
  paths: readonly Path[];
  /** Lives through one history up to `until`. The variables that do not change are in `search.inputs`. It reuses its result. */
  live(premises: readonly Premise[], until?: number, onWindow?: (from: number, to: number) => void): Ending;
}

export function historianOf(
  engine: AnyEngine,
  { problem }: Job,
  course: Course,
  aims: readonly (Aim | null)[] = [],
): Historian {
  const { marginals, constants, limitState } = problem;
  const time = problem.time as Timeline;
  const dice = diceOf(engine);
  const paths = time.processes.map((process) => pathOf(process, time, dice));
  const distributions = time.processes.map(({ index }) => makeDistribution(marginals[index]));
  const inputs = Float64Array.from([...marginals.map(() => 0), ...constants]);
  const search = searchOf({ time, course, limitState, distributions }, paths, inputs);
  const snap = snapping(time);
  const ends = [time.from, ...rowEnds(time)].map(snap);
  const window = Math.min(time.horizon, ...time.processes.map((process) => WINDOW * pieceLength(process)));
  const ending: Ending = { row: 0, invalid: false, ratios: new Float64Array(aims.length) };

  function live(
    premises: readonly Premise[],
    until = time.horizon,
    onWindow?: (from: number, to: number) => void,
  ): Ending {
    for (const [p, path] of paths.entries()) path.begin(premises[p]);
    for (const [k, aim] of aims.entries()) ending.ratios[k] = aim ? LEFT_ALONE : 1;
    let failure = Infinity;
    // The weight needs all of an aimed history, and the picture all of any.
    for (
      let k = 0;
      snap(k * window) < snap(until) && (failure === Infinity || aims.length || onWindow);
      k++
    ) {
      const [from, to] = [snap(k * window), snap(Math.min(until, (k + 1) * window))];
      for (const path of paths) path.cover(from, to);
      if (failure === Infinity) {
        failure = search.firstFailure(from, to);
        ending.invalid = search.invalid;
      }
      if (failure < Infinity || to < snap(until))
        for (const [a, aim] of aims.entries())
          if (aim && aim.from < to && aim.to > from) ending.ratios[a] += ratioIn(time, aim, paths, from, to);
      onWindow?.(from, to);
    }
    ending.row = failure < Infinity ? ends.findIndex((end) => end > failure) : Infinity;
    return ending;
  }
  return { dice, search, paths, live };
}
