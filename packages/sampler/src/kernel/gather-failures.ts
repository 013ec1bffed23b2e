import { type Scalar, split } from './code/coder.ts';
import { overColumn } from './code/idioms.ts';
import { bytesFor, mapColumns } from './columns.ts';
import { heap, reserve } from './heap.ts';
import { routine } from './routine.ts';
import { type BackEnd, calling, type Step, sequence } from './sequence.ts';

const LISTED = reserve(4);

/** Lists the byte offset of each sample that is not safe, one in each 8 bytes. Returns the list's bytes. */
const listFailures = routine('listFailures', (c, bytes, list, g): Scalar => {
  const end = c.int.variable(list);
  overColumn(c, bytes, (offset) => {
    const failed = c.lowWords(c.andNot(8n, c.lt(0, c.load(c.int.add(g, offset)))));
    for (const [lane, step] of split(failed).entries()) {
      c.int.store(end, c.int.add(offset, 8 * lane));
      c.assign(end, c.int.add(end, step));
    }
  });
  const listed = c.int.sub(end, list);
  c.int.store(LISTED, listed);
  return listed;
});

/** It works in place, since a listed sample only ever moves forward. */
const keepListed = routine('keepListed', (c, bytes, column, list) =>
  mapColumns(c, bytes, column, false, (load) => c.gather(c.int.add(c.lowWords(load(list)), column))),
);

/** Moves the failed samples to the front of `g` and of the `columns`, and does `steps` on those alone. */
export function onFailures(
  backEnd: BackEnd,
  g: number,
  columns: readonly number[],
  scratch: number,
  steps: readonly Step[],
): Step {
  /** The lanes that round off the last run. */
  const pad = (column: number, value: number, bytes: number): undefined => {
    const { doubles, words } = heap();
    doubles.fill(value, (column + words[LISTED / 4]) / 8, (column + bytes) / 8);
  };
  const rest = sequence([
    ...[g, ...columns].map((column) => calling(keepListed, column, scratch)),
    { after: (bytes) => pad(g, 1, bytes) },
    ...steps,
  ]);
  function after(): undefined {
    const kept = bytesFor(heap().words[LISTED / 4] / 8);
    pad(scratch, 0, kept);
    rest(backEnd, kept);
  }
  return { ...calling(listFailures, scratch, g), after };
}
