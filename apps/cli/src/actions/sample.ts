import {
  DEFAULT_SAMPLES,
  type SampleBlock,
  type SampleOptions,
  type SampleSummary,
  sampleModel,
} from '@betaproof/analysis';
import { formatCount, formatNumber, formatProbability, refuse, stageText, toCsv } from '@betaproof/core';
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

/** The first heading that no name of the model has. */
function free(names: readonly string[], usual: string, other: string): string {
  if (!names.includes(usual)) return usual;
  return free(names, other, `${other}_`);
}

/** Every digit. A value that is not finite is NaN, Infinity or -Infinity, since an infinite g is no missing one. */
function linesOf({ count, values, g, weights }: SampleBlock): string {
  const columns = [...values, g, weights].filter((column) => column !== undefined);
  let text = '';
  for (let i = 0; i < count; i++) {
    let line = `${columns[0][i]}`;
    for (let j = 1; j < columns.length; j++) line += `,${columns[j][i]}`;
    text += `${line}\r\n`;
  }
  return text;
}

function closingWords(
  { samples, count, effectiveSamples, pf, interrupted }: SampleSummary,
  planned: number,
): string {
  const isWeighted = effectiveSamples !== undefined;
  const rows = `${formatCount(count)}${count < samples ? ` of ${formatCount(samples)}` : ''} samples`;
  return [
    interrupted ? 'Interrupted.' : '',
    `Wrote ${rows}${pf === undefined ? '' : ', those that fail'}.`,
    isWeighted && interrupted && samples
      ? `Multiply the weights by ${formatNumber(planned / samples, 7)}.`
      : '',
    pf === undefined
      ? ''
      : `Their weights${interrupted ? ' then' : ''} add up to Pf = ${formatProbability(pf, 3)}.`,
    isWeighted ? `They are worth ${formatCount(effectiveSamples)} without weights.` : '',
  ]
    .filter(Boolean)
    .join(' ');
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
        begin({ names, hasG, hasWeights }) {
          const more = [
            hasG && free(names, 'g', 'limit_state'),
            hasWeights && free(names, 'weight', 'sample_weight'),
          ];
          const head = toCsv([...names, ...more.filter((heading) => heading !== false)], []);
          // The byte-order mark makes a spreadsheet read σ as UTF-8. In a pipe it would spoil the first heading.
          return stream.write(csv === '-' || /^\p{ASCII}*$/u.test(head.slice(1)) ? head.slice(1) : head);
        },
        add: (block) => stream.write(linesOf(block)),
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
    note(closingWords(summary, options.samples ?? DEFAULT_SAMPLES));
  if (summary.interrupted) process.exitCode = EXIT.interrupted;
}
