import type { Toolchain } from '../engine/toolchain.ts';
import type { Spawn } from './thread.ts';

export const coreCount = (): number => navigator.hardwareConcurrency || 1;

/** A page cannot tell its address space, and has no other process to turn to. */
export const addressLimit = (): number => Infinity;
export const spareAddressSpace = addressLimit;
export const hasRoomForMemory = (): boolean => true;
export const hostedEngines = (): undefined => undefined;
export const nativeToolchain: Toolchain | undefined = undefined;

/** Lets input, rendering and messages through. A timer would be slowed in a background tab. */
export const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });

/** The application bundles `@betaproof/sampler/worker-browser` as `worker.js`, beside its own script. */
export const spawn: Spawn = (onCrash) => {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  worker.addEventListener('error', (event) => onCrash(event.message || 'its script did not load'));
  worker.addEventListener('messageerror', () => onCrash('its reply could not be read'));
  return { endpoint: worker, terminate: () => worker.terminate() };
};
