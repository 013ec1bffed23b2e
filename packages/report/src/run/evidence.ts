import { changeOf, NOTICEABLE, type RunResult } from '@betaproof/analysis';
import { clamp, formatNumber, formatProbability, METHOD_LABELS, ranked } from '@betaproof/core';
import { variableOf } from '../published.ts';
import { cellOf, type TextTable, tableOf } from '../table.ts';
import { betaText, equals, pfText } from './words.ts';

/** The prior answer beside the one given the evidence. */
export function evidenceWords({ evidence, answer }: RunResult): string[] {
  if (!evidence) return [];
  const { prior, probability } = evidence;
  const ratio = answer.pf && prior.pf ? answer.pf / prior.pf : undefined;
  const doubt = prior.status === 'ok' ? '' : ` [${prior.status}]`;
  return [
    [
      prior.status === 'failed'
        ? 'There is no answer without the evidence.'
        : `Without the evidence, Pf ${equals(pfText(prior))} and β ${equals(betaText(prior))}${doubt}.`,
      ratio &&
        `The evidence ${ratio < 1 ? 'divides' : 'multiplies'} Pf by ${formatNumber(Math.max(ratio, 1 / ratio), 2)}.`,
      probability !== null && `Its own probability is ${formatProbability(probability, 2)}.`,
    ]
      .filter(Boolean)
      .join(' '),
  ];
}

/** The variables that the evidence changes, the most changed first. */
export function posteriorTable({ evidence, model }: RunResult): TextTable | undefined {
  if (!evidence) return undefined;
  const { posterior } = evidence;
  const names = ranked(Object.keys(posterior), (name) => -changeOf(posterior[name])).filter(
    (name, rank) => !rank || changeOf(posterior[name]) > NOTICEABLE,
  );
  // A sharp measurement leaves a range whose ends differ only far down.
  const value = (name: string, x: number): string =>
    formatNumber(x, clamp(Math.ceil(2 + Math.log10(Math.abs(x) / posterior[name].sd)) || 3, 3, 9));
  return tableOf(names, [
    ['Variable', (name) => name, 'left'],
    ['Prior mean', (name) => cellOf(posterior[name].prior.mean)],
    ['Prior sd', (name) => cellOf(posterior[name].prior.sd, 3)],
    ['Mean', (name) => value(name, posterior[name].mean)],
    ['sd', (name) => formatNumber(posterior[name].sd, 2)],
    ['5%', (name) => value(name, posterior[name].quantiles[0.05])],
    ['95%', (name) => value(name, posterior[name].quantiles[0.95])],
    ['Unit', (name) => variableOf(model, name).unit ?? '', 'left'],
  ]);
}

export function branchTable({ answer, results }: RunResult): TextTable | undefined {
  const source = answer.branches ? answer : results.find(({ branches }) => branches);
  return (
    source?.branches &&
    tableOf(source.branches, [
      ['Branch', ({ name }) => name, 'left'],
      ['Probability', ({ probability }) => formatProbability(probability, 3)],
      [`Pf in it, by ${METHOD_LABELS[source.method]}`, ({ pf }) => formatProbability(pf, 3)],
      ['Share of Pf', ({ share }) => `${(100 * share).toFixed(1)}%`],
    ])
  );
}

export function failureTable({ failures, model }: RunResult): TextTable | undefined {
  if (!failures) return undefined;
  const { likeliest, importance } = failures;
  return tableOf(
    ranked(Object.keys(importance), (name) => -importance[name], { floor: 1 }),
    [
      ['Variable', (name) => name, 'left'],
      ['Likeliest failure', (name) => formatNumber(likeliest[name], 3)],
      ['Unit', (name) => variableOf(model, name).unit ?? '', 'left'],
      ['Importance', (name) => `${(100 * importance[name]).toFixed(0)}%`],
    ],
  );
}
