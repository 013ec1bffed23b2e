import { type Coder, RUN, type Scalar, type Vector } from './code/coder.ts';
import { fold, overColumn } from './code/idioms.ts';
import { heap } from './heap.ts';
import { type Routine, routine } from './routine.ts';

/** The bytes that routines cover for `count` samples. */
export const bytesFor = (count: number): number => 8 * RUN * Math.ceil(count / RUN);

/** A function of each sample's values, which runs over columns. */
export interface ColumnFunction {
  name: string;
  width?: number;
  write(c: Coder, ...args: Vector[]): Vector;
  /** Where this is given, `write` may leave a rare case as NaN, for this to supply. */
  fallback?(x: number): number;
}

/** Writes a loop that stores `value` in the column `out`. If it `watches`, the result is 0 unless one was NaN. */
export function mapColumns(
  c: Coder,
  bytes: Scalar,
  out: Scalar,
  watches: boolean,
  value: (load: (column: Scalar) => Vector) => Vector,
): Scalar | undefined {
  const gaps = c.variable(0);
  overColumn(c, bytes, (offset) => {
    const result = value((column) => c.load(c.int.add(column, offset)));
    c.store(c.int.add(out, offset), result);
    if (watches) c.assign(gaps, c.or(gaps, fold(c.ne(result, result), c.or)));
  });
  return watches ? c.any(gaps) : undefined;
}

const variants = new Map<string, Routine>();

/**
 * The routine `(bytes, out, ...args)` of a function. An argument is the address of a column, or of
 * one double where `shared` says so. With a fallback, it returns other than 0 if it left any NaN.
 */
export function columnRoutine(
  { name, width, write, fallback }: ColumnFunction,
  shared: readonly boolean[],
): Routine {
  const key = `${name}_${shared.map(Number).join('')}`;
  const loop = (c: Coder, bytes: Scalar, out: Scalar, ...args: Scalar[]): Scalar | undefined => {
    const splats = args.map((address, i) => (shared[i] ? c.loadSplat(address) : undefined));
    return mapColumns(c, bytes, out, fallback !== undefined, (load) =>
      write(c, ...args.map((address, i) => splats[i] ?? load(address))),
    );
  };
  const made = variants.get(key) ?? routine(key, loop, { width, parameters: 2 + shared.length });
  variants.set(key, made);
  return made;
}

/** Replaces each NaN in the column `out` by `valueAt` of the column `input`. */
export function fillGaps(
  bytes: number,
  out: number,
  input: number,
  valueAt: (x: number) => number,
): undefined {
  const { doubles } = heap();
  for (let i = 0; i < bytes / 8; i++) {
    if (Number.isNaN(doubles[out / 8 + i])) doubles[out / 8 + i] = valueAt(doubles[input / 8 + i]);
  }
}
