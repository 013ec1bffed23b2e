import { evaluator } from '../graph/evaluate.ts';
import type { Program } from '../graph/program.ts';
import type { Problem, Process, Timeline } from '../model/problem.ts';
import { evenPoints } from '../numerics/integrate.ts';
import { hiddenParts } from './hidden.ts';

/** Among some values of a process, g is lowest at the highest, the lowest, one of those two, or any. */
export type WorstValues = 'high' | 'low' | 'either' | 'any';

/** What a program does as a process rises. */
interface Bearing {
  falls: boolean;
  rises: boolean;
  /** It rises after it has fallen. */
  sags: boolean;
}

const together = (all: readonly Bearing[]): Bearing => ({
  falls: all.some(({ falls }) => falls),
  rises: all.some(({ rises }) => rises),
  sags: all.some(({ sags }) => sags),
});

/** The values of a process that are worst, as scans of it at these points and times show. Undefined if they show nothing. */
export function worstOf(
  problem: Problem,
  { index, kind }: Process,
  points: readonly Float64Array[],
  times: readonly number[],
): WorstValues | undefined {
  const { limitState, variables } = problem;
  const { fromNormal } = variables[index].distribution;
  const values = [...evenPoints(-7, 7, 56).map((z) => fromNormal(z)), ...(kind === 'pulse' ? [0] : [])].sort(
    (a, b) => a - b,
  );
  const places = points.flatMap((point) => times.map((t) => point.with((problem.time as Timeline).clock, t)));
  function bearingOf(program: Program): Bearing {
    const { value } = evaluator(program);
    let [falls, rises, sags] = [false, false, false];
    for (const inputs of places.map((place) => place.slice())) {
      let [last, hasFallen] = [Number.NaN, false];
      for (const x of values) {
        inputs[index] = x;
        const found = value(inputs);
        // A part without a value may not be in use.
        const g = Number.isNaN(found) && program === limitState ? -Number.MAX_VALUE : found;
        const noise = 1e-12 * Math.abs(g);
        if (g < last - noise) falls = hasFallen = true;
        if (g > last + noise) [rises, sags] = [true, sags || hasFallen];
        last = g;
      }
    }
    return { falls, rises, sags };
  }

  const seen = bearingOf(limitState);
  const parts = hiddenParts(limitState, index, variables.length, places).map(({ program, acts }) => ({
    acts,
    ...bearingOf(program),
  }));
  const { falls, rises, sags } = together([seen, ...parts]);
  const joint = together(parts.filter(({ acts }) => acts === 'jointly'));
  // Parts that fail at opposite ends fail together in between.
  const mayMeet = seen.falls && seen.rises ? joint.falls && joint.rises : joint.falls || joint.rises;
  if (sags) return 'any';
  if (falls && rises) return mayMeet ? 'any' : 'either';
  return rises ? 'low' : falls ? 'high' : undefined;
}
