import type { Source } from './code/coder.ts';
import { heap } from './heap.ts';
import { encodeModule } from './wasm/encode.ts';

/**
 * A compiled loop over one block of samples. Each call is short, which lets the runtime swap in
 * optimised code: it cannot do that to a WebAssembly function while it runs.
 */
export type Loop = (...addresses: number[]) => number;

/** Gives the loop to call now. All of a routine's loops work on the same memory, to the same bits. */
export type Routine = () => Loop;

/** Routines that are compiled together, when one is first asked for. */
export interface Unit {
  readonly sources: readonly Source[];
  portable?: readonly Loop[];
  native?: readonly Loop[];
}

/** Chooses a unit's loops. */
export type BackEnd = (unit: Unit) => readonly Loop[];

function instantiate(sources: readonly Source[]): Loop[] {
  const module = new WebAssembly.Module(encodeModule(sources));
  const { exports } = new WebAssembly.Instance(module, { kernel: { memory: heap().memory } });
  return sources.map(({ name }) => exports[name] as Loop);
}

export const webAssembly: BackEnd = (unit) => (unit.portable ??= instantiate(unit.sources));

let backEnd = webAssembly;

/** For all routines of this thread, until the next call. */
export function useBackEnd(next: BackEnd): void {
  backEnd = next;
}

export function routines(sources: readonly Source[]): Routine[] {
  const unit: Unit = { sources, portable: undefined, native: undefined };
  return sources.map((_, index) => () => backEnd(unit)[index]);
}

/** A routine whose parameters are those of `write`, unless it says otherwise. */
export function routine(
  name: string,
  write: Source['write'],
  { parameters = write.length - 1, width = 4, lanes }: Partial<Source> = {},
): Routine {
  return routines([{ name, write, parameters, width, lanes }])[0];
}

/** The least that shows whether a back end works. */
export const PROBE: Source = { name: 'probe', parameters: 0, width: 1, write: (c) => c.any(c.floor(-1)) };
