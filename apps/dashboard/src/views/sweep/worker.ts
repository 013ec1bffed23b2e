import { centreOf, type SweepOptions, type SweepResult, sweepModel } from '@betaproof/analysis/sweep';
import { readModel } from '@betaproof/core';
import { expose } from 'comlink';
import { type Attempt, attempt } from '../../workers/attempt.ts';

const REDRAW_MILLISECONDS = 400;
let current: AbortController | undefined;

const sweeper = {
  centre: (text: string, name: string): Promise<Attempt<number | undefined>> =>
    attempt(() => centreOf(readModel(text), name)),

  sweep(
    text: string,
    options: SweepOptions,
    show: (partial: SweepResult) => void,
  ): Promise<Attempt<SweepResult>> {
    current = new AbortController();
    const { signal } = current;
    let shownAt = performance.now();
    function onPartial(partial: SweepResult): void {
      if (performance.now() - shownAt < REDRAW_MILLISECONDS) return;
      shownAt = performance.now();
      show(partial);
    }
    return attempt(() => sweepModel(readModel(text), { ...options, signal }, { onPartial }));
  },

  stop: (): void => current?.abort(),
};
export type Sweeper = typeof sweeper;
expose(sweeper);
