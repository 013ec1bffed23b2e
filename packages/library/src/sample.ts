import type { SampleOptions, SampleSummary } from '@betaproof/analysis';
import { formatCount, type Model, refuse } from '@betaproof/core';
import { type Names, OUTSIDE, withOptions } from './options.ts';

/** Samples of a model. Each array has `count` entries, and the same index is the same sample in all. */
export interface Samples extends SampleSummary {
  /** Each variable and `define`, by name. */
  values: Record<string, Float64Array>;
  /** The limit state, if the model has one. NaN is "no value", which counts as a failure. */
  g?: Float64Array;
  /** With `failed` they add up to Pf. Without it, only a model with evidence has them, and they add up to 1. */
  weights?: Float64Array;
}

const OPTIONS: Names<SampleOptions> = {
  ...OUTSIDE,
  ...{ samples: 1, failed: 1, seed: 1, engine: 1, workers: 1, set: 1, signal: 1, onProgress: 1, onStage: 1 },
};

/** 4 GB. */
const MOST_NUMBERS = 5e8;

async function gathered(model: Model, options: SampleOptions): Promise<Samples> {
  const { sampleModel } = await import('@betaproof/analysis/samples');
  let [columns, filled, planned]: [Float64Array[], number, number] = [[], 0, 0];
  let layout = { names: [] as readonly string[], hasG: false, hasWeights: false };
  const summary = await sampleModel(model, options, {
    begin({ most, ...given }) {
      [layout, planned] = [given, most];
      const width = layout.names.length + Number(layout.hasG) + Number(layout.hasWeights);
      if (width * most > MOST_NUMBERS)
        refuse(
          ['--samples'],
          `That makes ${formatCount(width * most)} numbers, and the limit in memory is ${formatCount(MOST_NUMBERS)}.`,
          'Draw fewer, or write them to a file with "betaproof sample".',
        );
      columns = Array.from({ length: width }, () => new Float64Array(most));
    },
    add({ count, values, g, weights }) {
      const parts = [...values, g, weights].filter((part) => part !== undefined);
      for (const [j, part] of parts.entries()) columns[j].set(part, filled);
      filled += count;
    },
  });

  const kept = filled < planned ? columns.map((column) => column.slice(0, filled)) : columns;
  const weights = layout.hasWeights ? kept.pop() : undefined;
  if (weights && summary.interrupted) {
    const scale = (summary.pf ?? 1) / weights.reduce((sum, weight) => sum + weight, 0);
    weights.set(weights.map((weight) => weight * scale));
  }
  return {
    ...summary,
    values: Object.fromEntries(layout.names.map((name, j) => [name, kept[j]])),
    ...(layout.hasG && { g: kept.at(-1) }),
    ...(weights && { weights }),
  };
}

/**
 * Draws samples of a model's variables, its `define`s and g. With `failed` it gives the failures, however rare,
 * each with its weight. With evidence the samples are given it, and have weights too.
 *
 * @throws InputError for a bad model or bad options, and for `failed` where the model has `time` or cannot fail.
 * @example
 * const { values, weights, pf } = await sample(model, { failed: true });
 * values.R.reduce((sum, r, i) => sum + r * weights[i], 0) / pf; // the mean of R, given failure
 */
export function sample(model: Model, options: SampleOptions = {}): Promise<Samples> {
  return withOptions('sample', options, OPTIONS, (meant) => gathered(model, meant));
}
