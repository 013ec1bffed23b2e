import { adopt, type Want, watching } from '../engine/change-over.ts';
import { createEngine } from '../engine/create.ts';
import type { AnyEngine, Job } from '../engine/engine.ts';
import { type Batch, type BatchResult, runBatch } from './batch.ts';

export interface BatchRunner {
  ready(): void;
  /** `job` may be left out while it is that of the last call. */
  run(job: Job | undefined, batch: Batch): Promise<BatchResult & { wants?: Want[] }>;
  /** Takes the machine code that a batch wanted. */
  adopt(module: string, binary: Uint8Array): void;
}

/** What a worker offers. The calling thread has one too, for jobs that are too small to start workers. */
export function batchRunner(): BatchRunner {
  let current: { job: Job; engine: AnyEngine };
  // Batches share the engine's random stream, so each waits for the one before it.
  let last: Promise<unknown> = Promise.resolve();
  return {
    ready() {},
    adopt,
    run(job, batch) {
      const result = last.then(() => {
        if (job) current = { job, engine: createEngine(job.problem, job.engine) };
        return watching(() => runBatch(current.engine, batch, current.job));
      });
      last = result.catch(() => {});
      return result;
    },
  };
}
