// Tables on their way to a paper, from the library and the command line.
import { readFileSync } from 'node:fs';
import { calibrate, charts, evaluate, fit, publishedModels, render, run, sweep } from '@betaproof/library';
import { tablesText } from '@betaproof/report';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { betaproof, scratch } from './support/cli.ts';

const { path, write } = scratch();

// f = 1 + 5·b/m.
const STUDY = {
  constants: { z: 30, m: 10, f: 3, b: 3 },
  variables: { R: { dist: 'normal', mean: 'z', sd: 3 }, S: { dist: 'normal', mean: 'm', sd: 4 } },
  limit_state: 'R - S',
  target_beta: 'b',
  calibration: {
    ...{ solve_for: 'z', design_equation: 'z - f*m', optimise: { f: [1, 6] }, group_by: ['class', 'm'] },
    situations: {
      class: [
        { name: '=a_1 & 5%', set: { b: 2 } },
        { name: '[β|<b>]', set: { b: 3 } },
      ],
      m: [10, 20],
    },
  },
};
const EXPECTED = {
  csv: "class,m = 10,m = 20\r\n'=a_1 & 5%,2.000,1.500\r\n[β|<b>],2.500,1.750\r\n",
  markdown: String.raw`| class        | m = 10 | m = 20 |
| ------------ | -----: | -----: |
| =a\_1 \& 5%  |  2.000 |  1.500 |
| \[β\|\<b\>\] |  2.500 |  1.750 |
`,
  latex: String.raw`\begin{table}
  \centering
  \caption{f by class and m}
  \begin{tabular}{lrr}
    \toprule
    class & m = 10 & m = 20 \\
    \midrule
    =a\_1 \& 5\% & 2.000 & 1.500 \\
    {[}$\beta$\textbar{}\textless{}b\textgreater{}{]} & 2.500 & 1.750 \\
    \bottomrule
  \end{tabular}
\end{table}
`,
};

test('a table of factors is the same from the library and the command', async () => {
  const result = JSON.parse(JSON.stringify(await calibrate(STUDY)));
  for (const [format, text] of Object.entries(EXPECTED))
    expect((await render(result, { format })).tables[0]).toEqual({ title: 'f by class and m', text });
  const flags = [
    'markdown:1',
    `${path('f.tex')}:f by class`,
    `${path('f.csv')}:1`,
    `${path('in.csv')}:input`,
  ].flatMap((text) => ['--table', text]);
  const { stdout } = await betaproof(['calibrate', write('study.json', JSON.stringify(STUDY)), ...flags]);
  expect(stdout).toBe(EXPECTED.markdown);
  expect(readFileSync(path('f.tex'), 'utf8')).toBe(EXPECTED.latex);
  expect(readFileSync(path('f.csv'), 'utf8')).toBe(`\ufeff${EXPECTED.csv}`);
  const inputs = (await render(result, { format: 'csv' })).tables.find(
    ({ title }) => title === 'Input variables',
  );
  expect(readFileSync(path('in.csv'), 'utf8')).toBe(`\ufeff${inputs.text}`);
});

test('a calibration has the map of its objective while it has its study', async () => {
  const result = await calibrate({
    ...STUDY,
    calibration: {
      solve_for: 'z',
      design_equation: 'z - f*m - h',
      optimise: { f: [1, 6], h: [0, 30] },
      situations: { m: [10, 20] },
    },
    constants: { ...STUDY.constants, h: 1 },
  });
  const hasMap = async (shown) => (await charts(shown)).some(({ title }) => /objective/i.test(title));
  expect([await hasMap(result), await hasMap(structuredClone(result))]).toEqual([true, false]);
});

test('every kind of result has tables', async () => {
  const results = [
    [await run(STUDY, { method: 'form' }), '4.0000'],
    [await sweep(STUDY, { over: 'm', values: [5, 10], method: 'form' }), '5.000'],
    [await fit([1, 2, 3, 4, 5, 9]), 'Lognormal'],
    [evaluate(STUDY), 'z,30'],
    [publishedModels('snow'), 'ahg2021/snow-model'],
  ];
  for (const [result, cell] of results)
    expect((await render(result, { format: 'csv' })).tables.map(({ text }) => text).join()).toContain(cell);
  await expect(render({}, { format: 'csv' })).rejects.toThrow('This is no result');
  await expect(render([], { format: 'latx' })).rejects.toThrow('Did you mean "latex"');
});

test('--table refuses what it cannot do, and overwrites no input', async () => {
  const data = write('data.csv', 'x\n1\n2\n3\n4\n');
  const lines = [
    [['fit', data, '--table', data], 'would overwrite'],
    [['period', '--table', 'word'], 'names no format'],
    [['period', '--table', 'csv', '--json'], 'With --json'],
    [['period', '--table', 'csv:2'], 'Choose 1 (Reference periods)'],
  ];
  for (const [args, words] of lines)
    expect(await betaproof(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});

test('no text can leave its cell or become a command', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a1 \n\r\\{}$&%#_^~|<>[]*`=-') });
  const property = fc.property(text, text, (title, cell) => {
    const tables = [
      { title, table: { columns: [{ heading: cell }, { heading: 'x' }], rows: [[cell, '-1']] } },
    ];
    const bare = tablesText(tables, 'latex').replace(
      /\\[&%$#_{}]|\\text(backslash|ascii\w+|less|greater|bar)\{\}/g,
      '',
    );
    expect(bare.match(/\\\w+|\\\\|[&%#_^~]/g).join(' ')).toBe(
      String.raw`\begin \centering \caption \begin \toprule & \\ \midrule & \\ \bottomrule \end \end`,
    );
    expect(tablesText(tables, 'markdown').replace(/\\./g, '')).toMatch(/^(\|[^|<[*_`\n]*\|[^|\n]*\|\n){3}$/);
  });
  fc.assert(property, { seed: 1 });
});
