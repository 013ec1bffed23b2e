// What is done to every chart alike: reading values, hiding series and laying one chart over another.
import { expect, test } from 'vitest';
import { toSvg } from '../html/svg.ts';
import { linearAxis } from './axes.ts';
import { sharesChart } from './bars.ts';
import { convergenceChart } from './convergence.ts';
import { densitySpec } from './densities.ts';
import { withoutSeries } from './hiding.ts';
import { densityAxis } from './histograms.ts';
import { layersOf } from './layers.ts';
import { overlaid } from './overlay.ts';
import { spotNear, spotsOf } from './readings.ts';

const track = (method, pf) => ({
  method,
  pf,
  history: [
    { evaluations: 100, pf, cov: 1, ci95: [0, 0.9] },
    { evaluations: 1000, pf, cov: 0.1, ci95: [0.8 * pf, 1.2 * pf] },
  ],
});
const CONVERGENCE = convergenceChart([
  track('mc', 0.01),
  track('subset', 0.012),
  { method: 'form', pf: 0.02 },
]);
const asIs = (_, value) => (typeof value === 'number' ? value : value.length);
const wordsOf = (chart) => spotsOf(chart, asIs).map(({ series, lines }) => [series, ...lines].join(' | '));

test('a point gives its values and its band, but no end that was moved to be drawn', () => {
  expect(wordsOf(CONVERGENCE).filter((words) => !words.startsWith('Subset'))).toEqual([
    'Monte Carlo | Evaluations of g, N: 100 | Failure probability, Pf: 0.01',
    'Monte Carlo | Evaluations of g, N: 1000 | Failure probability, Pf: 0.01 | Band: 0.008 to 0.012',
    'FORM | Failure probability, Pf: 0.02',
  ]);
  expect(wordsOf(sharesChart({ R: 0.6, Sx: -0.8 }))).toEqual([
    'Loads, α < 0 | α²: 0.64 | Sx',
    'Resists, α > 0 | α²: 0.36 | R',
  ]);
});

test('the pointer finds a point before the bar that it lies on, and nothing from afar', () => {
  const spots = [
    [0, 0, 20, 100],
    [10, 50, 10, 50],
  ].map((box) => ({ box }));
  expect([spotNear(spots, 12, 51), spotNear(spots, 12, 90), spotNear(spots, 200, 0)]).toEqual([1, 0, -1]);
});

test("a hidden series leaves the others their colours, and a saved figure's legend", async () => {
  const [screen, figure] = ['screen', 'figure'].map((as) => withoutSeries(CONVERGENCE, ['Monte Carlo'], as));
  expect(wordsOf(screen).join()).not.toContain('Monte Carlo');
  expect(await toSvg(screen)).toContain('>Monte Carlo<');
  expect(await toSvg(figure)).not.toContain('Monte Carlo');
  const coloursOf = ({ spec }) => layersOf(spec)[0].encoding.color.scale.range;
  expect(coloursOf(figure)).toEqual(coloursOf(CONVERGENCE).slice(1));
});

test('a pinned curve widens the frame, in which no value shows that was moved out of it', () => {
  function chartOf(title, heights) {
    const lines = heights.map((y, x) => ({ series: 'R', x, y }));
    const y = densityAxis('log', '', [{ density: 1 }], lines, Math.min(...heights.filter(Boolean)));
    const spec = densitySpec(
      { colours: { R: '#00f' }, x: linearAxis(title, [0, heights.length]), y, bins: [], lines, markers: [] },
      100,
    );
    return { spec, data: { headings: [], rows: [] } };
  }
  const own = chartOf('R', [1, 0]);
  expect(wordsOf(overlaid(own, chartOf('R', [1, 0.5, 2e-8])))).toEqual([
    'R | R: 0 | Density: 1',
    'R, pinned | R: 0 | Density: 1',
    'R, pinned | R: 1 | Density: 0.5',
    'R, pinned | R: 2 | Density: 2e-8',
  ]);
  expect(overlaid(own, chartOf('Q', [1]))).toBe(own);
});
