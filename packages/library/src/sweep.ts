import { type SweepOptions, type SweepResult, sweepModel } from '@betaproof/analysis/sweep';
import type { Model } from '@betaproof/core';
import { type Lend, lendNothing } from './kept.ts';
import { type Names, OUTSIDE, SAMPLING, withOptions } from './options.ts';

const RANGE = { over: 1, from: 1, to: 1, count: 1, log: 1, values: 1 } as const;
const OPTIONS: Names<SweepOptions> = {
  ...SAMPLING,
  ...RANGE,
  ...OUTSIDE,
  method: 1,
  batch: 1,
  onStage: 1,
  valuesOnly: 1,
  target: 1,
};

/**
 * Works a model out at each value of one constant: Pf, β and every defined quantity, with the same random
 * numbers in each row. It also finds where β crosses its target. A row that fails is kept, with the reason.
 *
 * @throws InputError for a bad model or bad options, and for a fault that every row has.
 * @example
 * const { rows, crossings } = await sweep(await loadModel('chloride.yaml'), { over: 't', from: 5, to: 60, count: 12 });
 * crossings[0].value; // the service life
 */
export function sweep(model: Model, options: SweepOptions): Promise<SweepResult> {
  return sweepWith(lendNothing, model, options);
}

export function sweepWith(lend: Lend, model: Model, options: SweepOptions): Promise<SweepResult> {
  return withOptions('sweep', options, OPTIONS, (meant) =>
    lend(meant.workers, ({ pool }) => sweepModel(model, meant, { pool })),
  );
}
