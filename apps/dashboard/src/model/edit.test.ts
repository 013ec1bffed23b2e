import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { edited, parse } from './edit.ts';
import { outlineOf, valueOfCell } from './outline.ts';

const FLOW = `# A beam.
variables:
  # Bending.
  R: { dist: normal,   mean: 40, CoV: 0.10 }  # tested
  S: {dist: gumbel, mean: 10, sd: 2}

limit_state: R - S # g
`;
const BLOCK = `variables:
  R:
    dist: normal # assumed
    mean: 40
    cov: 0.1 # tested

  # The load.
  S:
    dist: gumbel
    mean: 10
    sd: 2
correlations:
- [R, S, 0.3]
limit_state: >
  R
  - S`;
const JSON_TEXT = JSON.stringify(parse(BLOCK).toJS(), null, 2);
const data = (text) => parse(text).toJS();

describe('editing a model', () => {
  test('changes one value and no other character, however its key is spelled', () => {
    expect(edited(FLOW, [{ path: ['variables', 'R', 'cov'], value: 0.2 }])).toBe(FLOW.replace('0.10', '0.2'));
  });

  test('adds in the style that is there', () => {
    const change = { path: ['variables', 'R', 'role'], value: 'load' };
    expect(edited(FLOW, [change])).toBe(FLOW.replace('0.10 }', '0.10, role: load }'));
    expect(edited(BLOCK, [change])).toBe(BLOCK.replace('# tested', '# tested\n    role: load'));
    expect(edited(FLOW, [{ path: ['correlations', 0], value: ['R', 'S', 0.5] }])).toBe(
      `${FLOW}correlations:\n  - [R, S, 0.5]\n`,
    );
  });

  test('tells names apart by case, and removes a section with its last entry', () => {
    const added = edited(BLOCK, [{ path: ['variables', 'r'], value: { dist: 'rayleigh', scale: 1 } }]);
    expect(Object.keys(data(added).variables)).toEqual(['R', 'S', 'r']);
    expect(edited(BLOCK, [{ path: ['correlations', 0] }])).not.toContain('correlations');
  });

  test('changes only the one use of an alias', () => {
    const text = 'variables:\n  a: &x { dist: normal, mean: 1, sd: 1 }\n  b: *x\n';
    const { a, b } = data(edited(text, [{ path: ['variables', 'b', 'mean'], value: 2 }])).variables;
    expect([a.mean, b.mean, b.sd]).toEqual([1, 2, 1]);
  });

  test('keeps a code fence, and comments in JSON', () => {
    const text = (more) => `\`\`\`json\n{ // note\n  "constants": { "L": 4${more} }\n}\n\`\`\`\n`;
    expect(edited(text(''), [{ path: ['constants', 'b'], value: 'L' }])).toBe(text(', "b": "L"'));
  });

  test('starts an empty file, and fills an empty section', () => {
    const change = { path: ['constants', 'L'], value: 4 };
    for (const text of ['', '# Nothing yet.', 'constants:\n', 'constants: {}', '{}'])
      expect(data(edited(text, [change]))).toEqual({ constants: { L: 4 } });
  });

  test('does to the text what it would do to the data, and JSON stays JSON', () => {
    const value = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true, min: 1e-30 }),
      fc.string(),
      fc.constantFrom('max(a, b)', 'a: b', '- 3', '# x', 'null', '5%', 'σ', [0, null], undefined, undefined),
    );
    const change = fc.tuple(
      fc.constantFrom('R', 'S'),
      fc.constantFrom('mean', 'sd', 'unit', 'truncate'),
      value,
    );
    const property = fc.property(
      fc.constantFrom(FLOW, BLOCK, JSON_TEXT),
      fc.array(change),
      (text, changes) => {
        const expected = data(text);
        for (const [name, key, given] of changes) expected.variables[name][key] = given;
        const after = edited(
          text,
          changes.map(([name, key, given]) => ({ path: ['variables', name, key], value: given })),
        );
        expect(text === JSON_TEXT ? JSON.parse(after) : data(after)).toEqual(expected);
        for (const [comment] of text.matchAll(/# [A-Za-z. ]+/g)) expect(after).toContain(comment);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

test('the outline shows a model that is not valid, in canonical spelling', () => {
  expect(
    outlineOf('Variables:\n  x: {Distribution: Log-Normal, std: oops, truncate: [0, null]}').variables,
  ).toEqual([{ name: 'x', fields: { dist: 'lognormal', sd: 'oops', truncate: '[0, null]' } }]);
  expect(outlineOf('a: [')).toBeUndefined();
  expect(['1e3', '0,5', '[0, null]', '2 * L'].map(valueOfCell)).toEqual([1000, '0,5', [0, null], '2 * L']);
});

test('a number is shown as it is written, and written without a row of zeros', () => {
  const text = edited(FLOW, [
    { path: ['variables', 'R', 'mean'], value: valueOfCell('2.1e11') },
    { path: ['variables', 'S', 'sd'], value: valueOfCell('1.5e-6') },
  ]);
  const [R, S] = outlineOf(text).variables.map(({ fields }) => fields);
  expect([R.mean, R.cov, S.sd]).toEqual(['2.1e11', '0.10', '1.5e-6']);
  expect(parse(text).toJS().variables.R.mean).toBe(2.1e11);
});

test('an outline leaves the text that it has parsed fit to edit', () => {
  const text = 'variables:\n  a: &v { dist: normal, mean: 1.50, sd: 1 }\n  b: *v\n  c: 2.0\n';
  const changes = [{ path: ['variables', 'b', 'sd'], value: 2 }];
  expect(outlineOf(text).variables[0].fields.mean).toBe('1.50');
  expect(data(edited(text, changes)).variables.b).toEqual({ dist: 'normal', mean: 1.5, sd: 2 });
});
