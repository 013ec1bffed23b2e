import { expect, test } from 'vitest';
import { designPointTable } from './tables.ts';
import { timeTable } from './time.ts';

test('a period that nothing has survived to does not look safe', () => {
  const [certain, never] = [1, 0].map((pf) => ({ pf, beta: null }));
  const rows = [certain, never].map((period, k) => ({
    t: k + 1,
    cumulative: certain,
    period,
    instant: certain,
  }));
  expect(timeTable({ time: { rows, period: 1 } }).rows.map((row) => row[3])).toEqual(['1', '']);
});

test('a published variable has its unit', () => {
  const model = { variables: { L: { from: 'jcss/office-sustained' } } };
  const results = [{ designPoint: { L: 2 }, alpha: { L: -1 } }];
  expect(designPointTable({ model, results }).rows[0]).toContain('kN/m²');
});
