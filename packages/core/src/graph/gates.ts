import { type GraphBuilder, neededBy } from './builder.ts';
import { argsOf, type Program } from './program.ts';
import { type InputFacts, signsOf } from './signs.ts';

/** A `min` (series) or a `max` (parallel) of parts. A part is another gate, or the program of one margin. */
export interface Gate<Leaf = Program> {
  kind: 'series' | 'parallel';
  parts: { name: string; part: Gate<Leaf> | Leaf }[];
}

export const isGate = <Leaf>(part: Gate<Leaf> | Leaf): part is Gate<Leaf> =>
  typeof part === 'object' && part !== null && 'parts' in part;

/** The arguments of each `min` and `max` that a model's author wrote, by the node of its result. */
export type Extremes = ReadonlyMap<number, readonly { text: string; node: number }[]>;

/** A gate over nodes of the graph, with its count of margins and its depth. */
type Opened = Gate<number> & { size: number; depth: number };
type Part = Opened | number;

/** Beyond these a formula is left whole. `pairs` is for two gates in one sum, whose margins multiply. */
const MOST = { margins: 20_000, pairs: 256, depth: 100, operations: 100_000 };
const TRANSPARENT = new Set(['add', 'sub', 'mul', 'div', 'neg']);

// Kept beside a program and not in it, so that it stays plain data.
const finders = new WeakMap<Program, (facts: InputFacts) => Gate | undefined>();

/**
 * A program as nested series and parallel systems, if it is one. Sums, signs and factors of known sign
 * are moved inside: 2·min(a, b) − s is min(2a − s, 2b − s), and −max(a, b) is min(−a, −b).
 */
export const gateOf = (program: Program, facts: InputFacts): Gate | undefined =>
  finders.get(program)?.(facts);

/** Lets `gateOf` give this for a program that has no `min` or `max` of its author's. */
export const withGate = (program: Program, gate: Gate | undefined): unknown =>
  finders.set(program, () => gate);

const sizeOf = (part: Part): number => (typeof part === 'number' ? 1 : part.size);

function opened(kind: Gate['kind'], parts: { name: string; part: Part }[]): Opened {
  const size = parts.reduce((sum, { part }) => sum + sizeOf(part), 0);
  const depth = parts.reduce(
    (most, { part }) => Math.max(most, typeof part === 'number' ? 0 : part.depth),
    0,
  );
  return { kind, parts, size, depth: depth + 1 };
}

/** `change` applied to each margin. One that falls turns series into parallel. */
function mapped(part: Part, rises: boolean, change: (margin: number) => Part): Part {
  if (typeof part === 'number') return change(part);
  return opened(
    (part.kind === 'series') === rises ? 'series' : 'parallel',
    part.parts.map(({ name, part: inner }) => ({ name, part: mapped(inner as Part, rises, change) })),
  );
}

/** Merges gates into one of their own kind, so that a long chain of `define`s is no deep one. */
function flattened(part: Part): Part {
  if (typeof part === 'number') return part;
  const parts = part.parts.flatMap((entry) =>
    isGate(entry.part) && entry.part.kind === part.kind ? entry.part.parts : [entry],
  );
  return opened(part.kind, parts as Parameters<typeof opened>[1]);
}

/** Lets `gateOf` find the systems in `program`, which is the node `result` of `graph`. */
export function noteGates(program: Program, graph: GraphBuilder, result: number, extremes: Extremes): void {
  if (!extremes.size) return;
  const { nodes } = graph;
  // Only what leads to the result through sums and products can be a gate of it.
  const reached = new Set([result]);
  for (const id of reached) {
    const inner = extremes.get(id)?.map(({ node }) => node);
    for (const arg of inner ?? (TRANSPARENT.has(nodes[id].op) ? argsOf(nodes[id]) : [])) reached.add(arg);
  }
  const candidates = [...reached].sort((a, b) => a - b);
  if (!candidates.some((id) => extremes.has(id))) return;
  const order = neededBy(nodes, result);
  const programs = new Map<number, Program>();

  function withPrograms(part: Gate<number> | number): Gate | Program {
    if (isGate(part)) {
      const parts = part.parts.map(({ name, part: inner }) => ({ name, part: withPrograms(inner) }));
      return { kind: part.kind, parts };
    }
    if (!programs.has(part)) programs.set(part, graph.program(part));
    return programs.get(part) as Program;
  }

  finders.set(program, (facts) => {
    const { values, signs } = signsOf(graph, order, facts);
    const gates = new Map<number, Opened>();
    const partAt = (id: number): Part => gates.get(id) ?? id;
    let operations = 0;

    function open(id: number): Part {
      const node = nodes[id];
      const written = extremes.get(id);
      if (written) {
        const parts = written.map(({ text, node: arg }) => ({ name: text, part: flattened(partAt(arg)) }));
        return opened(node.op === 'min' ? 'series' : 'parallel', parts);
      }
      const args = argsOf(node);
      if (!TRANSPARENT.has(node.op) || !args.some((arg) => gates.has(arg))) return id;
      const op = node.op as 'add' | 'sub' | 'mul' | 'div' | 'neg';
      const [a, b] = args.map(partAt);
      operations += sizeOf(a) * sizeOf(b ?? id);
      if (operations > MOST.operations) return id;
      if (op === 'neg') return mapped(a, false, (x) => graph.apply(op, [x]));
      if (op === 'add' || op === 'sub') {
        if (isGate(a) && isGate(b) && sizeOf(a) * sizeOf(b) > MOST.pairs) return id;
        return mapped(a, true, (x) => mapped(b, op === 'add', (y) => graph.apply(op, [x, y])));
      }
      const [first, second] = args.map((arg) => signs.get(arg) as number);
      if (isGate(a) && second) return mapped(a, second > 0, (x) => graph.apply(op, [x, args[1]]));
      if (op === 'mul' && first) return mapped(b, first > 0, (y) => graph.apply(op, [args[0], y]));
      return id;
    }

    for (const id of candidates) {
      const part = values.has(id) ? id : open(id);
      if (typeof part !== 'number' && part.size <= MOST.margins && part.depth <= MOST.depth)
        gates.set(id, part);
    }
    const top = gates.get(result);
    return top && (withPrograms(top) as Gate);
  });
}
