import { type Path, refuse } from '../errors.ts';
import { quoted, suggest } from '../text/suggest.ts';
import type { CopulaDefinition, CorrelationMatrix, Formula } from './definitions.ts';
import type { Model } from './model.ts';

/** A correlation between two variables as the model states it. For a copula, `value` is Kendall's τ. */
export interface StatedPair {
  names: readonly [string, string];
  value: Formula;
  path: Path;
  copula?: CopulaDefinition;
}

function matrixPairs({ variables = [], rows, file }: CorrelationMatrix): StatedPair[] {
  const path = ['correlation_matrix'];
  if (!rows && file !== undefined)
    refuse(
      [...path, 'file'],
      `The table ${quoted(file)} is needed.`,
      'Open it under Correlations in the page, read the model with loadModel, or write its "variables" and "rows" here.',
    );
  if (!rows || rows.length !== variables.length)
    refuse(
      path,
      `There are ${variables.length} variables and ${rows?.length ?? 0} rows.`,
      'Give one row for each variable.',
    );
  return rows.flatMap((row, i) => {
    const place = [...path, 'rows', i];
    if (row.length !== rows.length && row.length !== i + 1)
      refuse(
        place,
        `This row has ${row.length} entries.`,
        `Give all ${rows.length}, or the ${i + 1} up to the diagonal.`,
      );
    // Rounding leaves the diagonal of a computed matrix a hair from 1.
    if (!(Math.abs(Number(row[i]) - 1) < 1e-9))
      refuse(
        [...place, i],
        `The diagonal has ${row[i]} here.`,
        'Write 1. This is a matrix of correlations, and not of covariances.',
      );
    return row.slice(0, i).flatMap((value, j): StatedPair[] => {
      const mirrored = rows[j][i] ?? value;
      if (mirrored !== value && !(Math.abs(Number(mirrored) - Number(value)) < 1e-9))
        refuse(
          [...place, j],
          `${variables[i]} and ${variables[j]} have ${value} here, and ${mirrored} across the diagonal.`,
          'Make them equal.',
        );
      return value === 0 ? [] : [{ names: [variables[j], variables[i]], value, path: [...place, j] }];
    });
  });
}

/** Every pair of Nataf's model, which a Gaussian copula is too. It checks the names under every kind of dependence. */
export function statedPairs({
  variables = {},
  correlations = [],
  correlation_matrix: matrix,
  copulas = [],
}: Model): StatedPair[] {
  function check(name: string, path: Path): void {
    if (!Object.hasOwn(variables, name))
      refuse(path, `${quoted(name)} is not a variable.`, suggest(name, Object.keys(variables)));
  }
  const pairs = correlations.map(([a, b, value], row): StatedPair => {
    for (const [column, name] of [a, b].entries()) check(name, ['correlations', row, column]);
    return { names: [a, b], value, path: ['correlations', row, 2] };
  });
  for (const [i, name] of matrix?.variables?.entries() ?? [])
    check(name, ['correlation_matrix', 'variables', i]);
  const stated = [...pairs, ...(matrix ? matrixPairs(matrix) : [])];

  const taken = new Map(stated.flatMap(({ names }) => names.map((name) => [name, 'has a correlation'])));
  const ofCopulas = copulas.flatMap((copula, c) => {
    const { family, variables: members, tau, dof } = copula;
    if (members.length < 2)
      refuse(
        ['copulas', c, 'variables'],
        'A copula joins at least two variables.',
        'Name them, as in [H, T].',
      );
    if ((family === 'student_t') !== (dof !== undefined))
      refuse(
        ['copulas', c],
        `A ${family} copula ${dof === undefined ? 'needs' : 'has no'} dof.`,
        dof === undefined ? 'Give one such as 4.' : 'Remove it.',
      );
    for (const [i, name] of members.entries()) {
      const path = ['copulas', c, 'variables', i];
      check(name, path);
      if (taken.has(name))
        refuse(
          path,
          `${name} ${taken.get(name)} already.`,
          'A variable has either correlations or one copula.',
        );
      taken.set(name, 'is in a copula');
    }
    const path = ['copulas', c, 'tau'];
    if (family !== 'gaussian') return [];
    return members.flatMap((b, j) =>
      members.slice(0, j).map((a): StatedPair => ({ names: [a, b], value: tau, path, copula })),
    );
  });
  return [...stated, ...ofCopulas];
}
