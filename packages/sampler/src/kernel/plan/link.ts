import type { Coder, Scalar, Source, Vector } from '../code/coder.ts';
import { overColumn } from '../code/idioms.ts';
import { aligned, WORKSPACE } from '../heap.ts';
import { routines } from '../routine.ts';
import type { Step } from '../sequence.ts';
import type { Fused, ProblemData, Schedule, Stage, Term } from './schedule.ts';

/** A schedule with its places in the workspace and its code. */
export interface Linked {
  /** The address of the shared values. */
  shared: number;
  /** The addresses of the outputs' columns. */
  outputs: readonly number[];
  /** The first free address after it. */
  end: number;
  /** One for each stage. */
  steps(data: ProblemData): Step[];
}

/** Columns start the workspace, with the sources first. */
export const columnAddress = (block: number, column: number): number => WORKSPACE + 8 * block * column;

/** Gives a column to each term that outlives its stage. A column is used again after its last reader. */
function assignColumns(stages: readonly Stage[], outputs: readonly Term[], first: number): Map<Term, number> {
  const lastReader = new Map<Term, number>();
  stages.forEach(({ reads }, index) => {
    for (const term of reads) lastReader.set(term, index);
  });
  for (const term of outputs) lastReader.set(term, stages.length);

  const columns = new Map<Term, number>();
  const free: number[] = [];
  let next = first;
  stages.forEach(({ reads, writes }, index) => {
    for (const term of writes) {
      if (term.kind === 'written' || lastReader.has(term)) columns.set(term, free.pop() ?? next++);
    }
    for (const term of new Set(reads)) {
      const column = columns.get(term);
      if (column !== undefined && lastReader.get(term) === index) free.push(column);
    }
  });
  return columns;
}

function writeFused(
  name: string,
  { writes }: Fused,
  addressOf: (term: Term) => number,
  isStored: (term: Term) => boolean,
): Source {
  const write = (c: Coder, bytes: Scalar): undefined => {
    overColumn(c, bytes, (offset) => {
      const registers = new Map<Term, Vector>();
      const fetch = (term: Term): Vector => {
        if (term.kind === 'shared') return c.loadSplat(addressOf(term));
        const value = registers.get(term) ?? c.load(offset, addressOf(term));
        registers.set(term, value);
        return value;
      };
      for (const term of writes) {
        const value = term.write(c, ...term.args.map(fetch));
        registers.set(term, value);
        if (isStored(term)) c.store(offset, value, addressOf(term));
      }
    });
  };
  return { name, parameters: 1, width: 2, write };
}

/** Compiles a schedule for blocks of `block` samples, after `sources` columns of draws. */
export function link(schedule: Schedule, results: readonly Term[], block: number, sources: number): Linked {
  const outputs = results.map(schedule.column);
  schedule.flush();
  const { stages, literals } = schedule;
  const columns = assignColumns(stages, outputs, sources);
  const shared = columnAddress(block, sources + new Set(columns.values()).size);

  function addressOf(term: Term): number {
    if (term.kind === 'shared') return shared + 8 * term.slot;
    return columnAddress(block, term.kind === 'source' ? term.column : (columns.get(term) as number));
  }

  const code = stages.flatMap((stage, index) =>
    'bind' in stage ? [] : writeFused(`stage${index}`, stage, addressOf, (term) => columns.has(term)),
  );
  const loops = routines(code);

  return {
    shared,
    outputs: outputs.map(addressOf),
    end: aligned(shared + 8 * literals.length),
    steps(data): Step[] {
      let fused = 0;
      return stages.map((stage) =>
        'bind' in stage ? stage.bind(addressOf, data) : { routine: loops[fused++] },
      );
    },
  };
}
