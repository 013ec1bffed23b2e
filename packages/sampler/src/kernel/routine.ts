import type { Source } from './code/coder.ts';

/**
 * A compiled loop over one block of samples: `(bytes, ...addresses)`. Each call is short, which lets the
 * runtime swap in optimised code: it cannot do that to a WebAssembly function while it runs.
 */
export interface Routine {
  unit: Unit;
  index: number;
}

/** Routines that are compiled together, when one is first run. */
export type Unit = readonly Source[];

/** After `bytes`. */
export const MOST_ARGUMENTS = 8;

export const routines = (unit: Unit): Routine[] => unit.map((_, index) => ({ unit, index }));

/** A routine whose parameters are those of `write`, unless it says otherwise. */
export function routine(
  name: string,
  write: Source['write'],
  { parameters = write.length - 1, width = 4, lanes }: Partial<Source> = {},
): Routine {
  return { unit: [{ name, write, parameters, width, lanes }], index: 0 };
}

/** The least that shows whether a back end works. */
export const PROBE = routine('probe', (c) => c.any(c.floor(-1)));
