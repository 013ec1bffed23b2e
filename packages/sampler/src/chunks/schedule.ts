import type { Job } from '../engine/engine.ts';
import type { Pool } from '../pool/pool.ts';
import type { Work } from '../tasks/tasks.ts';
import { chunkCount, isCutShort, type Layout, samplesBefore, sizeOf } from './layout.ts';
import { afterBase, emptyPrefix, fitOf, type Prefix } from './prefix.ts';
import { mergeTallies, type Tally } from './tally.ts';

export interface Schedule {
  pool: Pool;
  job: Job;
  work: Work;
  seed: number;
  purpose: number;
  layout: Layout;
  /** How many more samples the goal seems to need. 0 ends the run. It must depend on the tally alone. */
  shortfall(tally: Tally): number;
  /** Called after each chunk, in order, once the prefix has it. */
  onChunk(): void;
  onBatch(): void;
  signal?: AbortSignal;
}

/** Long enough to hide the cost of messages, and short enough for live progress and a prompt stop. */
const BATCH_MILLISECONDS = { worker: 25, here: 8 };
/** A run that meets no failure may only be a first look, and end within so many. */
const FIRST_SAMPLES = 20_000;

/**
 * Extends `prefix` until the goal is met, the layout ends or the signal aborts. Chunks may finish in any
 * order, but they merge in index order and the goal is tested after each, so the result is the same
 * for any number of workers.
 */
export async function runChunks(schedule: Schedule, prefix: Prefix): Promise<void> {
  const { pool, signal } = schedule;
  const fit = fitOf(prefix, schedule.layout);
  if (!fit.chunks) Object.assign(prefix, emptyPrefix(), { base: undefined });
  if (!fit.chunks || !fit.tail) prefix.tail = undefined;
  const layout = afterBase(schedule.layout, prefix);
  const count = layout.total && chunkCount(layout);

  const missing = (): number => {
    if (prefix.tail || prefix.chunks >= count) return 0;
    return prefix.tally.samples ? schedule.shortfall(prefix.tally) : Infinity;
  };
  const arrived = new Map<number, Tally[]>();
  let requested = prefix.chunks;
  let inFlight = 0;
  let samplesPerMillisecond = 0;
  const before = prefix.tally.samples;
  let bestRate = 0;
  let failure: { error: unknown } | undefined;
  let wake = (): void => {};

  function request(wanted: number): void {
    const time = pool.lanes() > 1 ? BATCH_MILLISECONDS.worker : BATCH_MILLISECONDS.here;
    // An early guess at the shortfall is rough, so a batch at most doubles the work done.
    const samples = Math.min(time * samplesPerMillisecond, wanted / pool.lanes(), prefix.tally.samples);
    const first = requested;
    const sizes: number[] = [];
    do sizes.push(sizeOf(layout, requested++));
    while (
      requested < count &&
      samplesBefore(layout, requested + 1) - samplesBefore(layout, first) <= samples
    );

    // Early rates and goals are rough, and with no failure yet the goal says nothing of what is left.
    const done = prefix.tally.samples - before;
    const left = Math.min(
      wanted < Infinity ? Math.min(wanted, 3 * done) : Math.max(0, done - FIRST_SAMPLES),
      layout.total - done,
    );
    const outlook = bestRate && left / bestRate;
    inFlight++;
    const { job, work, seed, purpose } = schedule;
    pool
      .execute(job, { work, seed, purpose, first: first + (layout.skip ?? 0), sizes }, outlook)
      .then(
        ({ tallies, milliseconds }) => {
          arrived.set(first, tallies);
          samplesPerMillisecond = sizes.reduce((a, b) => a + b) / Math.max(milliseconds, 0.05);
          bestRate = Math.max(bestRate, samplesPerMillisecond);
        },
        (error: unknown) => {
          failure ??= { error };
        },
      )
      .finally(() => {
        inFlight--;
        wake();
      });
  }

  /** Merges the batches that are next in order, and gives the shortfall after them. */
  function absorb(last: number): number {
    let wanted = last;
    for (let batch = arrived.get(prefix.chunks); batch && wanted > 0; batch = arrived.get(prefix.chunks)) {
      arrived.delete(prefix.chunks);
      for (const tally of batch) {
        if (isCutShort(layout, prefix.chunks)) prefix.tail = tally;
        else {
          prefix.tally = mergeTallies(prefix.tally, tally);
          prefix.chunks++;
        }
        schedule.onChunk();
        wanted = missing();
        if (wanted <= 0) break;
      }
    }
    return wanted;
  }

  const onAbort = (): void => wake();
  signal?.addEventListener('abort', onAbort);
  try {
    for (let wanted = missing(); wanted > 0 && !signal?.aborted; ) {
      // One slow batch must not let the others run ahead without bound.
      while (inFlight < pool.lanes() && arrived.size < 8 * pool.lanes() && requested < count) request(wanted);
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
      wanted = absorb(wanted);
      if (failure && wanted > 0) throw failure.error;
      schedule.onBatch();
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
  }
}
