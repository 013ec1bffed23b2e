// A minimum, an `if` or a comparison can hide a part of g at every point that is tried, as one mode hides another.
// The formula still shows that part, and which way it bears on g.

import { extract } from '../graph/builder.ts';
import { evaluator, spreadThrough } from '../graph/evaluate.ts';
import { argsOf, type Node, type Program } from '../graph/program.ts';

/** g is lower where this is. */
export interface HiddenPart {
  program: Program;
  /** Whether it can bring g down by itself, only with others, or where it is chosen. */
  acts: 'alone' | 'jointly' | 'chosen';
  /** It is a comparison: of time alone, whose truth it gives, or with variables in it, whose gap it gives. */
  test?: 'fixed' | 'random';
}

const isComparison = ({ op }: Node): boolean => ['lt', 'le', 'eq', 'ne'].includes(op);
const isExtreme = ({ op }: Node): boolean => op === 'min' || op === 'max';
const isTruth = (node: Node): boolean => isComparison(node) || node.op === 'and' || node.op === 'or';

/** The slopes that a switch would have if each argument had its say. Undefined for other nodes. */
function openSlopes(nodes: readonly Node[], id: number, values: Float64Array): number[] | undefined {
  const { op } = nodes[id];
  const args = argsOf(nodes[id]);
  if (['min', 'max', 'and', 'or', 'floor', 'ceil', 'sign'].includes(op)) return [1, 1];
  if (op === 'lt' || op === 'le') return [-1, 1];
  if (op === 'eq' || op === 'ne')
    return [isTruth(nodes[args[0]]) && !values[args[1]] ? (op === 'eq' ? -1 : 1) : 0, 0];
  if (op === 'if') return [values[args[1]] - values[args[2]], 1, 1];
  if (op !== 'mul') return undefined;
  return [args[1], args[0]].map((other) => values[other] || Number(isTruth(nodes[other])));
}

/** For each node, the signs of its effect on g at the points. */
function effectsOf(program: Program, points: readonly Float64Array[]): Set<number>[] {
  const { nodes } = program;
  const { value, values } = evaluator(program);
  const signs = nodes.map(() => new Set<number>());
  for (const inputs of points) {
    value(inputs);
    const effects = new Float64Array(nodes.length);
    effects[nodes.length - 1] = 1;
    for (let id = nodes.length - 1; id >= 0; id--) {
      if (!effects[id]) continue;
      signs[id].add(Math.sign(effects[id]));
      const slopes = openSlopes(nodes, id, values);
      if (!slopes) spreadThrough(nodes[id], id, values, effects);
      else for (const [k, arg] of argsOf(nodes[id]).entries()) effects[arg] += effects[id] * slopes[k] || 0;
    }
  }
  return signs;
}

function dependents({ nodes }: Program, isSource: (input: number) => boolean): boolean[] {
  const depends: boolean[] = [];
  for (const node of nodes)
    depends.push(node.op === 'input' ? isSource(node.index) : argsOf(node).some((arg) => depends[arg]));
  return depends;
}

/** The parts that change with one input. The first `variables` inputs are random. */
export function hiddenParts(
  program: Program,
  input: number,
  variables: number,
  points: readonly Float64Array[],
): HiddenPart[] {
  const { nodes } = program;
  const follows = dependents(program, (index) => index === input);
  const isRandom = dependents(program, (index) => index < variables);
  let effects: Set<number>[] | undefined;
  const parts: HiddenPart[] = [];
  const signed = (sign: number, id: number, list: readonly Node[] = nodes): Program =>
    sign > 0 ? extract(list, id) : extract([...list, { op: 'neg', args: [id] }], list.length);

  const reached = new Set([nodes.length - 1]);
  for (let id = nodes.length - 1; id >= 0; id--) {
    if (!reached.has(id) || !follows[id]) continue;
    const node = nodes[id];
    let args = argsOf(node);
    // A guard is no part of g, and a formula in pieces along this input shows each piece as the input is scanned.
    const isPiecewise =
      node.op === 'if' &&
      isComparison(nodes[args[0]]) &&
      follows[args[0]] &&
      (follows[args[1]] || follows[args[2]] || !isRandom[args[0]]);
    if (node.op === 'require' || isPiecewise) args = args.slice(1);
    for (const arg of args) reached.add(arg);

    const isTest = isComparison(node) && !isTruth(nodes[args[0]]);
    if (!isExtreme(node) && !isTest && (node.op !== 'if' || isPiecewise)) continue;
    effects ??= effectsOf(program, points);
    const isTwoSided = isTest && (!isRandom[id] || node.op === 'eq' || node.op === 'ne');
    for (const sign of isTwoSided && effects[id].size ? [1, -1] : effects[id]) {
      if (isTest && !isRandom[id]) parts.push({ program: signed(sign, id), acts: 'chosen', test: 'fixed' });
      else if (isTest) {
        const gap: Node = { op: 'sub', args: [args[1], args[0]] };
        parts.push({ program: signed(sign, nodes.length, [...nodes, gap]), acts: 'jointly', test: 'random' });
      } else {
        const acts = !isExtreme(node) ? 'chosen' : (node.op === 'min') === sign > 0 ? 'alone' : 'jointly';
        for (const arg of isExtreme(node) ? args : args.slice(1))
          if (follows[arg] && nodes[arg].op !== node.op) parts.push({ program: signed(sign, arg), acts });
      }
    }
  }
  return parts;
}
