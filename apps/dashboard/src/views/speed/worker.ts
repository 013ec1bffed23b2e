import { type BenchmarkOptions, type BenchmarkResult, benchmarkModel } from '@betaproof/analysis';
import { readModel } from '@betaproof/core';
import { expose } from 'comlink';
import { type Attempt, attempt } from '../../workers/attempt.ts';

let current: AbortController | undefined;

const meter = {
  measure(
    text: string,
    options: BenchmarkOptions,
    onStep: (what: string) => void,
  ): Promise<Attempt<BenchmarkResult>> {
    current = new AbortController();
    const { signal } = current;
    return attempt(() =>
      benchmarkModel(readModel(text), { ...options, signal, onStep: (what) => void onStep(what) }),
    );
  },
  stop: (): void => current?.abort(),
};
export type Meter = typeof meter;
expose(meter);
