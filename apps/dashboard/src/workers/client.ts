import { wrap } from 'comlink';

/** A worker's functions as the page sees them. A callback among the arguments needs Comlink's `proxy`. */
export type Remote<Api> = {
  [Name in keyof Api]: Api[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

/** A Comlink worker that starts on first use. */
export interface Helper<Api> {
  /** Any number of calls may be under way. They reject if the worker crashes. */
  call<T>(work: (remote: Remote<Api>) => Promise<T>): Promise<T>;
  /**
   * For work that newer work makes pointless. It gives `undefined` if a later call of `latest` has
   * overtaken it. A worker that is still busy with old work after `patience` milliseconds is replaced.
   */
  latest<T>(work: (remote: Remote<Api>) => Promise<T>, patience?: number): Promise<T | undefined>;
  /** Ends the worker. The next call starts another. */
  close(): void;
}

interface Running<Api> {
  worker: Worker;
  remote: Remote<Api>;
  /** Rejects each call that is under way. */
  open: Set<(error: Error) => void>;
  /** It has answered once, so that a wait is no longer for its script to load. */
  warm?: true;
}

const LOADING_MILLISECONDS = 2000;

/** The worker that was bundled from src/workers/NAME.worker.ts or src/views/NAME/worker.ts. */
export function workerOf<Api>(name: string): Helper<Api> {
  let running: Running<Api> | undefined;
  let turn = 0;
  let busy: Promise<unknown> | undefined;

  function end(why: string): void {
    running?.worker.terminate();
    for (const reject of running?.open ?? []) reject(new Error(why));
    running = undefined;
  }

  function start(): Running<Api> {
    const worker = new Worker(new URL(`./${name}.worker.js`, import.meta.url), { type: 'module' });
    worker.addEventListener('error', ({ message }) =>
      end(message || 'A part of the page did not load. Check that its server is running, and reload.'),
    );
    return { worker, remote: wrap(worker) as Remote<Api>, open: new Set() };
  }

  function call<T>(work: (remote: Remote<Api>) => Promise<T>): Promise<T> {
    running ??= start();
    const own = running;
    return new Promise((resolve, reject) => {
      own.open.add(reject);
      work(own.remote)
        .then(resolve, reject)
        .finally(() => {
          own.open.delete(reject);
          own.warm = true;
        });
    });
  }

  const close = (): void => end('The work was cancelled.');

  async function latest<T>(
    work: (remote: Remote<Api>) => Promise<T>,
    patience = 300,
  ): Promise<T | undefined> {
    const own = ++turn;
    // A worker that is free gets its work at once, before the page draws anything.
    if (busy) {
      const timer = setTimeout(close, running?.warm ? patience : patience + LOADING_MILLISECONDS);
      await busy;
      clearTimeout(timer);
      if (own !== turn) return undefined;
    }
    const answer = call(work);
    busy = answer
      .catch(() => {})
      .then(() => {
        busy = undefined;
      });
    await busy;
    return own === turn ? answer : undefined;
  }

  return { call, latest, close };
}
