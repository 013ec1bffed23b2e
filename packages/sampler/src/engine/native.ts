/** The kernel as machine code, where there is a compiler. It gives the same bits as WebAssembly, so the two mix freely. */
import { refuse } from '@betaproof/core';
import { nativeToolchain } from '#platform';
import { type Library, tapeRunner } from '../kernel/c/tape.ts';
import { PROBE, type Unit } from '../kernel/routine.ts';
import type { BackEnd } from '../kernel/sequence.ts';
import { webAssembly } from '../kernel/wasm/back-end.ts';
import type { Lack } from './toolchain.ts';

/** What this thread has loaded. */
export const libraries = new WeakMap<Unit, Library | undefined>();

function builtNow(unit: Unit): Library | undefined {
  if (!nativeToolchain || libraries.get(unit)) return libraries.get(unit);
  const { print, buildNow, load } = nativeToolchain;
  return libraries.set(unit, load(buildNow(print(unit)), unit.length)).get(unit);
}

const lackOf = (error: unknown): Lack => ({
  reason: `Its code could not be compiled or loaded (${error instanceof Error ? error.message : error}).`,
  mend: 'Install GCC or Clang, or name one in CC.',
});

export function refuseNative({ reason, mend }: Lack): never {
  return refuse(
    ['--engine native'],
    reason,
    `${mend} Or leave out --engine, for the same numbers more slowly.`,
  );
}

/** Waits for the compiler. */
export const machineCode: BackEnd = (steps) => {
  try {
    return tapeRunner(steps, builtNow) ?? webAssembly(steps);
  } catch (error) {
    return refuseNative(lackOf(error));
  }
};

/** Why there can be no machine code here, if there cannot. */
export function nativeLack(): Lack | undefined {
  if (!nativeToolchain)
    return { reason: 'It runs only in Node, on Linux or macOS.', mend: 'On Windows, use WSL with GCC.' };
  if (libraries.get(PROBE.unit)) return undefined;
  try {
    const lack = nativeToolchain.lack();
    if (!lack) builtNow(PROBE.unit);
    return lack;
  } catch (error) {
    return lackOf(error);
  }
}
