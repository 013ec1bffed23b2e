import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { addressLimit } from './address-space.ts';
import { nodeEndpoint } from './node-endpoint.ts';
import { spawnProcess, workerScript } from './processes.ts';
import type { Spawn } from './thread.ts';

export { nativeToolchain } from '../native/toolchain.ts';
export { addressLimit, hasRoomForMemory, spareAddressSpace } from './address-space.ts';
export { hostedEngines } from './hosted.ts';

export const coreCount = (): number => availableParallelism();

/** Lets signals, timers and messages through. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

export const spawn: Spawn = (onCrash) => {
  if (addressLimit() < Infinity) return spawnProcess(onCrash);
  // The parent's flags, such as --input-type or a test runner's loaders, are not meant for this script.
  const worker = new Worker(workerScript(), {
    execArgv: [],
    // Tallies are tiny. A small nursery keeps the memory of a long run that of a short one.
    resourceLimits: { maxYoungGenerationSizeMb: 4 },
  });
  worker.on('error', (error) => onCrash(error.message));
  worker.on('messageerror', (error) => onCrash(error.message));
  worker.on('exit', (code) => onCrash(`it ended with code ${code}`));
  return {
    endpoint: nodeEndpoint(worker),
    terminate: () => void worker.terminate(),
    hold: (isHeld) => worker[isHeld ? 'ref' : 'unref'](),
  };
};
