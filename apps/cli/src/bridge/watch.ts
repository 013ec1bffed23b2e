import { Worker } from 'node:worker_threads';
import { spareAddressSpace } from '@betaproof/sampler';

/** Node may have been started through a launcher, so its parent need not be the client. */
const WATCH = `
const { workerData: { client, parent } } = require('node:worker_threads');
function isGone() {
  try {
    process.kill(client, 0);
    return process.ppid !== parent;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}
setInterval(() => isGone() && process.kill(process.pid, 'SIGKILL'), 250);`;

/**
 * Ends this process soon after the client's, even if that was killed. The end of standard input tells of it too,
 * but not while a long fit holds this thread, or while a process that the client forked holds the pipe.
 */
export function endWith(client: number): void {
  // Under "ulimit -v" a thread may be one too many.
  if (spareAddressSpace() < 2 ** 33) return;
  const workerData = { client, parent: process.ppid };
  new Worker(WATCH, { eval: true, execArgv: [], workerData }).on('error', () => {}).unref();
}
