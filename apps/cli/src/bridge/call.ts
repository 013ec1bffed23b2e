import type { SweepProgress } from '@betaproof/analysis/sweep';
import { formatCount, type Stage, stageText } from '@betaproof/core';
import type { Columns, OutsideLimitState, Point, Progress } from '@betaproof/library';
import { columnsOf } from '@betaproof/library/bridge';
import { describeProgress } from '../terminal/progress.ts';

type Send = (message: object, columns?: readonly Float64Array[]) => void;

/** How a request says that g is a function of the client's. */
export interface ClientFunction {
  vectorised: boolean;
  /** Its text, by which a checkpoint knows it. */
  source?: string;
}

/** The conversation with the client about one request. */
export interface Call {
  send: Send;
  stop(): void;
  /** Takes the client's values of g for the oldest question. */
  hear(g: Float64Array): void;
  limitState(stated: ClientFunction): OutsideLimitState;
  signal: AbortSignal;
  onProgress(progress: AnyProgress): void;
  onStage(stage: Stage): void;
  onNotice(message: string, isWarning: boolean): void;
}

type AnyProgress = Progress | SweepProgress | { stage?: string; done: number; total: number };

function progressText(progress: AnyProgress): string {
  if ('method' in progress) return describeProgress(progress);
  if ('total' in progress)
    return `${progress.stage ?? 'Sampling'}: ${formatCount(progress.done)} of ${formatCount(progress.total)}`;
  const { done, count, simulation } = progress;
  const row = done < count ? `Row ${done + 1} of ${count}` : 'Finding the crossing';
  return simulation ? `${row}, ${describeProgress(simulation)}` : row;
}

const REPORT_MILLISECONDS = 100;

function isLevel(column: Float64Array): boolean {
  for (let i = 1; i < column.length; i++) if (column[i] !== column[0]) return false;
  return true;
}

export function openCall(send: Send): Call {
  const controller = new AbortController();
  const waiting: { resolve(g: Float64Array): void; reject(error: unknown): void }[] = [];
  let reportedAt = performance.now();

  function report(make: () => object): void {
    if (performance.now() - reportedAt < REPORT_MILLISECONDS) return;
    reportedAt = performance.now();
    send({ progress: make() });
  }

  /** A column that has one value throughout, as a constant's mostly does, goes as that value. */
  function ask(points: Columns): Promise<Float64Array> {
    const columns = Object.values(points);
    const level = columns.map(isLevel);
    return new Promise((resolve, reject) => {
      controller.signal.throwIfAborted();
      waiting.push({ resolve, reject });
      send(
        { ask: { names: Object.keys(points), count: columns[0].length, level } },
        columns.map((column, j) => (level[j] ? column.subarray(0, 1) : column)),
      );
    });
  }
  const batch = (points: readonly Point[]): Promise<Float64Array> => ask(columnsOf(points));

  return {
    send,
    signal: controller.signal,
    stop() {
      controller.abort();
      for (const { reject } of waiting.splice(0)) reject(controller.signal.reason);
    },
    hear: (g) => waiting.shift()?.resolve(g),
    limitState({ vectorised, source }) {
      const named = <F extends object>(f: F): F => Object.assign(f, { toString: () => source });
      if (vectorised) return { columns: named((points: Columns) => ask(points)) };
      // A checkpoint saves each answer as it comes, so there the points go one at a time.
      return source === undefined ? { batch } : named(async (point: Point) => (await batch([point]))[0]);
    },
    onProgress: (progress) =>
      report(() => ({ ...progress, history: undefined, text: progressText(progress) })),
    onStage: (stage) => report(() => ({ ...stage, text: stageText(stage) })),
    onNotice: (notice, isWarning) => send({ notice, isWarning }),
  };
}
