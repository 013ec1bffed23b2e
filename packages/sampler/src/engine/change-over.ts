/**
 * The default engine starts in WebAssembly, and moves each routine to machine code once it has run for long
 * enough to be worth it. This is the one choice that rests on the clock, as it cannot change a result.
 */
import { nativeToolchain } from '#platform';
import { tapeRunner } from '../kernel/c/tape.ts';
import { recentCache } from '../kernel/recent.ts';
import type { Unit } from '../kernel/routine.ts';
import type { BackEnd, Runner } from '../kernel/sequence.ts';
import { webAssembly } from '../kernel/wasm/back-end.ts';
import { libraries } from './native.ts';

/** Milliseconds of batches after which to look in the cache, and to start the compiler. Each costs a part of that. */
const PATIENCE = { cache: 50, compiler: 250 };

/** A thread's call for a module's binary. */
export interface Want {
  module: string;
  mayCompile: boolean;
}

let running: Set<Unit> | undefined;
const spent = new WeakMap<Unit, number>();

/** Machine code, once this thread has it for every step. */
export const changingOver: BackEnd = (steps) => {
  if (!nativeToolchain) return webAssembly(steps);
  let lacking = [...new Set(steps.flatMap(({ routine }) => (routine ? [routine.unit] : [])))];
  let runner: Runner | undefined;
  return (from, to, bytes) => {
    if (lacking.some((unit) => libraries.get(unit))) {
      lacking = lacking.filter((unit) => !libraries.get(unit));
      if (!lacking.length) runner = tapeRunner(steps, (unit) => libraries.get(unit));
    }
    if (running) for (const unit of lacking) running.add(unit);
    runner ??= webAssembly(steps);
    return runner(from, to, bytes);
  };
};

/** The units that wait for a binary, by their module. Most are plans, which come and go. */
const waiting = recentCache<Set<Unit>>(128);

/** Runs a batch, and says which binaries have become worth having. */
export async function watching<T extends { milliseconds: number }>(
  batch: () => Promise<T>,
): Promise<T & { wants?: Want[] }> {
  if (!nativeToolchain) return batch();
  const units = new Set<Unit>();
  running = units;
  const result = await batch().finally(() => {
    running = undefined;
  });
  const wants: Want[] = [];
  for (const unit of units) {
    const before = spent.get(unit) ?? 0;
    const now = before + result.milliseconds;
    spent.set(unit, now);
    if (!Object.values(PATIENCE).some((limit) => before < limit && limit <= now)) continue;
    const module = nativeToolchain.print(unit);
    waiting(module, () => new Set()).add(unit);
    wants.push({ module, mayCompile: now >= PATIENCE.compiler });
  }
  return { ...result, wants };
}

/** On the thread that wanted it. */
export function adopt(module: string, binary: Uint8Array): void {
  for (const unit of waiting(module, () => new Set())) {
    try {
      if (!libraries.get(unit)) libraries.set(unit, nativeToolchain?.load(binary, unit.length));
    } catch {
      // It stays in WebAssembly.
    }
  }
}

const builds = recentCache<Promise<Uint8Array | undefined> | undefined>(128);

/** On the pool's thread, so that a module is compiled once for all workers. */
export async function binaryFor({ module, mayCompile }: Want): Promise<Uint8Array | undefined> {
  return mayCompile ? builds(module, () => nativeToolchain?.build(module)) : nativeToolchain?.cached(module);
}
