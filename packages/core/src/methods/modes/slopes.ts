/** A count of exceeded limits, as a limit state that fails at the same points and has a slope. */
import { type GraphBuilder, graphBuilder } from '../../graph/builder.ts';
import { type Gate, withGate } from '../../graph/gates.ts';
import { inputsOf, type Program } from '../../graph/program.ts';
import type { Problem } from '../../model/problem.ts';
import { listOf } from '../../text/suggest.ts';
import { copyInto } from '../exact/specialise.ts';
import { countedModes } from './count.ts';
import { type Modes, marginsIn, reckon } from './modes.ts';

/** The margin that decides, such as the third smallest where three must fail. */
export function deciding(graph: GraphBuilder, modes: Modes, margin: (program: Program) => number): number {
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
