/**
 * The one memory that all engines of a thread share. Its start holds what never moves: the generator
 * and the functions' tables. The rest is a workspace for whichever engine is running.
 */

const PAGE = 65_536;
const CACHE_LINE = 64;

export const WORKSPACE = 8 * PAGE;
/** 1 GB. Where address space is short, a memory sets this much aside, and 4 GB if it has no maximum. */
const MOST_PAGES = 2 ** 14;

export interface Heap {
  readonly memory: WebAssembly.Memory;
  /** Growth replaces the views, so do not keep them across `growTo`. */
  buffer: ArrayBuffer;
  doubles: Float64Array;
  words: Int32Array;
}

/** Remembers the result of `make`, which runs at the first call. */
export function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

const viewsOf = ({ buffer }: WebAssembly.Memory): Omit<Heap, 'memory'> => ({
  buffer,
  doubles: new Float64Array(buffer),
  words: new Int32Array(buffer),
});

export const heap = lazy((): Heap => {
  const memory = new WebAssembly.Memory({ initial: WORKSPACE / PAGE + 4, maximum: MOST_PAGES });
  return { memory, ...viewsOf(memory) };
});

export function growTo(end: number): void {
  const { memory, doubles } = heap();
  if (end <= doubles.byteLength) return;
  memory.grow(Math.ceil((end - doubles.byteLength) / PAGE));
  Object.assign(heap(), viewsOf(memory));
}

export const aligned = (address: number): number => Math.ceil(address / CACHE_LINE) * CACHE_LINE;

let reserved = 0;

/**
 * The address of `bytes` that stay in place for good. Reserve them as a module loads, and not at their first
 * use: a routine's code then has the same addresses in every run, and is compiled only once.
 */
export function reserve(bytes: number): number {
  const address = reserved;
  reserved = aligned(address + bytes);
  if (reserved > WORKSPACE) throw new Error("The kernel's tables have outgrown their space.");
  return address;
}

/** Reserves room for a table of `length` doubles. The function gives its address, and fills it the first time. */
export function table(length: number, values: () => ArrayLike<number>): () => number {
  const address = reserve(8 * length);
  return lazy(() => {
    heap().doubles.set(values(), address / 8);
    return address;
  });
}
