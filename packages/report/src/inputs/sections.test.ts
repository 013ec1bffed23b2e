import { analyseModel } from '@betaproof/analysis';
import { validateModel } from '@betaproof/core';
import { expect, test } from 'vitest';
import { runDocument } from '../run/document.ts';
import { terminalLines } from '../terminal.ts';
import { withInputs } from './sections.ts';

function sectionsOf(model, more = {}) {
  const { parts } = withInputs({ parts: { own: { inputs: { model: validateModel(model), ...more } } } });
  return Object.fromEntries(parts.own.map((section) => [section.heading ?? 'Defined', section]));
}

const beam = {
  constants: { L: 4, half: 'L/2', k: 3 },
  variables: {
    R: { dist: 'normal', nominal: '10*L', bias: 1.1, cov: 0.1, unit: 'kNm' },
    Q: { dist: 'uniform', lower: 0, upper: 1, max_of: 3 },
    X: { dist: 'normal', mean: 'Q', sd: 0.1 },
    T: { dist: 'student_t', dof: 2, location: 1, scale: 1 },
    P: 12,
  },
  correlations: [['R', 'Q', 0.3]],
  define: { M: 'P*half' },
  limit_state: 'R - M*X - T',
  given: ['R > 30', { measured: [41, 43], of: 'R', sd: 2 }],
};

test('the inputs are as stated, with the moments that follow', () => {
  const sections = sectionsOf(beam, { set: { k: 5 } });
  // The largest of three uniforms is a beta(3, 1), with a variance of 3/80.
  expect(sections['Input variables'].table.rows).toEqual([
    ['R', 'Normal: cov 0.1, nominal 10*L, bias 1.1', '44', '4.4', '0.1', 'kNm'],
    ['Q', 'Uniform: lower 0, upper 1; largest of 3', '0.75', '0.1936', '0.258', ''],
    ['X', 'Normal: mean Q, sd 0.1', '0.75', '0.2179', '0.291', ''],
    ['T', "Student's t: location 1, scale 1, dof 2", '1', '∞', '', ''],
    ['P', 'Fixed: value 12', '12', '', '', ''],
  ]);
  expect(sections.Constants.table.rows.map(String)).toEqual(['L,,4', 'half,L/2,2', 'k,,5']);
  expect(sections.Dependence.table.rows).toEqual([['R and Q', "Pearson's ρ", '0.3']]);
  expect(sections['Limit state'].lines).toEqual(['g = R - M*X - T']);
  expect(sections.Defined.table.rows).toEqual([['M', 'P*half']]);
  expect(sections['What is known'].bullets).toEqual([
    'R > 30 is known to hold.',
    'R was measured as 41 and 43, with a normal error of sd 2.',
  ]);
});

test('what is swept has no one value, nor has what depends on it', () => {
  const sections = sectionsOf(beam, { varied: ['L', 'Q.upper'], set: { T: 2 } });
  const { rows } = sections['Input variables'].table;
  expect(rows.map(([, , mean]) => mean)).toEqual(['varies', 'varies', 'varies', '2', '12']);
  expect([rows[1][1], rows[3][1]]).toEqual(['Uniform: lower 0; largest of 3; upper swept', 'Fixed at 2']);
  expect(sections.Constants.table.rows.map((row) => row.at(-1))).toEqual(['varies', 'varies', '3']);
});

test('a model with time has its horizon, its processes and their sources', () => {
  const sections = sectionsOf({
    time: { horizon: 50, target_for: 'period' },
    variables: { L: { from: 'jcss/office-sustained', process: { renewal_rate: '1/5' } } },
    limit_state: '3 - L',
    given: [{ survived: 30 }],
  });
  expect(sections['Input variables'].table.rows[0][1]).toMatch(/^Gamma: .*renews at a rate of 1\/5; jcss/);
  expect(sections['Input variables'].notes.at(-1)).toContain('JCSS Probabilistic Model Code');
  expect(sections['Limit state'].paragraphs[0]).toMatch(/from 0 to 50.*each period/);
  expect(sections['What is known'].bullets).toEqual(['It has survived until t = 30.']);
});

test('a variable without moments is never shown as undefined', async () => {
  const R = { dist: 'normal', mean: 9, sd: 1, role: 'resistance', gamma: 1.2 };
  const C = { dist: 'student_t', dof: 1, location: 0, scale: 0.1 };
  const result = await analyseModel(
    { variables: { R, C }, limit_state: 'R - C' },
    { method: 'form', workers: 1 },
  );
  const text = terminalLines(runDocument(result).brief).join('\n');
  expect(text).toMatch(/^C .* none +none\nβ has no derivative by the moments of C,/m);
  expect(text).not.toContain('undefined');
});

test("a formula that a solver stood in for is not shown as the result's g", () => {
  expect(sectionsOf(beam, { isOutside: true })['Limit state'].lines).toEqual([
    expect.stringContaining('a function'),
  ]);
});
