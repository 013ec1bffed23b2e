import { type SweepOptions, type SweepResult, sweepModel } from '@betaproof/analysis/sweep';
import type { Model } from '@betaproof/core';
import { type Lend, lendNothing } from './kept.ts';
import { type Names, OUTSIDE, SAMPLING, withOptions } from './options.ts';

const RANGE = { over: 1, from: 1, to: 1, count: 1, log: 1, values: 1 } as const;
const OPTIONS: Names<SweepOptions> = {
  ...SAMPLING,
  ...RANGE,
  ...OUTSIDE,
  by: 1,
  method: 1,
  batch: 1,
  onStage: 1,
  valuesOnly: 1,
  target: 1,
};

/**
 * Works a model out at each value of a constant, or of a variable's parameter such as `R.cov`: Pf, β and every
 * defined quantity, with the same random numbers in each row. It also finds where β crosses its target. With `by`
 * there is a curve for each value of a second name. A row that fails is kept, with the reason.
 *
 * @throws InputError for a bad model or bad options, and for a fault that every row has.
 * @example
 * const { rows, crossings } = await sweep(await loadModel('chloride.yaml'), { over: 't', from: 5, to: 60, count: 12 });
 * crossings[0].value; // the service life
 * await sweep(model, { over: 'R.mean', values: [30, 40, 50], by: { name: 'R.cov', values: [0.1, 0.2] } });
 */
export function sweep(model: Model, options: SweepOptions): Promise<SweepResult> {
  return sweepWith(lendNothing, model, options);
}

export function sweepWith(lend: Lend, model: Model, options: SweepOptions): Promise<SweepResult> {
  return withOptions('sweep', options, OPTIONS, (meant) =>
    lend(meant.workers, ({ pool }) => sweepModel(model, meant, { pool })),
  );
}
