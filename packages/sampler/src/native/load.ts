import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import type { Exports, Library } from '../kernel/c/tape.ts';
import { discard, scratchFile } from './cache.ts';

/** A library is never unloaded, and a process can map only so many. */
const MOST_LOADED = 2000;
let loaded = 0;

/** From a copy of its own: a file that changed while it was loaded would crash the process. */
function open(binary: Uint8Array, folder?: string): Exports {
  const copy = scratchFile(folder);
  try {
    writeFileSync(copy, binary, { mode: 0o700 });
    const module = { exports: {} as Exports };
    process.dlopen(module, copy);
    return module.exports;
  } catch (error) {
    // Either disk may be full, or forbid running what lies on it.
    if (folder) throw error;
    return open(binary, tmpdir());
  } finally {
    discard(copy);
  }
}

export function load(binary: Uint8Array, routines: number): Library | undefined {
  if (++loaded > MOST_LOADED) return undefined;
  const { list, play } = open(binary);
  const addresses = new Int32Array(2 * routines);
  list(addresses.buffer);
  return { addresses, play };
}
