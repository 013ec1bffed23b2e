import { operators } from './operators.ts';
import { argsOf, type Program } from './program.ts';

/** What is known of an input: its value if it is a constant, and else whether it is always positive. */
export type InputFacts = (index: number) => number | { positive: boolean };

/** For each node its value if it is fixed, and its sign: 1, −1, or 0 where that is not known. */
export function signsOf({ nodes }: Program, order: readonly number[], facts: InputFacts) {
  const values = new Map<number, number>();
  const signs = new Map<number, number>();
  for (const id of order) {
    const node = nodes[id];
    const args = argsOf(node);
    const [a, b] = args.map((arg) => signs.get(arg) as number);
    const fact = node.op === 'input' ? facts(node.index) : undefined;
    if (node.op === 'number') values.set(id, node.value);
    else if (typeof fact === 'number') values.set(id, fact);
    else if (node.op !== 'input' && args.every((arg) => values.has(arg))) {
      const known = args.map((arg) => values.get(arg)) as [number, number, number];
      values.set(
        id,
        node.op === 'root' || node.op === 'law' ? Number.NaN : operators[node.op].value(...known),
      );
    }
    let sign = 0;
    if (values.has(id)) sign = Math.sign(values.get(id) as number) || 0;
    else if (typeof fact === 'object') sign = Number(fact.positive);
    else if (node.op === 'mul' || node.op === 'div') sign = a * b;
    else if (node.op === 'neg') sign = -a;
    else if (node.op === 'add') sign = a === b ? a : 0;
    else if (node.op === 'exp' || node.op === 'sqrt' || (node.op === 'pow' && a > 0)) sign = 1;
    signs.set(id, sign);
  }
  return { values, signs };
}

/**
 * For each input that varies: 1 if the program never falls as it rises, −1 if it never rises, and else 0.
 * Undefined unless the program is sure to have a value everywhere.
 */
export function trendsOf(program: Program, facts: InputFacts): Map<number, number> | undefined {
  const { nodes } = program;
  const { values, signs } = signsOf(program, [...nodes.keys()], facts);
  const byNode = new Map([[nodes.length - 1, 1]]);
  const byInput = new Map<number, number>();
  for (let id = nodes.length - 1; id >= 0; id--) {
    const [node, trend] = [nodes[id], byNode.get(id)];
    if (!Number.isFinite(values.get(id) ?? 0)) return undefined;
    if (trend === undefined || values.has(id)) continue;
    if (node.op === 'input') byInput.set(node.index, trend);
    const args = argsOf(node);
    const [a, b] = args.map((arg) => signs.get(arg) as number);
    const slopes = slopeSigns(node.op, a, b, values.get(args[1]));
    if (!slopes) return undefined;
    for (const [k, arg] of args.entries()) {
      const own = trend * slopes[k] || 0;
      byNode.set(arg, (byNode.get(arg) ?? own) === own ? own : 0);
    }
  }
  return byInput;
}

/** Of an operation's derivatives, given the signs of its arguments and any fixed value of the second. */
function slopeSigns(op: string, a: number, b: number, second?: number): number[] | undefined {
  if (op === 'input' || op === 'add' || op === 'min' || op === 'max' || op === 'exp') return [1, 1];
  if (op === 'sub') return [1, -1];
  if (op === 'neg') return [-1];
  if (op === 'mul') return [b, a];
  if (op === 'div') return b ? [b, -a] : undefined;
  if (op === 'sqrt' || op === 'ln') return a > 0 ? [1] : undefined;
  return op === 'pow' && a > 0 && second !== undefined ? [Math.sign(second), 0] : undefined;
}
