// Samples as a CSV file, the same as `betaproof sample` writes.
import { DEFAULT_SAMPLES, type SampleOptions, sampleModel } from '@betaproof/analysis/samples';
import { formatCount, readModel, refuse } from '@betaproof/core';
import { sampleHeadings, sampleLines, sampleWords } from '@betaproof/report';
import { expose } from 'comlink';
import { type Attempt, attempt } from './attempt.ts';

/** The file is held in memory, at about 20 bytes a number. A spreadsheet takes little more than a million rows. */
const MOST = { rows: 1e6, numbers: 5e6 };

const sampler = {
  draw: (text: string, options: SampleOptions): Promise<Attempt<{ csv: Blob; words: string[] }>> =>
    attempt(async () => {
      const model = readModel(text);
      const { samples = DEFAULT_SAMPLES } = options;
      const width = Object.keys({ ...model.variables, ...model.define }).length + 1;
      const most = Math.min(MOST.rows, Math.floor(MOST.numbers / width));
      if (samples > most)
        refuse(
          ['--samples'],
          `The page saves up to ${formatCount(most)} of this model.`,
          'Draw fewer, or use "betaproof sample", which has no limit.',
        );
      const parts: Blob[] = [];
      const summary = await sampleModel(model, options, {
        begin: (columns) => parts.push(new Blob([sampleHeadings(columns)])),
        add: (block) => parts.push(new Blob([sampleLines(block)])),
      });
      return { csv: new Blob(parts), words: [sampleWords(summary, samples), ...summary.warnings] };
    }),
};
export type Sampler = typeof sampler;
expose(sampler);
