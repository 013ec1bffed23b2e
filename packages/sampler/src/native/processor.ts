import { closeSync, openSync, readSync } from 'node:fs';
import { cpus } from 'node:os';
import { lazy } from '../kernel/heap.ts';

/** What Linux says of the first core, without what changes from moment to moment. Elsewhere, the model's name. */
export const processor = lazy((): string => {
  try {
    const file = openSync('/proc/cpuinfo', 'r');
    const start = Buffer.alloc(8192);
    const length = readSync(file, start);
    closeSync(file);
    const [first] = start.toString('latin1', 0, length).split('\n\n');
    const lines = first.match(/^(vendor_id|cpu family|model|model name|flags|Features|CPU \w+)\s*:.*/gm);
    return `${process.platform} ${process.arch}\n${lines?.join('\n')}`;
  } catch {
    return `${process.platform} ${process.arch}\n${cpus()[0]?.model}`;
  }
});

/** The size of the vectors to write for: the widest that the processor has, unless BETAPROOF_VECTOR_BITS says. */
export function vectorBits(): number {
  const asked = Number(process.env.BETAPROOF_VECTOR_BITS);
  if ([128, 256, 512].includes(asked)) return asked;
  return /\bavx512dq\b/.test(processor()) ? 512 : /\bavx2\b/.test(processor()) ? 256 : 128;
}
