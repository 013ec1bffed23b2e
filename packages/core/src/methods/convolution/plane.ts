import { evaluator } from '../../graph/evaluate.ts';
import type { Program } from '../../graph/program.ts';
import { breakpoints, evenPoints, type Integral, integrate } from '../../numerics/integrate.ts';
import { normalMass, normalPdf } from '../../numerics/special.ts';
import { type Steps, stepwise } from '../../steps.ts';
import { type Axis, crossing, SLIVER, WHOLE_AXIS } from './axis.ts';
import { directionOf, enclose } from './enclose.ts';
import { holds, isEmpty, type Range } from './range.ts';

// The plane of two standard normal variables is cut into boxes until each is proved to be all safe,
// all failed, or monotone both ways. In the last kind, g = 0 is one monotone curve and the integrand
// can hide no spike. What stays unproved is a bound on the error.

export type Side = 'failed' | 'safe';

export interface Estimate extends Integral {
  evaluations: number;
  /** The part of the failed side where g is not a number. */
  invalid?: number;
}

interface Box {
  /** The ranges of z, for the inner variable and then the outer one. */
  ranges: readonly Range[];
  mass: number;
  state: Side | 'monotone' | 'open';
  directions: readonly number[];
}

/** A program of one or two inputs, with the work spent on it so far. */
interface Surface {
  program: Program;
  axes: readonly Axis[];
  /** The inputs. With one axis, a second input stays as it is here. */
  point: Float64Array;
  work: number;
  evaluations: number;
}

const TOLERANCE = 1e-9;
/** About a third of a second. */
const BUDGET = 3e7;
const MOST_OPEN_BOXES = 2000;
const WORK_PER_ENCLOSED_NODE = 40;
const GRID = evenPoints(...WHOLE_AXIS, 38);
/** More kinks than this are left for the quadrature to find. */
const MOST_KINKS = 50;

function classify(surface: Surface, ranges: readonly Range[]): Box {
  const { program, axes, point } = surface;
  const inputs = ranges.map(([from, to], k): Range => [axes[k].at(from), axes[k].at(to)]);
  const { value, slopes, invalid } = enclose(program, [...inputs, [point[1], point[1]]]);
  surface.work +=
    WORK_PER_ENCLOSED_NODE * program.nodes.length + 2 * axes.reduce((sum, { cost }) => sum + cost, 0);
  surface.evaluations++;
  const own = slopes.slice(0, axes.length);
  const directions = own.map(directionOf);
  // A function that strictly rises or falls is 0 only on a line, which has no probability.
  const positive = value[0] > 0 || (value[0] === 0 && own.some((slope) => !holds(slope, 0)));
  let state: Box['state'] = 'open';
  if (isEmpty(value) || value[1] <= 0) state = 'failed';
  else if (!invalid && positive) state = 'safe';
  else if (!invalid && !directions.includes(0)) state = 'monotone';
  return { ranges, mass: ranges.reduce((mass, range) => mass * normalMass(...range), 1), state, directions };
}

/** The two halves of a box. It is cut the way that settles more, and otherwise across its longer side. */
function split(surface: Surface, { ranges }: Box): Box[] | undefined {
  const cuts = ranges.flatMap(([from, to], k) => {
    if (to - from < SLIVER) return [];
    const middle = (from + to) / 2;
    const halves = [
      classify(surface, ranges.with(k, [from, middle])),
      classify(surface, ranges.with(k, [middle, to])),
    ];
    const settled = halves.reduce((sum, { state, mass }) => sum + (state === 'open' ? 0 : mass), 0);
    return [{ halves, settled, width: to - from }];
  });
  return cuts.sort((a, b) => b.settled - a.settled || b.width - a.width)[0]?.halves;
}

/** g along one axis. The other input stays where it was last put. */
function along(surface: Surface, k: number): (z: number) => number {
  const { value } = evaluator(surface.program);
  const { at, cost } = surface.axes[k];
  return (z) => {
    surface.work += cost + surface.program.nodes.length;
    surface.evaluations++;
    surface.point[k] = at(z);
    return value(surface.point);
  };
}

