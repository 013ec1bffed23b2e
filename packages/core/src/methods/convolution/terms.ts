import type { Distribution } from '../../distributions/distribution.ts';
import { makeDistribution } from '../../distributions/make.ts';
import { addendsOf } from '../../graph/addends.ts';
import { extract, graphBuilder } from '../../graph/builder.ts';
import { argsOf, type Program } from '../../graph/program.ts';
import type { Variable } from '../../model/problem.ts';
import { hypot } from '../../numerics/elementary.ts';
import { copyInto } from '../exact/specialise.ts';

/** A function of one variable, which the sum holds `count` independent times. */
export interface Term {
  /** Input 0 is the variable. */
  program: Program;
  distribution: Distribution;
  count: number;
}

export interface Sum {
  constant: number;
  terms: Term[];
}

const [NO_VARIABLE, SEVERAL] = [-1, -2];

/** For each node, the one variable that it depends on. */
function ownersOf({ nodes }: Program): number[] {
  const owners: number[] = [];
  for (const node of nodes) {
    const found = argsOf(node)
      .map((arg) => owners[arg])
      .filter((owner) => owner !== NO_VARIABLE);
    if (node.op === 'input') owners.push(node.index);
    else owners.push(found.every((owner) => owner === found[0]) ? (found[0] ?? NO_VARIABLE) : SEVERAL);
  }
  return owners;
}

type Part = readonly [node: number, weight: number];

function programOf({ nodes }: Program, parts: readonly Part[]): Program {
  const builder = graphBuilder();
  const scaled = parts.map(([id, weight]) =>
    builder.apply('mul', [
      builder.number(weight),
      copyInto(builder, extract(nodes, id), () => builder.input(0)),
    ]),
  );
  return builder.program(scaled.reduce((sum, part) => builder.apply('add', [sum, part])));
}

/** g as a constant and one term for each variable, if it is such a sum. Multiples of normals become one. */
export function sumOf(program: Program, variables: readonly Variable[]): Sum | undefined {
  const { nodes } = program;
  const owners = ownersOf(program);
  const groups = new Map<number, Part[]>();
  let constant = 0;
  const literal = (id: number): number | undefined =>
    nodes[id].op === 'number' ? nodes[id].value : undefined;
  for (const [id, weight] of addendsOf(nodes, [[nodes.length - 1, 1]], literal)) {
    const node = nodes[id];
    if (node.op === 'number') constant += weight * node.value;
    else if (owners[id] < 0 || !Number.isFinite(weight)) return undefined;
    else groups.set(owners[id], [...(groups.get(owners[id]) ?? []), [id, weight]]);
  }

  const terms = new Map<string, Term>();
  let sd = 0;
  for (const [index, parts] of groups) {
    const { distribution } = variables[index];
    const { spec } = distribution;
    const [[id, weight]] = parts;
    if (
      parts.length === 1 &&
      nodes[id].op === 'input' &&
      spec.dist === 'normal' &&
      !spec.truncate &&
      !spec.max_of
    ) {
      constant += weight * spec.mean;
      sd = hypot(sd, weight * spec.sd);
      continue;
    }
    const own = programOf(program, parts);
    const key = JSON.stringify([spec, own.nodes.map((node) => ('value' in node ? `${node.value}` : node))]);
    terms.set(key, { program: own, distribution, count: (terms.get(key)?.count ?? 0) + 1 });
  }
  if (sd > 0) {
    const distribution = makeDistribution({ dist: 'normal', mean: 0, sd });
    terms.set('normals', { program: { nodes: [{ op: 'input', index: 0 }] }, distribution, count: 1 });
  }
  return Number.isFinite(constant) && terms.size ? { constant, terms: [...terms.values()] } : undefined;
}
