import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { heap } from '../kernel/heap.ts';
import type { Loop } from '../kernel/routine.ts';
import { discard, scratchFile } from './cache.ts';

/** See `kernel/c/print.ts`. */
interface Module {
  bind(memory: ArrayBuffer): void;
  call(): void;
}

/** A library is never unloaded, and a process can map only so many. */
const MOST_LOADED = 2000;
let loaded = 0;

/** From a copy of its own: each thread then has its own pointer to a memory, and no one can change the file. */
function open(library: Uint8Array, folder?: string): Module {
  const copy = scratchFile(folder);
  try {
    writeFileSync(copy, library, { mode: 0o700 });
    const module = { exports: {} as Module };
    process.dlopen(module, copy);
    return module.exports;
  } catch (error) {
    // Either disk may be full, or forbid running what lies on it.
    if (folder) throw error;
    return open(library, tmpdir());
  } finally {
    discard(copy);
  }
}

/** The first `count` routines of a library, working on this thread's memory. */
export function loopsOf(library: Uint8Array, count: number): Loop[] {
  if (++loaded > MOST_LOADED) throw new Error('Too many libraries are loaded.');
  const { bind, call } = open(library);
  let bound: Int32Array | undefined;
  return Array.from(
    { length: count },
    (_, index) =>
      (a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0) => {
        const { words, memory } = heap();
        // A memory may move when it grows.
        if (words !== bound) bind(memory.buffer);
        bound = words;
        words[0] = index;
        words[1] = a;
        words[2] = b;
        words[3] = c;
        words[4] = d;
        words[5] = e;
        words[6] = f;
        words[7] = g;
        words[8] = h;
        call();
        return words[0];
      },
  );
}
