import {
  argumentValues,
  type DistributionSpec,
  evaluator,
  type Law,
  lawValue,
  type Node,
  type Program,
  specOfLaw,
} from '@betaproof/core';
import { heap } from '../heap.ts';
import { mapThrough, type PlacedTable } from '../quantile-table.ts';
import { calling } from '../sequence.ts';
import { countTerms, searchCounts } from './counts.ts';
import type { KernelLanes } from './lanes.ts';
import { type Schedule, type Term, written } from './schedule.ts';

/**
 * Schedules a law whose parameters differ from sample to sample. The interpreter works it out one sample
 * at a time, apart from the counts that a search settles.
 */
export function scheduleLaw(schedule: Schedule, lanes: KernelLanes, law: Law, args: readonly Term[]): Term {
  const searched = countTerms(lanes, law, args)?.map(schedule.column);
  const result = written();
  schedule.call({
    reads: [...args, ...(searched ?? [])],
    writes: [result],
    bind(addressOf) {
      const [out, ...starts] = [result, ...args].map((term) => addressOf(term) / 8);
      const columns = searched?.map(addressOf);
      const values = args.map(() => 0);
      const after = (bytes: number): undefined => {
        const { doubles } = heap();
        for (let i = 0; i < bytes / 8; i++) {
          if (columns && !Number.isNaN(doubles[out + i])) continue;
          for (let k = 0; k < args.length; k++)
            values[k] = doubles[starts[k] + (args[k].kind === 'shared' ? 0 : i)];
          doubles[out + i] = lawValue(law, values);
        }
      };
      return { ...(columns && calling(searchCounts, 8 * out, ...columns)), after };
    },
  });
  return result;
}

/** Schedules a look-up in the problem's table with this index. */
export function scheduleTable(schedule: Schedule, index: number, z: Term): Term {
  const [result, column] = [written(), schedule.column(z)];
  schedule.call({
    reads: [column],
    writes: [result],
    bind(addressOf, { tables }) {
      const [out, at] = [result, column].map(addressOf);
      return mapThrough(tables[index] as PlacedTable, out, at);
    },
  });
  return result;
}

/** The nodes of a program whose laws have fixed parameters. Their tables come after those of the variables. */
export const tabulatedLaws = ({ nodes }: Program): number[] =>
  [...nodes.keys()].filter((id) => {
    const node = nodes[id];
    return node.op === 'law' && node.law.kind === 'quantile' && !node.law.random.length;
  });

/** The distribution of each of those, for these inputs. Inputs that vary may be anything. */
export function specsOfLaws(program: Program, inputs: readonly number[]): DistributionSpec[] {
  const { value, values } = evaluator(program);
  const ids = tabulatedLaws(program);
  if (ids.length) value(inputs);
  return ids.map((id) => {
    const node = program.nodes[id] as Extract<Node, { op: 'law' }>;
    return specOfLaw(node.law, argumentValues(node, values));
  });
}
