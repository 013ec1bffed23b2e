import { DEFAULT_SAMPLES, type SampleOptions, type SampleSummary, sampleModel } from '@betaproof/analysis';
import { formatCount, refuse, stageText } from '@betaproof/core';
import { sampleHeadings, sampleLines, sampleWords } from '@betaproof/report';
import type { ModelFlags } from '../flags.ts';
import { modelWithText } from '../model-text.ts';
import { checkOutputs } from '../outputs.ts';
import { EXIT, interruption } from '../status.ts';
import { openStream } from '../stream.ts';
import { note, printJson } from '../terminal/output.ts';
import { statusLine } from '../terminal/progress.ts';

export interface SampleFlags extends ModelFlags, Omit<SampleOptions, 'set'> {
  csv?: string;
}

export async function sampleFile(file: string, flags: SampleFlags): Promise<void> {
  const { json, encoding, csv = '-', ...options } = flags;
  if (json && csv === '-')
    refuse(['--json'], 'It and the samples would both go to standard output.', 'Name a file with --csv.');
  checkOutputs({ csv }, [file]);
  const { model } = await modelWithText(file, encoding);
  const line = statusLine();
  const stream = openStream(csv);
  let summary: SampleSummary;
  try {
    summary = await sampleModel(
      model,
      {
        ...options,
        signal: interruption(),
        onStage: (stage) => line.show(stageText(stage)),
        onProgress({ done, total }) {
          if (csv !== '-' || !process.stdout.isTTY)
            line.show(`${formatCount(done)} of ${formatCount(total)} samples`);
        },
      },
      {
        begin(columns) {
          const headings = sampleHeadings(columns);
          // In a pipe, a byte-order mark would spoil the first heading.
          return stream.write(csv === '-' ? headings.replace('\ufeff', '') : headings);
        },
        add: (block) => stream.write(sampleLines(block)),
      },
    );
    stream.finish();
  } finally {
    line.clear();
    stream.abandon();
  }
  for (const warning of summary.warnings) note(`warning: ${warning}`);
  if (json) printJson(summary);
  else if (csv !== '-' || summary.interrupted || summary.effectiveSamples !== undefined)
    note(sampleWords(summary, options.samples ?? DEFAULT_SAMPLES));
  if (summary.interrupted) process.exitCode = EXIT.interrupted;
}
