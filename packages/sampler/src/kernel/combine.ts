import { overColumn } from './code/idioms.ts';
import { heap } from './heap.ts';
import { routine } from './routine.ts';
import { calling, type Step } from './sequence.ts';

/** A constant plus multiples of columns, as it lies in the heap: one entry of 16 bytes for each. */
export interface Combination {
  start: number;
  end: number;
}

const ENTRY_BYTES = 16;

/** The most that a combination of so many columns takes. */
export const combinationBytes = (columns: number): number => ENTRY_BYTES * (1 + columns);

/** Writes a combination at `start`. Columns with a factor of 0 are left out. */
export function placeCombination(
  start: number,
  constant: number,
  factors: readonly number[],
  columnOf: (index: number) => number,
): Combination {
  const { doubles, words } = heap();
  doubles[start / 8] = constant;
  let end = start + ENTRY_BYTES;
  for (let index = 0; index < factors.length; index++) {
    if (factors[index] === 0) continue;
    doubles[end / 8] = factors[index];
    words[end / 4 + 2] = columnOf(index);
    end += ENTRY_BYTES;
  }
  return { start, end };
}

const combineRoutine = routine('combine', (c, bytes, out, start, end): undefined => {
  overColumn(c, bytes, (offset) => {
    const sum = c.variable(c.loadSplat(start), c.width);
    const entry = c.int.add(start, ENTRY_BYTES);
    c.when(c.int.lt(entry, end), () =>
      c.repeat(() => {
        const column = c.load(c.int.add(c.int.load(entry, 8), offset));
        c.assign(sum, c.add(sum, c.mul(column, c.loadSplat(entry))));
        c.assign(entry, c.int.add(entry, ENTRY_BYTES));
        return c.int.lt(entry, end);
      }),
    );
    c.store(c.int.add(out, offset), sum);
  });
});

export const combining = ({ start, end }: Combination, out: number): Step =>
  calling(combineRoutine, out, start, end);
