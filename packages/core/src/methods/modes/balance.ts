/** A system's g in standard deviations, so that the methods which follow it downhill meet every mode whatever its unit. */
import { graphBuilder } from '../../graph/builder.ts';
import type { Program } from '../../graph/program.ts';
import { arithmeticOf } from '../../graph/terms.ts';
import type { Problem } from '../../model/problem.ts';
import type { Steps } from '../../steps.ts';
import { copyInto } from '../exact/specialise.ts';
import { hlrf } from '../form/hlrf.ts';
import { scatteredDirection } from '../form/scatter.ts';
import { axesOf, surfaceOf } from '../form/surface.ts';
import { scaled, zeros } from '../form/vectors.ts';
import { modesOf } from './find.ts';
import { marginsIn } from './modes.ts';
import { deciding } from './slopes.ts';

/** No failure is looked for beyond this many standard deviations. */
const FAR = 38;
/** Shares of the way back from a design point to the origin. */
const WAY = [0, 1 / 4, 2 / 4, 3 / 4, 1];
/** A margin that is this close to a straight line along that way, as a share of it, is taken as one. */
const STRAIGHT = 0.15;

/** A stretch of a margin's values, and how much it changes there in one standard deviation. */
type Stretch = { from: number; scale: number };

/** Rising from 0, along the way from its design point. */
function* stretchesOf(problem: Problem, margin: Program): Steps<Stretch[]> {
  const surface = surfaceOf(problem, margin, axesOf(problem, margin));
  const origin = zeros(surface.dimension);
  const centre = surface.value(origin);
  const whole = (scale: number): Stretch[] => [{ from: 0, scale: scale > 0 && scale < Infinity ? scale : 1 }];
  if (!surface.dimension) return whole(Math.abs(centre) / FAR);
  const { point } = yield* hlrf.inSteps(surface, origin);
  if (!point || Math.abs(point.beta) < 0.1) {
    const changes = [3, -3, 3, -3].map(
      (step, k) => surface.value(scaled(scatteredDirection(surface, k >> 1), step)) - centre,
    );
    return whole(
      Math.max(
        Math.abs(centre) / FAR,
        ...changes.filter(Number.isFinite).map((change) => Math.abs(change) / 3),
      ),
    );
  }
  const values = WAY.map((share) => share && surface.value(scaled(point.u, 1 - share)));
  const stretches = values
    .slice(1)
    .map((to, k) => ({ from: values[k], scale: (to - values[k]) / (WAY[1] * point.beta) }));
  const isBent = values.some((value, k) => Math.abs(value / centre - WAY[k]) > STRAIGHT);
  const rises = centre > 0 && stretches.every(({ scale }) => scale > 0 && scale < Infinity);
  return isBent && rises ? stretches : whole(Math.abs(centre / point.beta));
}

/** Undefined unless the problem has modes. Its own g still says what fails. The scales are further constants. */
export function* balanced(problem: Problem): Steps<Pick<Problem, 'limitState' | 'constants'> | undefined> {
  const modes = problem.time ? undefined : modesOf(problem);
  if (!modes) return undefined;
  const graph = graphBuilder();
  const math = arithmeticOf(graph);
  const constants = [...problem.constants];
  const constant = (value: number): number =>
    graph.input(problem.variables.length + constants.push(value) - 1);
  const distances = new Map<Program, number>();
  for (const margin of new Set(marginsIn(modes))) {
    const stretches = yield* stretchesOf(problem, margin);
    const value = copyInto(graph, margin, graph.input);
    const parts = stretches.map(({ from, scale }, k) => {
      const next = stretches[k + 1];
      const below = next ? math.min(value, constant(next.from)) : value;
      return math.div(k ? math.max(math.sub(below, constant(from)), [0]) : below, constant(scale));
    });
    distances.set(margin, math.sum(...parts));
  }
  const g = copyInto(graph, problem.limitState, graph.input);
  const distance = deciding(graph, modes, (margin) => distances.get(margin) as number);
  return { limitState: graph.program(math.if(math.lt([0], g), math.max(distance, [1e-300]), g)), constants };
}
