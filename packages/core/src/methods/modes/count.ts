/** Reads the modes out of a g that counts conditions, as `3 - ((a > 1) + (b > 2) + …)` or `if(a > 1 and b > 2, -1, 1)` do. */
import { addendsOf, TOTAL } from '../../graph/addends.ts';
import { extract } from '../../graph/builder.ts';
import { evaluator } from '../../graph/evaluate.ts';
import { argsOf, type Program } from '../../graph/program.ts';
import { COMPARISONS } from '../../model/lowering/conditions.ts';
import { fixedValue, type Problem } from '../../model/problem.ts';
import { isMargin, type Mode, type Modes, marginsIn, modesOfWeights } from './modes.ts';

/** It turns < into ≤, which matters only where the two sides can be equal. */
const HAIR = 1e-300;
/** Sums of weights that are this close, as a share of them all, are meant to be equal. */
const TIE = 1e-9;

/** Undefined unless g is such a count, of two margins or more. */
export function countedModes(
  problem: Pick<Problem, 'variables' | 'constants' | 'limitState'>,
): Modes | undefined {
  const { limitState, variables, constants } = problem;
  const { nodes } = limitState;
  if (!nodes.some(({ op }) => COMPARISONS.has(op))) return undefined;
  const varies: boolean[] = [];
  for (const node of nodes)
    varies.push(
      node.op === 'input'
        ? fixedValue(problem, node.index) === undefined
        : argsOf(node).some((arg) => varies[arg]),
    );
  const { value, values: scratch } = evaluator(limitState);
  value([...variables.map((_, i) => fixedValue(problem, i) ?? Number.NaN), ...constants]);
  const values = scratch.slice();
  const fixed = (id: number): number | undefined => (varies[id] ? undefined : values[id]);

  /** A node that takes one of two values, by a condition. */
  function stepOf(id: number): [condition: number, ifTrue: number, ifFalse: number] | undefined {
    const { op } = nodes[id];
    if (COMPARISONS.has(op)) return [id, 1, 0];
    const [test, a, b] = argsOf(nodes[id]);
    return op === 'if' && !varies[a] && !varies[b] ? [test, values[a], values[b]] : undefined;
  }

  /** The event that a sum of steps is at most 0, or is below it. */
  function ofSum(sum: [number, number][], isStrict: boolean): Modes | undefined {
    const parts: { part: Mode; weight: number }[] = [];
    let highest = 0;
    for (const [id, weight] of [...addendsOf(nodes, sum, fixed)].sort(([a], [b]) => a - b)) {
      const step = varies[id] ? stepOf(id) : ([id, values[id], values[id]] as const);
      if (!step) return undefined;
      const [ifTrue, ifFalse] = [weight * step[1], weight * step[2]];
      highest += Math.max(ifTrue, ifFalse);
      if (ifTrue === ifFalse) continue;
      const part = ofCondition(step[0], ifTrue < ifFalse);
      if (!part) return undefined;
      parts.push({ part, weight: Math.abs(ifTrue - ifFalse) });
    }
    const tie = TIE * parts.reduce((total, { weight }) => total + weight, 0);
    return Number.isFinite(highest + tie)
      ? modesOfWeights(parts, highest + (isStrict ? tie : -tie))
      : undefined;
  }

  function difference(a: number, b: number, isStrict: boolean): Program {
    const last = nodes.length;
    const whole: Program['nodes'] = [
      ...nodes,
      { op: 'sub', args: [a, b] },
      { op: 'number', value: HAIR },
      { op: 'add', args: [last, last + 1] },
    ];
    return extract(whole, isStrict ? last + 2 : last);
  }

  /** The event that a condition holds, or that it does not. */
  function ofCondition(id: number, holds: boolean): Mode | undefined {
    const { op } = nodes[id];
    const [a, b] = argsOf(nodes[id]);
    if (op === 'lt' || op === 'le') {
      const [low, high] = holds ? [a, b] : [b, a];
      const isStrict = (op === 'lt') === holds;
      // biome-ignore format: a sum
      return ofSum([[low, 1], [high, -1]], isStrict) ?? difference(low, high, isStrict);
    }
    if (op === 'eq' && fixed(b) === 0) return ofCondition(a, !holds);
    if (op !== 'and' && op !== 'or') return undefined;
    const parts = [a, b].flatMap((arg) => ofCondition(arg, holds) ?? []);
    // One side may settle it where the other has no value, which margins cannot say.
    if (parts.length < 2 || !parts.flatMap(marginsIn).every(isTotal)) return undefined;
    return modesOfWeights(
      parts.map((part) => ({ part, weight: 1 })),
      (op === 'and') === holds ? 2 : 1,
    );
  }

  /** The event that a node is at most 0. `if(c, -1, a)` fails with c or with a, and `if(c, a, 1)` with both. */
  function ofNode(id: number): Modes | undefined {
    const [test, ...branches] = argsOf(nodes[id]);
    const side = branches.findIndex((branch) => !varies[branch]);
    const other = branches[1 - side];
    if (nodes[id].op !== 'if' || !varies[test] || side < 0 || !varies[other]) return ofSum([[id, 1]], false);
    const fails = !(values[branches[side]] > 0);
    const [condition, rest] = [
      ofCondition(test, fails === (side === 0)),
      ofNode(other) ?? extract(nodes, other),
    ];
    // A branch that is not taken need have no value.
    if (!condition || !marginsIn(rest).every(isTotal)) return undefined;
    return modesOfWeights(
      [condition, rest].map((part) => ({ part, weight: 1 })),
      fails ? 1 : 2,
    );
  }

  let modes = ofNode(nodes.length - 1);
  while (modes?.parts.length === 1 && !isMargin(modes.parts[0])) modes = modes.parts[0];
  return modes && modes.parts.length > 1 ? modes : undefined;
}

/** Whether a program has a value for any finite inputs. */
export const isTotal = ({ nodes }: Program): boolean =>
  nodes.every((node) => {
    if (node.op === 'number') return Number.isFinite(node.value);
    const second = nodes[argsOf(node)[1]];
    const literal = second?.op === 'number' ? second.value : 0;
    if (node.op === 'div') return literal !== 0;
    return node.op === 'pow' ? Number.isInteger(literal) && literal > 0 : TOTAL.has(node.op);
  });
