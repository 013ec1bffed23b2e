import type { BenchmarkResult } from '@betaproof/analysis';
import {
  capitalised,
  formatCount,
  formatDuration,
  formatNumber,
  formatPercent,
  formatProbability,
  METHOD_LABELS,
} from '@betaproof/core';
import type { Section } from './document.ts';
import { tableOf } from './table.ts';

export function benchmarkParts(
  { model, rates, methods, cov, workers, withoutNative, warnings = [] }: BenchmarkResult,
  machine?: string,
): Record<string, Section> {
  const speeds = tableOf(
    rates.toSorted((a, b) => Number(a.engine === 'reference') - Number(b.engine === 'reference')),
    [
      ['Engine', ({ engine }) => engine, 'left'],
      ['Workers', (speed) => `${speed.workers}`],
      [`Million ${model.time ? 'histories' : 'samples'}/s`, ({ rate }) => formatNumber(rate / 1e6, 3)],
      ['Relative', ({ rate }) => `${formatNumber(rate / rates[0].rate, 3)}×`],
    ],
  );
  const times = tableOf(methods, [
    [
      'Method',
      ({ method }) => (method === 'auto' ? 'Auto, with its checks' : capitalised(METHOD_LABELS[method])),
      'left',
    ],
    [
      `Time to CoV ${formatPercent(cov)}`,
      ({ secondsToCov, reached }) =>
        secondsToCov === null ? 'not reached' : `${reached ? '' : 'about '}${formatDuration(secondsToCov)}`,
    ],
    ['Pf', ({ pf }) => (pf === null ? '' : formatProbability(pf, 3))],
    ['CoV', (timing) => (timing.cov === null ? '' : formatPercent(timing.cov))],
    ['Evaluations', ({ evaluations }) => formatCount(evaluations)],
    ['Status', ({ status }) => status, 'left'],
  ]);
  const scaled = methods.some(({ reached, secondsToCov }) => !reached && secondsToCov !== null);
  const notes = [
    `Methods ran on ${workers} worker${workers > 1 ? 's' : ''}, after a warm-up.`,
    scaled ? '"about" is scaled from the CoV that was reached within --seconds.' : '',
    withoutNative ? `The native engine was left out. ${withoutNative}` : '',
    ...warnings,
  ];
  return {
    about: { lead: model.title, lines: machine ? [machine] : [] },
    speeds: { table: speeds },
    methods: { table: times },
    notes: { notes },
  };
}
