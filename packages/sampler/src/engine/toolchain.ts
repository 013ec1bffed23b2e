import type { Fault } from '@betaproof/core';
import type { Library } from '../kernel/c/tape.ts';
import type { Unit } from '../kernel/routine.ts';

export type Lack = Pick<Fault, 'reason' | 'mend'>;

/** What a platform with a C compiler offers. A module is C text, and a binary is what it compiles to. */
export interface Toolchain {
  print(unit: Unit): string;
  cached(module: string): Uint8Array | undefined;
  /** From the cache, or else by the compiler. It throws if that fails. */
  buildNow(module: string): Uint8Array;
  /** The same in the background. Undefined if it fails. */
  build(module: string): Promise<Uint8Array | undefined>;
  /** Undefined once this thread has loaded its share. It throws if the system will not load it. */
  load(binary: Uint8Array, routines: number): Library | undefined;
  /** Says so if there is no compiler. */
  lack(): Lack | undefined;
}
