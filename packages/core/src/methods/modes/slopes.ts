/** Limit states that fail just where a system does, and whose values say how far off that is. */
import { type GraphBuilder, graphBuilder } from '../../graph/builder.ts';
import { type Gate, withGate } from '../../graph/gates.ts';
import { inputsOf, type Program } from '../../graph/program.ts';
import { arithmeticOf } from '../../graph/terms.ts';
import type { Problem } from '../../model/problem.ts';
import type { Steps } from '../../steps.ts';
import { listOf } from '../../text/suggest.ts';
import { copyInto } from '../exact/specialise.ts';
import { hlrf } from '../form/hlrf.ts';
import { scatteredDirection } from '../form/scatter.ts';
import { axesOf, surfaceOf } from '../form/surface.ts';
import { scaled, zeros } from '../form/vectors.ts';
import { countedModes } from './count.ts';
import { modesOf } from './find.ts';
import { type Modes, marginsIn, reckon } from './modes.ts';

/** The margin that decides, such as the third smallest where three must fail. */
function deciding(graph: GraphBuilder, modes: Modes, margin: (program: Program) => number): number {
  const [safe, failed] = [-1, -2];
  return reckon(modes, {
    safe,
    failed,
    margin,
    decide(part, ifFails, ifHolds) {
      const through = ifFails === failed ? part : graph.apply('max', [part, ifFails]);
      return ifHolds === safe ? through : graph.apply('min', [through, ifHolds]);
    },
  });
}

/** FORM searches each cut set, which takes about a millisecond. */
const MOST_SETS = 600;

/** A count as a series system of its cut sets, if they are few enough. */
function gateOfCount({ variables }: Problem, top: Modes): Gate | undefined {
  const paths = {
    safe: 0,
    failed: 1,
    margin: () => 1,
    decide: (a: number, b: number, c: number) => a * b + c,
  };
  if (reckon(top, paths) > MOST_SETS) return undefined;
  const uses = new Map<number, number>();
  for (const input of marginsIn(top).flatMap(inputsOf)) uses.set(input, (uses.get(input) ?? 0) + 1);
  /** A condition has no text here, so it goes by the variable that fewest others share. */
  function nameOf(margin: Program): string {
    const inputs = inputsOf(margin).filter((input) => input < variables.length);
    return variables[inputs.sort((a, b) => (uses.get(a) as number) - (uses.get(b) as number))[0]].name;
  }
  const sets = reckon<Program[][]>(top, {
    safe: [],
    failed: [[]],
    margin: (program) => [[program]],
    decide: (part, ifFails, ifHolds) => [
      ...part.flatMap((first) => ifFails.map((rest) => [...first, ...rest])),
      ...ifHolds,
    ],
  });
  const parts = sets.map((set) => {
    const members = set.map((part) => ({ name: `the limit on ${nameOf(part)}`, part }));
    const name = `the limits on ${listOf(set.map(nameOf), 'and', 5)}`;
    return set.length > 1 ? { name, part: { kind: 'parallel', parts: members } as const } : members[0];
  });
  const [{ part: only }] = parts;
  return parts.length === 1 && 'kind' in only ? only : { kind: 'series', parts };
}

/** So many, of which any or all must hold, are taken branch by branch as other conditions in g are. */
const FEW_CONDITIONS = 5;

/** A count of exceeded limits has no slope. This is the same problem with one, and any other problem as it is. */
export function withSlope(problem: Problem): Problem {
  const modes = !problem.time && !problem.evidence && countedModes(problem);
  if (!modes) return problem;
  const isChain = modes.decisions.length === modes.parts.length;
  if (isChain && marginsIn(modes).length <= FEW_CONDITIONS) return problem;
  const graph = graphBuilder();
  const limitState = graph.program(deciding(graph, modes, (margin) => copyInto(graph, margin, graph.input)));
  withGate(limitState, gateOfCount(problem, modes));
  return { ...problem, limitState };
}

/** No failure is looked for beyond this many standard deviations. */
const FAR = 38;

/** How much a margin changes in one standard deviation, on its way to 0. */
function* scaleOf(problem: Problem, margin: Program): Steps<number> {
  const surface = surfaceOf(problem, margin, axesOf(problem, margin));
  const origin = zeros(surface.dimension);
  const centre = surface.value(origin);
  if (!surface.dimension) return Math.abs(centre) / FAR;
  const { point } = yield* hlrf.inSteps(surface, origin);
  if (point && Math.abs(point.beta) > 0.1) return Math.abs(centre / point.beta);
  const changes = [3, -3, 3, -3].map(
    (step, k) => surface.value(scaled(scatteredDirection(surface, k >> 1), step)) - centre,
  );
  return Math.max(
    Math.abs(centre) / FAR,
    ...changes.filter(Number.isFinite).map((change) => Math.abs(change) / 3),
  );
}

/**
 * A system's g with each margin in standard deviations, so that the methods which follow g downhill meet every
 * mode whatever its unit. The problem's own g still says what fails. The scales are further constants.
 */
export function* balanced(problem: Problem): Steps<Pick<Problem, 'limitState' | 'constants'> | undefined> {
  const modes = problem.time ? undefined : modesOf(problem);
  if (!modes) return undefined;
  const graph = graphBuilder();
  const math = arithmeticOf(graph);
  const constants = [...problem.constants];
  const nodes = new Map<Program, number>();
  for (const margin of new Set(marginsIn(modes))) {
    const scale = yield* scaleOf(problem, margin);
    const input = problem.variables.length + constants.push(scale > 0 && scale < Infinity ? scale : 1) - 1;
    nodes.set(margin, math.div(copyInto(graph, margin, graph.input), graph.input(input)));
  }
  const g = copyInto(graph, problem.limitState, graph.input);
  const distance = deciding(graph, modes, (margin) => nodes.get(margin) as number);
  return { limitState: graph.program(math.if(math.lt([0], g), math.max(distance, [1e-300]), g)), constants };
}
