import { argsOf, type Node } from './program.ts';

/** Nodes, each with its weight in a sum. */
export type Addends = Map<number, number>;

/** The same sum in nodes that are no sums or multiples themselves. `fixed` gives the nodes' values that are known. */
export function addendsOf(
  nodes: readonly Node[],
  sum: Iterable<readonly [node: number, weight: number]>,
  fixed: (id: number) => number | undefined,
): Addends {
  const weights: Addends = new Map();
  const add = (id: number, weight: number): unknown => weights.set(id, (weights.get(id) ?? 0) + weight);
  for (const [id, weight] of sum) add(id, weight);
  for (let id = Math.max(...weights.keys()); id >= 0; id--) {
    const weight = weights.get(id);
    if (weight === undefined || fixed(id) !== undefined) continue;
    const { op } = nodes[id];
    const args = argsOf(nodes[id]);
    const [a, b] = args.map(fixed);
    let factors: (number | undefined)[];
    if (op === 'add' || op === 'sub') factors = [1, op === 'add' ? 1 : -1];
    else if (op === 'neg') factors = [-1];
    else if (op === 'mul' && (a || b)) factors = a ? [undefined, a] : [b];
    else if (op === 'div' && b) factors = [1 / b];
    else continue;
    weights.delete(id);
    for (const [k, factor] of factors.entries()) if (factor !== undefined) add(args[k], weight * factor);
  }
  return weights;
}

/** Operations that give a number for any numbers. */
export const TOTAL = new Set(['input', 'add', 'sub', 'mul', 'neg', 'min', 'max', 'abs', 'sin', 'cos']);
