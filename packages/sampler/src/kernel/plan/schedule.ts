import type { Coder, Vector } from '../code/coder.ts';
import type { Combination } from '../combine.ts';
import type { PlacedTable } from '../quantile-table.ts';
import type { Step } from '../sequence.ts';

/** A value in the kernel. */
export type Term =
  /** A column that the engine fills: a variable's draws. */
  | { kind: 'source'; column: number }
  /** One double for all samples, which is data to the compiled code. */
  | { kind: 'shared'; slot: number; literal?: number }
  | Inline
  /** A column that a routine writes. */
  | { kind: 'written' };

/** A few instructions. Neighbouring ones fuse into one loop, and pass their values in registers. */
export interface Inline {
  kind: 'inline';
  args: readonly Term[];
  write(c: Coder, ...args: Vector[]): Vector;
}

/** What differs between problems of one structure, beyond their shared values. Both go by variable. */
export interface ProblemData {
  tables: readonly (PlacedTable | undefined)[];
  rows: readonly (Combination | undefined)[];
}

export interface Call {
  reads: readonly Term[];
  writes: readonly Term[];
  bind(addressOf: (term: Term) => number, data: ProblemData): Step;
}

export interface Fused {
  reads: readonly Term[];
  /** Only those that a later stage reads are stored. */
  writes: readonly Inline[];
}

export type Stage = Call | Fused;

/** Puts a graph in order, as loops over a block. */
export interface Schedule {
  readonly stages: readonly Stage[];
  /** The shared values, as far as they are known at compile time. */
  readonly literals: readonly number[];
  shared(literal?: number): Term & { kind: 'shared' };
  inline(write: Inline['write'], ...args: Term[]): Term;
  /** The term in a column, for a routine that reads nothing else. */
  column(term: Term): Term;
  call(call: Call): void;
  /** Ends the fused loop that is open. */
  flush(): void;
}

export const written = (): Term => ({ kind: 'written' });

/** Short loops keep the optimiser's time linear in the size of a formula, and their values in registers. */
const MOST_FUSED = 64;

export function createSchedule(): Schedule {
  const stages: Stage[] = [];
  const literals: number[] = [];
  let open = new Set<Term>();

  function flush(): void {
    const writes = [...open] as Inline[];
    const reads = new Set(writes.flatMap(({ args }) => args.filter((arg) => !open.has(arg))));
    if (writes.length) stages.push({ reads: [...reads], writes });
    open = new Set();
  }

  function inline(write: Inline['write'], ...args: Term[]): Term {
    if (open.size === MOST_FUSED) flush();
    const term: Inline = { kind: 'inline', args, write };
    open.add(term);
    return term;
  }

  return {
    stages,
    literals,
    inline,
    flush,
    shared: (literal) => ({ kind: 'shared', slot: literals.push(literal ?? Number.NaN) - 1, literal }),
    column: (term) => (term.kind === 'shared' ? inline((_c, value) => value, term) : term),
    call(call): void {
      // A call that needs nothing from the open loop goes ahead of it, so the loop can grow on.
      if (call.reads.some((term) => open.has(term))) flush();
      stages.push(call);
    },
  };
}
