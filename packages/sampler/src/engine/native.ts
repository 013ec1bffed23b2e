/** The kernel as machine code, where there is a compiler. It gives the same bits as WebAssembly, so the two mix freely. */
import { type Fault, InputError } from '@betaproof/core';
import { nativeToolchain } from '#platform';
import { type Library, tapeRunner } from '../kernel/c/tape.ts';
import { PROBE, type Unit } from '../kernel/routine.ts';
import type { BackEnd } from '../kernel/sequence.ts';
import { webAssembly } from '../kernel/wasm/back-end.ts';

/** What this thread has loaded. */
export const libraries = new WeakMap<Unit, Library | undefined>();

const lacking = (reason: string, mend: string): Fault => ({
  path: ['--engine native'],
  reason,
  mend: `${mend} Or leave out --engine, for the same numbers more slowly.`,
});

function builtNow(unit: Unit): Library | undefined {
  if (!nativeToolchain || libraries.get(unit)) return libraries.get(unit);
  const { print, buildNow, load } = nativeToolchain;
  try {
    return libraries.set(unit, load(buildNow(print(unit)), unit.length)).get(unit);
  } catch (error) {
    const reason = `Its code could not be compiled or loaded (${error instanceof Error ? error.message : error}).`;
    throw new InputError(
      lacking(reason, "Install GCC or Clang with the C library's files, or name one in CC."),
    );
  }
}

/** Waits for the compiler. */
export const machineCode: BackEnd = (steps) => tapeRunner(steps, builtNow) ?? webAssembly(steps);

/** @throws InputError that says what to install, if there can be no machine code here. */
export function requireNative(): void {
  const lack = nativeToolchain
    ? nativeToolchain.lack()
    : { reason: 'It runs only in Node, on Linux or macOS.', mend: 'On Windows, use WSL with GCC.' };
  if (lack) throw new InputError(lacking(lack.reason, lack.mend));
  builtNow(PROBE.unit);
}
