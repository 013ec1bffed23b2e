import { expect, test } from 'vitest';
import { linearAxis, logAxis, logTicks } from '../charts/axes.ts';
import { dataOf } from '../charts/chart.ts';
import { htmlReport } from './report.ts';
import { toFigure, toSvg } from './svg.ts';

const HOSTILE = '</text><script>alert("x")</script> & \'\u0007';
const values = [
  { x: 0, y: 1e-12, name: HOSTILE },
  { x: 4e6, y: 1e-8, name: HOSTILE },
];
const chart = {
  title: HOSTILE,
  caption: HOSTILE,
  spec: {
    data: { values },
    mark: 'point',
    encoding: {
      x: { field: 'x', ...linearAxis(HOSTILE, [0, 4e6]) },
      y: { field: 'y', ...logAxis('Pf', [1e-12, 1e-8]) },
      color: { field: 'name' },
    },
  },
  data: dataOf(values, { x: 'x', y: 'Pf' }),
};

test('a chart has the width that is asked for, and powers of ten on a log axis', async () => {
  const svg = await toSvg(chart, 400);
  expect(svg).toContain('width="400"');
  for (const label of ['10⁻¹²', '10⁻⁸', '2e6']) expect(svg).toContain(`>${label}<`);
  expect(logTicks(1e-30, 1)).toEqual([1e-30, 1e-25, 1e-20, 1e-15, 1e-10, 1e-5, 1]);
});

test('a log axis of everyday numbers has them plain', async () => {
  const encoding = { ...chart.spec.encoding, y: { field: 'y', ...logAxis('Seconds', [0.04, 0.6]) } };
  expect(await toSvg({ spec: { ...chart.spec, encoding } }, 400)).toMatch(/>0\.05<.*>0\.5</);
});

test('a saved figure brings its own colours, and has no character that XML forbids', async () => {
  expect(await toFigure(chart)).not.toMatch(/currentColor|\p{Cc}/u);
});

test("a report keeps the user's text as text, and leaves out empty sections", async () => {
  const table = { columns: [{ heading: HOSTILE }], rows: [[HOSTILE]] };
  const full = {
    heading: HOSTILE,
    lead: HOSTILE,
    paragraphs: [HOSTILE],
    bullets: [HOSTILE],
    table,
    charts: [chart],
  };
  const html = await htmlReport({
    title: HOSTILE,
    modelText: HOSTILE,
    facts: { seed: 7 },
    parts: { full: { ...full, notes: [HOSTILE], lines: [HOSTILE] }, empty: { heading: 'Empty' } },
  });
  expect(html).not.toMatch(/<script|Empty|\b(src|href)=/);
  expect(html).toMatch(/seed 7.*<svg/s);
});
