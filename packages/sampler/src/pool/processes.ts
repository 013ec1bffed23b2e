import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { CHECKED_MEMORY, newProcessHasRoom } from './address-space.ts';
import { nodeEndpoint } from './node-endpoint.ts';
import type { Spawn } from './thread.ts';

// Bundles lie beside the worker's script. Run from source, this file finds it among the package's build.
const SCRIPT = import.meta.url.endsWith('.ts') ? '../../dist/worker.js' : './worker.js';
export const workerScript = (): string => fileURLToPath(new URL(SCRIPT, import.meta.url));

/** The worker's script as a process, which ends when its channel closes. It is out of reach of Ctrl-C. */
export function startProcess(checked: boolean, options: SpawnOptions): ChildProcess {
  const flags = checked && process.allowedNodeEnvironmentFlags.has(CHECKED_MEMORY) ? [CHECKED_MEMORY] : [];
  return spawn(process.execPath, [...flags, '--max-semi-space-size=2', workerScript()], {
    detached: true,
    windowsHide: true,
    // The C library would set 64 MB aside for each of Node's threads.
    env: { MALLOC_ARENA_MAX: '2', ...process.env },
    ...options,
  });
}

/** Comlink's endpoint on either side of a process's channel. */
export const channelEndpoint = (side: ChildProcess | NodeJS.Process): ReturnType<typeof nodeEndpoint> =>
  nodeEndpoint({
    postMessage: (message: object) => side.send?.(message),
    on: side.on.bind(side),
    off: side.off.bind(side),
  });

export const spawnProcess: Spawn = (onCrash) => {
  const child = startProcess(!newProcessHasRoom(), {
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    serialization: 'advanced',
  });
  child.on('error', (error) => onCrash(error.message));
  child.on('exit', (code, signal) => onCrash(`it ended with ${signal ?? `code ${code}`}`));
  return {
    endpoint: channelEndpoint(child),
    terminate: () => void child.kill('SIGKILL'),
    hold(isHeld) {
      for (const handle of [child, child.channel]) handle?.[isHeld ? 'ref' : 'unref']();
    },
  };
};
