import type { RunResult } from '@betaproof/analysis';
import { type Chance, capitalised, formatNumber } from '@betaproof/core';
import { type TextTable, tableOf } from '../table.ts';
import { betaText, pfText } from './words.ts';

const shown = (chance: Chance, text: typeof pfText): string => (chance.pf === null ? '' : text(chance));

/** What the answer is for, the worst period, and when the target is lost. */
export function timeWords({ time, targetBeta, answer }: RunResult): string[] {
  if (!time || answer.pf === null) return [];
  const { from, horizon, period, worstPeriod, targetLostAt, targetFor } = time;
  const which = targetFor === 'period' ? "each period's β" : 'the cumulative β';
  const target = `the target of ${formatNumber(targetBeta)}`;
  return [
    [
      `The answer is for failure at any time from t = ${formatNumber(from)} to ${formatNumber(horizon)}.`,
      worstPeriod?.beta != null &&
        `The worst period of ${formatNumber(period)} ends at t = ${formatNumber(worstPeriod.t)}, with β = ${worstPeriod.beta.toFixed(2)}.`,
      targetLostAt === null && `${capitalised(which)} stays above ${target}.`,
      typeof targetLostAt === 'number' &&
        `${capitalised(which)} falls below ${target} at t = ${formatNumber(targetLostAt, 3)}.`,
    ]
      .filter(Boolean)
      .join(' '),
  ];
}

/** Every row, or about `most` of them at round steps, with the first and the worst. */
export function timeTable({ time }: RunResult, most = Infinity): TextTable | undefined {
  if (!time) return undefined;
  const { rows, worstPeriod, period } = time;
  const stride =
    [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000].find((step) => rows.length / step <= most) ?? 5000;
  const kept = rows.filter(
    ({ t }, k) =>
      !k || k === rows.length - 1 || t === worstPeriod?.t || Math.round(t / period) % stride === 0,
  );
  // A period's Pf is given survival to its start, so it has no meaning once nothing is left.
  const end = rows.find(({ cumulative }) => cumulative.pf === 1)?.t ?? Infinity;
  return tableOf(kept, [
    ['t', ({ t }) => formatNumber(t, 6)],
    ['Cumulative Pf', ({ cumulative }) => shown(cumulative, pfText)],
    ['Cumulative β', ({ cumulative }) => shown(cumulative, betaText)],
    ['Period Pf', (row) => (row.t > end ? '' : shown(row.period, pfText))],
    ['Period β', (row) => (row.t > end ? '' : shown(row.period, betaText))],
    ['Instant β', ({ instant }) => shown(instant, betaText)],
  ]);
}
