/** The kernel as machine code, where there is a compiler. It gives the same bits as WebAssembly, so the two mix freely. */
import { refuse } from '@betaproof/core';
import { nativeToolchain } from '#platform';
import type { Source } from '../kernel/code/coder.ts';
import { type BackEnd, type Loop, PROBE, webAssembly } from '../kernel/routine.ts';
import type { Toolchain } from './toolchain.ts';

function builtNow({ print, buildNow, load }: Toolchain, sources: readonly Source[]): Loop[] {
  return load(buildNow(print(sources)), sources.length);
}

/** Waits for the compiler. Should that fail now, as on Ctrl-C, the numbers are still right. */
export const machineCode: BackEnd = (unit) => {
  if (unit.native) return unit.native;
  try {
    unit.native = nativeToolchain && builtNow(nativeToolchain, unit.sources);
  } catch {
    // As below.
  }
  unit.native ??= webAssembly(unit);
  return unit.native;
};

let isProven = false;

/** Why there can be no machine code here, and the mend. */
export function nativeLack(): { reason: string; mend: string } | undefined {
  if (!nativeToolchain) {
    return { reason: 'It runs only in Node, on Linux or macOS.', mend: 'On Windows, WSL with GCC has it.' };
  }
  const lack = nativeToolchain.lack();
  if (lack || isProven) return lack;
  try {
    builtNow(nativeToolchain, [PROBE]);
    isProven = true;
    return undefined;
  } catch (error) {
    const reason = `The C compiler's code could not be built or loaded (${error instanceof Error ? error.message : error}).`;
    return { reason, mend: "Install GCC or Clang with the C library's files, or name one in CC." };
  }
}

/** @throws InputError that says what to install. */
export function requireNative(): void {
  const lack = nativeLack();
  if (lack)
    refuse(
      ['--engine native'],
      lack.reason,
      `${lack.mend} Or leave out --engine, for the same numbers more slowly.`,
    );
}
