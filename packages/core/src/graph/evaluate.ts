import { findRoot } from '../numerics/root.ts';
import { lawSlopes, lawValue } from './law.ts';
import { type Operator, operators } from './operators.ts';
import { argsOf, type Node, type Program } from './program.ts';

/** Runs a program on scalars. It is an interpreter: a formula never becomes JavaScript. */
export interface Evaluator {
  value(inputs: ArrayLike<number>): number;
  /** The same, where only the input `changed` differs from the last call. */
  again(inputs: ArrayLike<number>, changed: number): number;
  /** The value. Also writes the exact derivative by each input into `gradient`. */
  gradient(inputs: ArrayLike<number>, gradient: Float64Array): number;
  /** Every node's value in the last call. */
  readonly values: Float64Array;
}

type RootNode = Extract<Node, { op: 'root' }>;
type LawNode = Extract<Node, { op: 'law' }>;

// The commonest operations are done in line. A call through the table costs several times more.
// They are written as plain numbers below, so that the switch becomes one jump.
const IN_LINE = 'number input root law add sub mul div neg min max lt le if require sqrt'.split(' ');
const [NUMBER, INPUT, ROOT, LAW] = [0, 1, 2, 3];

/** The inputs of a root's body, with the unknown at `x`. */
export function bodyInputs({ args }: RootNode, values: Float64Array, x: number): Float64Array {
  const inputs = new Float64Array(args.length - 1);
  inputs[0] = x;
  for (let i = 2; i < args.length; i++) inputs[i - 1] = values[args[i]];
  return inputs;
}

function solve(node: RootNode, values: Float64Array): number {
  const body = evaluator(node.body);
  const inputs = bodyInputs(node, values, 0);
  let isFirst = true;
  const residual = (x: number): number => {
    inputs[0] = x;
    const f = isFirst ? body.value(inputs) : body.again(inputs, 0);
    isFirst = false;
    return f;
  };
  return findRoot(residual, values[node.args[0]], values[node.args[1]]);
}

/** From f(x, p) = 0 follows dx/dp = −(∂f/∂p) / (∂f/∂x). */
function spreadThroughRoot(node: RootNode, at: number, values: Float64Array, adjoints: Float64Array): void {
  const inputs = bodyInputs(node, values, values[at]);
  const slopes = new Float64Array(inputs.length);
  evaluator(node.body).gradient(inputs, slopes);
  for (let i = 1; i < slopes.length; i++) {
    if (slopes[i] !== 0) adjoints[node.args[i + 1]] -= (adjoints[at] * slopes[i]) / slopes[0];
  }
}

export const argumentValues = (node: Node, values: Float64Array): number[] =>
  argsOf(node).map((arg) => values[arg]);

function spreadThroughLaw(node: LawNode, at: number, values: Float64Array, adjoints: Float64Array): void {
  const slopes = lawSlopes(node.law, argumentValues(node, values), values[at]);
  for (const [k, arg] of node.args.entries()) if (slopes[k]) adjoints[arg] += adjoints[at] * slopes[k];
}

/** Adds a node's adjoint, times each of its slopes, to those of its arguments. */
export function spreadThrough(node: Node, at: number, values: Float64Array, adjoints: Float64Array): void {
  if (node.op === 'root') spreadThroughRoot(node, at, values, adjoints);
  else if (node.op === 'law') spreadThroughLaw(node, at, values, adjoints);
  else if ('args' in node) {
    const [a, b, c] = argumentValues(node, values);
    for (const [k, slope] of operators[node.op].slopes.entries())
      adjoints[node.args[k]] += adjoints[at] * slope(values[at], a, b, c) || 0;
  }
}

