import type { Factors, ObjectiveSurface } from '@betaproof/calibration';
import { listOf } from '@betaproof/core';
import { linearAxis, logTicks } from './axes.ts';
import { type Chart, dataOf } from './chart.ts';

/** The objective over two factors, with the places of some sets of factors. */
export function objectiveChart(
  { factors: [across, up], x, y, values }: ObjectiveSurface,
  places: Readonly<Record<string, Factors>>,
): Chart {
  const [halfX, halfY] = [x, y].map((centres) => (centres[1] - centres[0]) / 2);
  const cells = y.flatMap((v, j) => x.map((u, i) => ({ u, v, objective: values[j][i] })));
  const known = cells.flatMap(({ u, v, objective }) =>
    objective === null
      ? []
      : [
          {
            x: u - halfX,
            x2: u + halfX,
            y: v - halfY,
            y2: v + halfY,
            objective: Math.max(objective, 1e-12),
          },
        ],
  );
  const [xAxis, yAxis] = [
    linearAxis(across, [x[0] - halfX, x[x.length - 1] + halfX]),
    linearAxis(up, [y[0] - halfY, y[y.length - 1] + halfY]),
  ];
  const inside = (value: number, { scale: { domain } }: typeof xAxis): boolean =>
    value >= domain[0] - 1e-9 && value <= domain[1] + 1e-9;
  const marks = Object.entries(places)
    .map(([label, factors]) => ({ label, x: factors[across], y: factors[up] }))
    .filter((mark) => inside(mark.x, xAxis) && inside(mark.y, yAxis));
  const position = { x: { field: 'x', ...xAxis }, y: { field: 'y', ...yAxis } } as const;
  const others = Object.keys(Object.values(places)[0] ?? {}).filter((name) => name !== across && name !== up);
  const objectives = known.map(({ objective }) => objective);
  const span: [number, number] = known.length ? [Math.min(...objectives), Math.max(...objectives)] : [1, 1];
  const colour = {
    field: 'objective',
    type: 'quantitative',
    scale: { type: 'log', scheme: 'viridis' },
    legend: {
      title: 'Objective',
      format: '.3~g',
      gradientLength: 200,
      gradientThickness: 10,
      values: logTicks(...span),
    },
  } as const;
  return {
    title: `The objective over ${across} and ${up}`,
    caption: [
      'Σ w·(β − target)², on a logarithmic scale. A long dark valley means that one factor can make up for the other.',
      others.length ? `${listOf(others)} at the optimum.` : '',
      known.length < cells.length ? 'In the blank cells some situation has no β.' : '',
    ]
      .filter(Boolean)
      .join(' '),
    spec: {
      height: 230,
      layer: [
        {
          data: { values: known },
          // The cells overlap a little, or hairlines would show between them.
          mark: { type: 'rect', x2Offset: 0.8, y2Offset: -0.8, clip: true, aria: false },
          encoding: {
            ...position,
            x2: { field: 'x2' },
            y2: { field: 'y2' },
            color: colour,
          },
        },
        {
          data: { values: marks },
          mark: { type: 'point', size: 90, fill: '#fff', stroke: '#111', strokeWidth: 1.2, opacity: 1 },
          encoding: {
            ...position,
            shape: {
              field: 'label',
              type: 'nominal',
              title: null,
              scale: { domain: marks.map(({ label }) => label), range: ['circle', 'square', 'diamond'] },
              legend: { symbolStrokeWidth: 1.2 },
            },
          },
        },
      ],
    },
    data: dataOf(cells, { u: across, v: up, objective: 'objective' }),
  };
}
