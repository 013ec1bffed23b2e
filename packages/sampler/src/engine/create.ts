import { addressLimit, hasRoomForMemory, hostedEngines } from '#platform';
import { heap, lazy } from '../kernel/heap.ts';
import { PROBE } from '../kernel/routine.ts';
import { webAssembly } from '../kernel/wasm/back-end.ts';
import { encodeModule } from '../kernel/wasm/encode.ts';
import { changingOver } from './change-over.ts';
import type { Engine, EngineChoice, MakeEngine, SamplingProblem } from './engine.ts';
import { machineCode } from './native.ts';
import { referenceEngine } from './reference.ts';
import { simdEngine } from './simd.ts';

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

/** What makes a SIMD engine for this thread, or else why nothing does. */
const simd = lazy((): MakeEngine | string => {
  const probe = encodeModule(PROBE.unit);
  const instead = 'so the slower reference engine was used.';
  // A page's security policy can forbid it too.
  if (!succeeds(() => new WebAssembly.Module(probe)))
    return `WebAssembly SIMD is not available here, ${instead}`;
  if (hasRoomForMemory() && succeeds(heap)) return simdEngine;
  const mend = addressLimit() < Infinity ? ' Raise "ulimit -v" to 16000000, or use Node 20.15 or later.' : '';
  return hostedEngines() ?? `There is no room for WebAssembly's memory, ${instead}${mend}`;
});

export const hasSimd = (): boolean => typeof simd() !== 'string';

/** The warning for a run that asked for an engine and had another, if it did. */
export function engineWarnings(wanted: EngineChoice): string[] {
  const found = wanted !== 'reference' && simd();
  return typeof found === 'string' ? [found] : [];
}

const BACK_ENDS = { simd: webAssembly, native: machineCode, auto: changingOver };

/** An engine for one problem. It is cheap to make: code is compiled when first run, and shared by structure. */
export function createEngine(problem: SamplingProblem, name: EngineChoice): Engine {
  if (name === 'reference') return referenceEngine(problem);
  const make = simd();
  if (typeof make === 'string') throw new Error('WebAssembly SIMD is not available on this thread.');
  return make(problem, BACK_ENDS[name]);
}
