import { type Scalar, split } from './code/coder.ts';
import { overColumn } from './code/idioms.ts';
import { bytesFor, mapColumns } from './columns.ts';
import { heap } from './heap.ts';
import { routine } from './routine.ts';

/** Lists the byte offset of each sample that is not safe, one in each 8 bytes. Returns the end of the list. */
const listFailures = routine('listFailures', (c, bytes, list, g): Scalar => {
  const end = c.int.variable(list);
  overColumn(c, bytes, (offset) => {
    const failed = c.lowWords(c.andNot(8n, c.lt(0, c.load(c.int.add(g, offset)))));
    for (const [lane, step] of split(failed).entries()) {
      c.int.store(end, c.int.add(offset, 8 * lane));
      c.assign(end, c.int.add(end, step));
    }
  });
  return end;
});

/** It works in place, since a listed sample only ever moves forward. */
const keepListed = routine(
  'keepListed',
  (c, bytes, column, list): Scalar =>
    mapColumns(c, bytes, column, false, (load) => c.gather(c.int.add(c.lowWords(load(list)), column))),
);

/** Moves the failed samples to the front of `g` and of the `columns`. Gives the bytes that they cover. */
export function gatherFailures(
  bytes: number,
  g: number,
  columns: readonly number[],
  scratch: number,
): number {
  const { doubles } = heap();
  const failures = (listFailures()(bytes, scratch, g) - scratch) / 8;
  const kept = bytesFor(failures);
  doubles.fill(0, scratch / 8 + failures, (scratch + kept) / 8);
  for (const column of [g, ...columns]) keepListed()(kept, column, scratch);
  doubles.fill(1, g / 8 + failures, (g + kept) / 8);
  return kept;
}
