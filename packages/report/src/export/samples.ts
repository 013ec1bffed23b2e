// Samples as CSV, a block at a time.
import type { SampleBlock, SampleSink, SampleSummary } from '@betaproof/analysis/samples';
import { formatCount, formatNumber, formatProbability, toCsv } from '@betaproof/core';

/** The first heading that no name of the model has. */
function free(names: readonly string[], usual: string, other: string): string {
  if (!names.includes(usual)) return usual;
  return free(names, other, `${other}_`);
}

/** The line of headings. A byte-order mark, which makes a spreadsheet read σ as UTF-8, comes first only if it is needed. */
export function sampleHeadings({ names, hasG, hasWeights }: Parameters<SampleSink['begin']>[0]): string {
  const more = [
    hasG && free(names, 'g', 'limit_state'),
    hasWeights && free(names, 'weight', 'sample_weight'),
  ];
  const head = toCsv([...names, ...more.filter((heading) => heading !== false)], []);
  return /^\p{ASCII}*$/u.test(head.slice(1)) ? head.slice(1) : head;
}

/** Every digit. A value that is not finite is NaN, Infinity or -Infinity, since an infinite g is no missing one. */
export function sampleLines({ count, values, g, weights }: SampleBlock): string {
  const columns = [...values, g, weights].filter((column) => column !== undefined);
  let text = '';
  for (let i = 0; i < count; i++) {
    let line = `${columns[0][i]}`;
    for (let j = 1; j < columns.length; j++) line += `,${columns[j][i]}`;
    text += `${line}\r\n`;
  }
  return text;
}

export function sampleWords(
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
