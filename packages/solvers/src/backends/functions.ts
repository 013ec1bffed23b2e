import type { Backend, OutsideLimitState } from '../types.ts';

/** What every backend is told. */
export interface Limits {
  lanes: number;
  /** Seconds to wait for a reply. */
  timeout?: number;
  signal?: AbortSignal;
}

export const timedOut = (seconds: number): Error =>
  new Error(`It gave no reply within ${seconds} s. Mend it, or raise "timeout".`);

/** Longer delays overflow the timer, which then fires at once. */
export const delayOf = (seconds: number): number => Math.min(2 ** 31 - 1, 1000 * seconds);

/** Rejects if `work` takes too long or the signal aborts. It cannot stop the work itself. */
export async function inTime<T>(work: Promise<T>, { timeout, signal }: Limits): Promise<T> {
  let giveUp = (_error: Error): void => {};
  const timer =
    timeout === undefined ? undefined : setTimeout(() => giveUp(timedOut(timeout)), delayOf(timeout));
  const stop = (): void => giveUp(new Error('It was stopped.'));
  signal?.addEventListener('abort', stop);
  try {
    return await new Promise<T>((resolve, reject) => {
      giveUp = reject;
      work.then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}

export function handOver(
  replies: ArrayLike<unknown>,
  count: number,
  reply: (index: number, g: unknown) => void,
): void {
  if (replies?.length !== count)
    throw new Error(`It did not return a list of ${count}, with one g for each point.`);
  for (let i = 0; i < count; i++) reply(i, replies[i]);
}

/** A function on the calling thread. The lanes of an asynchronous one wait side by side. */
export function functionBackend(
  g: Exclude<OutsideLimitState, { module: unknown } | { columns: unknown }>,
  limits: Limits,
): Backend {
  if (typeof g !== 'function') {
    return {
      lanes: 1,
      close() {},
      call: async (_lane, points, reply) =>
        handOver(await inTime(Promise.resolve(g.batch(points)), limits), points.length, reply),
    };
  }
  let closed = false;
  return {
    lanes: limits.lanes,
    close() {
      closed = true;
    },
    async call(_lane, points, reply) {
      for (const [i, point] of points.entries()) {
        if (closed || limits.signal?.aborted) throw new Error('It was stopped.');
        const value = g(point);
        reply(i, typeof value === 'object' && value && 'then' in value ? await inTime(value, limits) : value);
      }
    },
  };
}
