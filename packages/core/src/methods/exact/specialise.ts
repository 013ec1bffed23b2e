import { TOTAL } from '../../graph/addends.ts';
import { type GraphBuilder, graphBuilder } from '../../graph/builder.ts';
import { evaluator } from '../../graph/evaluate.ts';
import { argsOf, type Program } from '../../graph/program.ts';
import { fixedValue, type Problem } from '../../model/problem.ts';

/** Copies a program into `builder`, with `input` in place of its inputs. Returns the node of its result. */
export function copyInto(
  builder: GraphBuilder,
  { nodes }: Program,
  input: (index: number) => number,
): number {
  const copies: number[] = [];
  // 0 times one of these is 0.
  const total = new Set<number>();
  const literal = (id: number): number | undefined => {
    const node = builder.nodes[id];
    return node.op === 'number' ? node.value : undefined;
  };
  for (const node of nodes) {
    const args = argsOf(node).map((arg) => copies[arg]);
    const allTotal = args.every((arg) => total.has(arg));
    let id: number;
    if (node.op === 'number') id = builder.number(node.value);
    else if (node.op === 'input') id = input(node.index);
    else if (node.op === 'mul' && allTotal && args.some((arg) => literal(arg) === 0)) id = builder.number(0);
    else if (node.op !== 'root' && node.op !== 'law') id = builder.apply(node.op, args, node.note);
    else {
      id = node.op === 'root' ? builder.root(node.body, args) : builder.law(node.law, args);
      if (args.every((arg) => literal(arg) !== undefined))
        id = builder.number(evaluator(builder.program(id)).value([]));
    }
    const value = literal(id);
    if (value === undefined ? allTotal && TOTAL.has(node.op) : Number.isFinite(value)) total.add(id);
    copies.push(id);
  }
  return copies[nodes.length - 1];
}

/** The limit state with the constants' values folded in. Its inputs are the variables that still matter. */
export function specialise(
  problem: Pick<Problem, 'variables' | 'constants' | 'limitState'>,
  program = problem.limitState,
): Program {
  const builder = graphBuilder();
  function input(index: number): number {
    const value = fixedValue(problem, index);
    return value === undefined ? builder.input(index) : builder.number(value);
  }
  return builder.program(copyInto(builder, program, input));
}
