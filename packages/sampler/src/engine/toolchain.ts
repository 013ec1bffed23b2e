import type { Source } from '../kernel/code/coder.ts';
import type { Loop } from '../kernel/routine.ts';

/** What a platform with a C compiler offers. A module is C text, and a library is what it compiles to. */
export interface Toolchain {
  print(sources: readonly Source[]): string;
  cached(module: string): Uint8Array | undefined;
  /** From the cache, or else by the compiler. It throws if that fails. */
  buildNow(module: string): Uint8Array;
  /** The same in the background. Undefined if it fails. */
  build(module: string): Promise<Uint8Array | undefined>;
  /** It throws if the system will not load it. */
  load(library: Uint8Array, count: number): Loop[];
  /** Says so if there is no compiler. */
  lack(): { reason: string; mend: string } | undefined;
}
