import { sweepModel as sweep } from '@betaproof/analysis/sweep';
import { expect, test } from 'vitest';
import { changeTable } from '../sweep/comparison.ts';
import { quantityChart, reliabilityChart } from './sweep.ts';

const model = {
  constants: { a: 0 },
  variables: { U: { dist: 'normal', mean: 0, sd: 1 } },
  define: { across: '4 - a^2', gapped: 'sqrt(a^2 - 1)' },
  limit_state: 'a - U',
  target_beta: 1.5,
};
const range = { over: 'a', from: 2, to: -2, count: 5 };

test('a curve follows the sweep where it turns back, and breaks where it has no value', async () => {
  const chart = quantityChart(await sweep(model, { ...range, valuesOnly: true }), {
    x: 'across',
    y: ['gapped'],
  });
  const [, line] = chart.spec.layer;
  expect(line.encoding.order.field).toBe('row');
  expect(line.data.values.flatMap(({ x, piece }) => [x, piece])).toEqual([0, 0, 3, 0, 3, 1, 0, 1]);
  expect(chart.data.rows[2]).toEqual([4, null]);
});

test('a shaded region ends where its bounds cross', async () => {
  const result = await sweep(model, { over: 'a', values: [0, 1, 2], valuesOnly: true });
  const [region] = quantityChart(result, { y: ['across'], shade: ['a', 'across'] }).spec.layer;
  expect(region.data.values.map(({ x, y, y2 }) => `${x}: ${y} to ${y2}`)).toEqual([
    '0: 0 to 4',
    '1: 1 to 3',
    '1.5: 1.5 to 1.5',
  ]);
});

test('β has a chart with its target and its crossing, unless there are values only', async () => {
  const { spec } = reliabilityChart(await sweep(model, { ...range, method: 'exact' }), 'beta');
  expect(spec.layer[1].encoding.color.scale.domain).toEqual(['β', 'Target']);
  expect(spec.layer.at(-1).data.values).toEqual([{ x: expect.closeTo(1.5, 6), y: 1.5 }]);
  expect(reliabilityChart(await sweep(model, { ...range, valuesOnly: true }), 'pf')).toBeUndefined();
});

test('a pinned sweep is drawn in dashes, with Δβ where both have a row', async () => {
  const exact = { over: 'a', method: 'exact' };
  const pinned = await sweep(model, { ...exact, values: [1, 2, 4] });
  const changed = { ...model, limit_state: 'a - 2*U', define: { across: '5 - a^2', added: 'a' } };
  const result = await sweep(changed, { ...exact, values: [0, 1, 2] });
  const lineOf = ({ spec }) => spec.layer.find(({ mark }) => mark.type === 'line');

  const { data, encoding } = lineOf(reliabilityChart(result, 'beta', pinned));
  expect(encoding.color.scale.domain).toEqual(['β', 'β, pinned', 'Target']);
  expect(encoding.color.scale.range[1]).toBe(encoding.color.scale.range[0]);
  expect(encoding.strokeDash.scale.range[1]).not.toEqual(encoding.strokeDash.scale.range[0]);
  expect(encoding.x.scale.domain[1]).toBeGreaterThan(4);
  expect(data.values.filter(({ series }) => series === 'β, pinned').map(({ y }) => y)).toEqual(
    [1, 2, 4].map((y) => expect.closeTo(y)),
  );
  expect(
    lineOf(quantityChart(result, { y: ['across', 'added'] }, pinned)).encoding.color.scale.domain,
  ).toEqual(['across', 'added', 'across, pinned']);
  expect(changeTable(result, pinned).rows).toEqual([
    ['1', '1.0000', '0.5000', '-0.500'],
    ['2', '2.0000', '1.0000', '-1.000'],
  ]);

  const other = await sweep(model, { ...exact, over: 'U.mean', values: [0, 1] });
  expect(reliabilityChart(result, 'beta', other)).toEqual(reliabilityChart(result, 'beta'));
  expect(changeTable(result, other)).toBeUndefined();
});
