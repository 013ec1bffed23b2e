// g may be at its lowest briefly, between any two times of a grid. The formula shows where: a narrow bump
// or a step lies where some part of it, such as t − 7.4, passes through 0.

import { evaluator } from '../graph/evaluate.ts';
import { argsOf, type Program } from '../graph/program.ts';
import type { Timeline } from '../model/problem.ts';
import { findRoot } from '../numerics/root.ts';
import { momentOf } from './instants.ts';

const watchLists = new WeakMap<Program, [number, number][]>();

/** The parts of g that change with t, each as a node less another, or less nothing. */
function watched(program: Program, clock: number): [number, number][] {
  if (!watchLists.has(program)) {
    const timed: boolean[] = [];
    for (const node of program.nodes)
      timed.push(node.op === 'input' ? node.index === clock : argsOf(node).some((arg) => timed[arg]));
    const pairs = program.nodes.slice(0, -1).flatMap((node, id): [number, number][] => {
      const [a, b] = argsOf(node);
      if (!timed[id]) return [];
      return ['lt', 'le', 'min', 'max'].includes(node.op)
        ? [[a, b]]
        : ['add', 'sub', 'sin', 'cos', 'ln'].includes(node.op)
          ? [[id, -1]]
          : [];
    });
    watchLists.set(program, pairs);
  }
  return watchLists.get(program) as [number, number][];
}

/** The least of f between two times, by golden section. */
function lowestBetween(
  f: (t: number) => number,
  from: number,
  inner: number,
  to: number,
  within: number,
): number {
  let [near, best, far, least] = [from, inner, to, f(inner)];
  while (Math.abs(far - near) > within) {
    if (Math.abs(far - best) < Math.abs(near - best)) [near, far] = [far, near];
    const next = best + 0.381966 * (far - best);
    const value = f(next);
    if (value < least) [near, best, least] = [best, next, value];
    else far = next;
  }
  return best;
}

/**
 * The times at which g has a local minimum, for these values of all else, from a grid of `steps` over the horizon.
 * It looks only about the stretch from `start` to `end`, and changes the clock among `inputs`.
 */
export function dipsOf(
  program: Program,
  inputs: Float64Array,
  time: Timeline,
  steps: number,
  start = 0,
  end = time.horizon,
): number[] {
  const { clock, horizon } = time;
  const { value, again, values } = evaluator(program);
  value(inputs);
  const moment = momentOf(time);
  const g = (t: number): number => {
    inputs[clock] = t;
    const margin = again(inputs, clock);
    return Number.isNaN(margin) ? -Number.MAX_VALUE : margin;
  };
  const pairs = watched(program, clock);
  const part = (pair: [number, number]): number => values[pair[0]] - (pair[1] < 0 ? 0 : values[pair[1]]);
  function partAt(pair: [number, number], t: number): number {
    g(t);
    return part(pair);
  }
  const points: [t: number, g: number][] = [];
  function addTurns(turned: readonly [number, number][], from: number, to: number): void {
    const roots = turned.map((pair) => findRoot((at) => partAt(pair, at), from, to, moment / 8));
    // Two parts often turn together, and one time twice would pass for a level stretch.
    for (const at of roots.flatMap((root) => [root - moment, root + moment]).sort((a, b) => a - b))
      if (at > points[points.length - 1][0] + moment / 2 && at < to) points.push([at, g(at)]);
  }
  const signs = pairs.map(() => false);
  const first = Math.max(0, Math.floor((steps * start) / horizon) - 1);
  const last = Math.min(steps, Math.ceil((steps * end) / horizon) + 1);
  for (let k = first; k <= last; k++) {
    const t = k < steps ? (k * horizon) / steps : horizon - moment;
    const here = g(t);
    const turned: [number, number][] = [];
    for (let i = 0; i < pairs.length; i++) {
      const sign = part(pairs[i]) > 0;
      if (k > first && sign !== signs[i]) turned.push(pairs[i]);
      signs[i] = sign;
    }
    if (turned.length) addTurns(turned, points[points.length - 1][0], t);
    points.push([t, here]);
  }
  const dips: number[] = [];
  for (let k = 1; k < points.length - 1; k++)
    if (points[k][1] < points[k - 1][1] && points[k][1] <= points[k + 1][1])
      dips.push(lowestBetween(g, points[k - 1][0], points[k][0], points[k + 1][0], moment));
  return dips;
}