/** The probability of one side within a monotone box. `known` is what other boxes have given. */
function* shareOf(
  surface: Surface,
  { ranges: [inner, outer], directions }: Box,
  side: Side,
  known: number,
): Steps<Integral> {
  const { axes, point } = surface;
  const innerG = along(surface, 0);
  const startsOnSide = directions[0] > 0 === (side === 'failed');
  const massUpTo = (root: number): number =>
    startsOnSide ? normalMass(inner[0], root) : normalMass(root, inner[1]);
  if (!outer) return { value: massUpTo(crossing(innerG, inner, directions[0])), error: 0 };

  function rootAt(z: number, bracket: Range): number {
    point[1] = axes[1].at(z);
    surface.work += axes[1].cost;
    return crossing(innerG, bracket, directions[0]);
  }
  // The integrand has a kink where the curve leaves the box, or meets a kink of either density.
  const levels = breakpoints(...inner, axes[0].kinks.length > MOST_KINKS ? [] : axes[0].kinks);
  const meetings = levels.map((level) => {
    point[0] = axes[0].at(level);
    return crossing(along(surface, 1), outer, directions[1]);
  });
  const points = breakpoints(...outer, [...GRID, ...axes[1].kinks, ...meetings]);
  const roots = points.map((z) => rootAt(z, inner));
  const strips = points.slice(1).map((to, i) => {
    const mass = normalMass(points[i], to);
    const [least, most] = [massUpTo(roots[i]), massUpTo(roots[i + 1])].sort((a, b) => a - b);
    const bracket: Range = [Math.min(roots[i], roots[i + 1]), Math.max(roots[i], roots[i + 1])];
    return { ends: [points[i], to], bracket, floor: mass * least, doubt: mass * (most - least) };
  });

  const total = { value: 0, error: 0 };
  let rest = strips.reduce((sum, { floor }) => sum + floor, 0);
  for (const { ends, bracket, floor, doubt } of strips.sort((a, b) => b.doubt - a.doubt)) {
    const absolute = (TOLERANCE / 10) * (known + total.value + rest);
    const integrand = (z: number): number => normalPdf(z) * massUpTo(rootAt(z, bracket));
    const { value, error } =
      doubt <= absolute || surface.work > 2 * BUDGET
        ? { value: floor + doubt / 2, error: doubt / 2 }
        : integrate(integrand, ends, { relative: TOLERANCE, absolute, closed: true, maxSplits: 100 });
    total.value += value;
    total.error += error;
    rest = Math.max(0, rest - floor);
    yield;
  }
  return total;
}

/**
 * The probability of one side of g = 0, where NaN has failed. Input 0 of `program` follows the first
 * axis. Input 1 follows the second, or is held at `held` if there is none. An error of `enough` will do.
 */
export const planeProbability = stepwise(function* (
  program: Program,
  axes: readonly Axis[],
  side: Side,
  held: number = 0,
  enough: number = 0,
): Steps<Estimate> {
  const surface: Surface = { program, axes, point: Float64Array.of(0, held), work: 0, evaluations: 0 };
  // The heaviest box is the last.
  const pending: Box[] = [];
  let value = 0;
  let error = 0;
  function file(box: Box): void {
    if (box.state === side) value += box.mass;
    if (box.state !== 'open' && box.state !== 'monotone') return;
    pending.splice(pending.findLastIndex(({ mass }) => mass <= box.mass) + 1, 0, box);
  }

  file(
    classify(
      surface,
      axes.map(() => WHOLE_AXIS),
    ),
  );
  for (;;) {
    const allowed = TOLERANCE * value + enough;
    const isSpent = surface.work > BUDGET || pending.length > MOST_OPEN_BOXES;
    // The heaviest box alone is usually too much.
    const isNear = isSpent || (pending.at(-1)?.mass ?? 0) <= allowed;
    const left = isNear ? pending.reduce((sum, { mass }) => sum + mass, 0) : Infinity;
    if (left <= allowed || isSpent) {
      return { value: value + left / 2, error: error + left / 2, evaluations: surface.evaluations };
    }
    const box = pending.pop() as Box;
    if (box.state === 'monotone') {
      const share = yield* shareOf(surface, box, side, value);
      value += share.value;
      error += share.error;
    } else {
      const halves = split(surface, box);
      if (halves) halves.forEach(file);
      else error += box.mass;
    }
    yield;
  }
});

/** The probability that g is not a number, to within about `enough`. */
export function* invalidProbability(
  { nodes }: Program,
  axes: readonly Axis[],
  enough: number,
): Steps<number> {
  // max(g, 1) fails only where g is NaN.
  const one = nodes.length;
  const defined: Program = {
    nodes: [...nodes, { op: 'number', value: 1 }, { op: 'max', args: [one - 1, one] }],
  };
  const { value, error } = yield* planeProbability.inSteps(defined, axes, 'failed', 0, enough);
  return value - error;
}
