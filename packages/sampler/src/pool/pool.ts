import { type Endpoint, wrap } from 'comlink';
import { coreCount, spawn as spawnThread } from '#platform';
import { binaryFor } from '../engine/change-over.ts';
import type { Job } from '../engine/engine.ts';
import type { Batch, BatchResult } from './batch.ts';
import { breather } from './breathe.ts';
import type { Spawn, Thread } from './thread.ts';
import { type BatchRunner, batchRunner } from './worker.ts';

/** Runs batches, on the calling thread at first and on workers once there is enough to do. */
export interface Pool {
  /** How many batches it can have under way to good effect just now. */
  lanes(): number;
  /** `outlook` is the milliseconds of work that seem to be left in the batch's run. */
  execute(job: Job, batch: Batch, outlook?: number): Promise<BatchResult>;
  /** What has happened to workers that crashed. Their batches were run again. */
  readonly crashes: readonly string[];
  close(): void;
}

export interface PoolOptions {
  /** Every core by default. */
  workers?: number;
  /** Milliseconds of work on the calling thread before workers may start. With 0 they start at once. */
  patience?: number;
  spawn?: Spawn;
}

interface Request {
  job: Job;
  batch: Batch;
  resolve(result: BatchResult): void;
  reject(error: unknown): void;
}

interface Member extends Pick<BatchRunner, 'run' | 'adopt'>, Omit<Thread, 'endpoint'> {
  ready: boolean;
  job?: Job;
  open: Set<Request>;
}

/** A worker holds its next batch too, so that it never waits for the calling thread. */
const DEPTH = 2;
/** Milliseconds of work that repay a worker's start. One whose task is mostly JavaScript must also optimise that anew. */
const WORTH_WORKERS = { kernel: 120, script: 700 };
/** So many jobs, as in a sweep or a calibration, promise more. */
const MANY_JOBS = 5;

export function createPool({
  workers = coreCount(),
  patience = 40,
  spawn = spawnThread,
}: PoolOptions = {}): Pool {
  const queue: Request[] = [];
  const members = new Set<Member>();
  const crashes: string[] = [];
  const breathe = breather();
  const runner = batchRunner();
  let spentHere = 0;
  let started = false;
  let isWorthIt = patience === 0;
  let [jobs, lastJob]: [number, Job?] = [0];

  const here: Member = {
    ready: true,
    open: new Set(),
    terminate() {},
    adopt: runner.adopt,
    async run(job, batch) {
      await breathe();
      const result = await runner.run(job, batch);
      spentHere += result.milliseconds;
      return result;
    },
  };
  const readyWorkers = (): Member[] => [...members].filter(({ ready }) => ready);

  function startWorker(): void {
    let member: Member | undefined;
    const crash = (why: string): void => {
      if (member && !members.delete(member)) return;
      crashes.push(why);
      if (!member) return;
      member.terminate();
      queue.unshift(...member.open);
      member.open.clear();
      dispatch();
    };
    try {
      const { endpoint, terminate, hold } = spawn(crash);
      const remote = wrap<BatchRunner>(endpoint as Endpoint);
      const made: Member = {
        run: (job, batch) => remote.run(job, batch),
        // A worker that has gone is reported by its crash.
        adopt: (module, binary) => members.has(made) && remote.adopt(module, binary).catch(() => {}),
        terminate,
        hold,
        ready: false,
        open: new Set(),
      };
      member = made;
      members.add(made);
      remote.ready().then(() => {
        made.ready = true;
        dispatch();
      }, crash);
    } catch (error) {
      crash(error instanceof Error ? error.message : String(error));
    }
  }

  function send(member: Member, request: Request): void {
    member.open.add(request);
    const job = member.job === request.job ? undefined : request.job;
    member.job = request.job;
    const settle = (finish: () => void): void => {
      if (member.open.delete(request)) finish();
      dispatch();
    };
    member.run(job, request.batch).then(
      ({ wants = [], ...result }) => {
        for (const want of wants)
          binaryFor(want).then((binary) => binary && member.adopt(want.module, binary));
        settle(() => request.resolve(result));
      },
      (error: unknown) => {
        member.job = undefined;
        settle(() => request.reject(error));
      },
    );
  }

  function dispatch(): void {
    if (!started && queue.length && spentHere >= patience && isWorthIt) {
      started = true;
      for (let i = 0; i < workers; i++) startWorker();
    }
    while (queue.length) {
      // With no worker ready, whether not yet or no longer, the calling thread does the work.
      const [member = here] = readyWorkers().sort((a, b) => a.open.size - b.open.size);
      if (member.open.size >= (member === here ? 1 : DEPTH)) break;
      send(member, queue.shift() as Request);
    }
    // A pool that is kept between runs must not keep the program alive.
    for (const { hold, open } of members) hold?.(open.size > 0);
  }

  return {
    crashes,
    lanes: () => Math.max(1, DEPTH * readyWorkers().length),
    execute: (job, batch, outlook = Infinity) =>
      new Promise((resolve, reject) => {
        if (job !== lastJob) jobs++;
        lastJob = job;
        const least = WORTH_WORKERS[['crude', 'mixture'].includes(batch.work.task) ? 'kernel' : 'script'];
        // Much of the time so far may have gone into tables, which each worker would have to fit too.
        isWorthIt = patience === 0 || jobs >= MANY_JOBS || outlook > Math.max(least, 0.6 * spentHere);
        queue.push({ job, batch, resolve, reject });
        dispatch();
      }),
    close() {
      started = true;
      const closing = [...members];
      members.clear();
      for (const request of [...queue.splice(0), ...closing.flatMap(({ open }) => [...open])]) {
        request.reject(new Error('The worker pool was closed.'));
      }
      for (const member of closing) member.terminate();
    },
  };
}
