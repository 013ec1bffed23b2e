import { type Gate, gateOf, isGate } from '../../graph/gates.ts';
import type { Program } from '../../graph/program.ts';
import { factsOf, type Problem } from '../../model/problem.ts';
import { countedModes } from './count.ts';
import { type Mode, type Modes, modesOfWeights } from './modes.ts';

function ofGate(part: Gate | Program): Mode | undefined {
  if (!isGate(part)) return part;
  const parts = part.parts.flatMap((entry) => ofGate(entry.part) ?? []);
  if (parts.length < part.parts.length) return undefined;
  return modesOfWeights(
    parts.map((inner) => ({ part: inner, weight: 1 })),
    part.kind === 'series' ? 1 : parts.length,
  );
}

/** The modes of a `min` or `max`, or of a count. */
export function modesOf(problem: Problem): Modes | undefined {
  const gate = gateOf(problem.limitState, factsOf(problem));
  return gate ? (ofGate(gate) as Modes | undefined) : countedModes(problem);
}