function createEvaluator({ nodes }: Program): Evaluator {
  const size = nodes.length;
  const kinds = Int8Array.from(nodes, (node) => IN_LINE.indexOf(node.op));
  const first = Int32Array.from(nodes, (node) => (node.op === 'input' ? node.index : argsOf(node)[0]));
  const second = Int32Array.from(nodes, (node) => argsOf(node)[1]);
  const third = Int32Array.from(nodes, (node) => argsOf(node)[2]);
  const operations = nodes.map((node) => (operators as Record<string, Operator>)[node.op]);
  const values = Float64Array.from(nodes, (node) => (node.op === 'number' ? node.value : 0));
  const adjoints = new Float64Array(size);

  function work(order: Int32Array, inputs: ArrayLike<number>): number {
    for (let k = 0; k < order.length; k++) {
      const i = order[k];
      const kind = kinds[i];
      if (kind === INPUT) values[i] = inputs[first[i]];
      else if (kind === ROOT) values[i] = solve(nodes[i] as RootNode, values);
      else if (kind === LAW)
        values[i] = lawValue((nodes[i] as LawNode).law, argumentValues(nodes[i], values));
      else {
        const a = values[first[i]];
        const b = values[second[i]];
        // biome-ignore format: a table
        switch (kind) {
          case 4: values[i] = a + b; break;
          case 5: values[i] = a - b; break;
          case 6: values[i] = a * b; break;
          case 7: values[i] = a / b; break;
          case 8: values[i] = -a; break;
          case 9: values[i] = Math.min(a, b); break;
          case 10: values[i] = Math.max(a, b); break;
          case 11: values[i] = a < b ? 1 : a >= b ? 0 : Number.NaN; break;
          case 12: values[i] = a <= b ? 1 : a > b ? 0 : Number.NaN; break;
          case 13: values[i] = a ? b : a === 0 ? values[third[i]] : Number.NaN; break;
          case 14: values[i] = a ? b : Number.NaN; break;
          case 15: values[i] = Math.sqrt(a); break;
          default: values[i] = operations[i].value(a, b, values[third[i]]);
        }
      }
    }
    return values[size - 1];
  }

  const all = Int32Array.from(nodes.keys()).filter((i) => kinds[i] !== NUMBER);
  const value = (inputs: ArrayLike<number>): number => work(all, inputs);

  const following: Int32Array[] = [];
  function again(inputs: ArrayLike<number>, changed: number): number {
    if (!following[changed]) {
      const follows: boolean[] = [];
      for (const node of nodes)
        follows.push(node.op === 'input' ? node.index === changed : argsOf(node).some((arg) => follows[arg]));
      following[changed] = all.filter((i) => follows[i]);
    }
    return work(following[changed], inputs);
  }

  function gradient(inputs: ArrayLike<number>, out: Float64Array): number {
    const result = value(inputs);
    out.fill(0);
    adjoints.fill(0);
    adjoints[size - 1] = 1;
    for (let i = size - 1; i >= 0; i--) {
      const adjoint = adjoints[i];
      // Skipping zeros keeps the NaN of a branch that was not taken out of the sum.
      if (adjoint === 0) continue;
      const kind = kinds[i];
      if (kind === INPUT) out[first[i]] += adjoint;
      else if (kind === ROOT) spreadThroughRoot(nodes[i] as RootNode, i, values, adjoints);
      else if (kind === LAW) spreadThroughLaw(nodes[i] as LawNode, i, values, adjoints);
      else if (kind !== NUMBER) {
        const { slopes } = operations[i];
        for (let k = 0; k < slopes.length; k++) {
          const slope = slopes[k](values[i], values[first[i]], values[second[i]], values[third[i]]);
          if (slope !== 0) adjoints[k === 0 ? first[i] : k === 1 ? second[i] : third[i]] += adjoint * slope;
        }
      }
    }
    return result;
  }

  return { value, again, gradient, values };
}

const evaluators = new WeakMap<Program, Evaluator>();

/** The evaluator of a program. It is made once for each program, so asking again is cheap. */
export function evaluator(program: Program): Evaluator {
  let made = evaluators.get(program);
  if (!made) {
    made = createEvaluator(program);
    evaluators.set(program, made);
  }
  return made;
}
