import { evaluator } from '../../graph/evaluate.ts';
import { breakpoints } from '../../numerics/integrate.ts';
import { normalMass } from '../../numerics/special.ts';
import { quickAxisOf, SLIVER, WHOLE_AXIS } from './axis.ts';
import { directionOf, enclose } from './enclose.ts';
import { isBounded, isEmpty, isZero, type Range } from './range.ts';
import type { Term } from './terms.ts';

/** The work that a sum has taken so far, in units of about one node of a graph. */
export interface Meter {
  work: number;
  evaluations: number;
  budget: number;
}

/** A term as a function of its variable's standard normal image. */
export interface Profile {
  count: number;
  at(z: number): number;
  /** The ranges of z over which it is proved to be a number, smooth and monotone. */
  pieces: Range[];
  /** The probability that it is NaN. */
  invalid: number;
  /** The probability of the pieces where it is constant. */
  flat: number;
  /** The probability of the ranges about which nothing is proved. */
  lost: number;
}

const MOST_ENCLOSURES = 5000;
/** Turns and kinks are not looked for in a range with less probability. */
const UNSEEN = 1e-60;
/** The work of placing one value of a term in its transform. */
const WORK_PER_VALUE = 20;

export const workOfValue = ({ program, distribution }: Term): number =>
  quickAxisOf(distribution).cost + program.nodes.length + WORK_PER_VALUE;

/** Undefined where the term has too many turns, kinks or jumps. */
export function profileOf(term: Term, meter: Meter): Profile | undefined {
  const { program, distribution, count } = term;
  const axis = quickAxisOf(distribution);
  const { value: evaluate } = evaluator(program);
  const input = new Float64Array(1);
  const cost = workOfValue(term);
  function at(z: number): number {
    meter.work += cost;
    meter.evaluations++;
    input[0] = axis.at(z);
    return evaluate(input);
  }

  const profile: Profile = { count, at, pieces: [], invalid: 0, flat: 0, lost: 0 };
  const points = breakpoints(...WHOLE_AXIS, axis.kinks);
  const pending = points
    .slice(1)
    .map((to, i): Range => [points[i], to])
    .reverse();
  let lastKind = Number.NaN;
  for (let enclosures = 0; pending.length; enclosures++) {
    if (enclosures > MOST_ENCLOSURES) return undefined;
    meter.work += 10 * cost;
    const [from, to] = pending.pop() as Range;
    const { value, slopes, invalid, rough } = enclose(program, [[axis.at(from), axis.at(to)]]);
    const mass = normalMass(from, to);
    const direction = directionOf(slopes[0]);
    if (isEmpty(value)) profile.invalid += mass;
    else if (!invalid && !rough && direction) {
      const kind = isZero(slopes[0]) ? 0 : direction;
      if (!kind) profile.flat += mass;
      // Bisection leaves a staircase of ranges beside each special point. They are joined again.
      const last = profile.pieces.at(-1);
      const joins = kind === lastKind && last?.[1] === from && !axis.kinks.includes(from);
      if (joins) profile.pieces[profile.pieces.length - 1] = [last[0], to];
      else profile.pieces.push([from, to]);
      lastKind = kind;
    } else if (mass < UNSEEN) profile.lost += mass;
    else if (to - from > SLIVER) pending.push([(from + to) / 2, to], [from, (from + to) / 2]);
    // A sliver at a kink or a jump is like its neighbours, which outweigh it. One at a pole is not.
    else if (!isBounded(value)) profile.lost += mass;
  }
  return profile;
}

/** The parts of a profile's pieces within `reach` of the origin. */
export const piecesWithin = ({ pieces }: Profile, reach: number): Range[] =>
  pieces
    .map(([from, to]): Range => [Math.max(from, -reach), Math.min(to, reach)])
    .filter(([from, to]) => from < to);
