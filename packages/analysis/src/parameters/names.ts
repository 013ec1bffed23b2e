// What a sweep can vary, and `set` can change: a constant, a variable, or a variable's parameter, as in R.cov.
import {
  canonical,
  type Formula,
  familyKeys,
  listOf,
  type Model,
  PARAMETER_KEYS,
  parameterNamed,
  quoted,
  refuse,
  type StatedVariable,
  suggest,
  type VariableDefinition,
  withPublished,
} from '@betaproof/core';

export interface Swept {
  /** In its plain spelling: `R.CoV` is `R.cov`. */
  name: string;
  /** The constant or the variable. */
  owner: string;
  /** The variable's parameter, unless the sweep is of its value. */
  key?: string;
  /** Where a fault in it is. */
  flag: string;
}

export const verbOf = (flag: string): string => (flag.startsWith('--set') ? 'Set' : 'Sweep');

export const MOMENTS = ['mean', 'sd', 'cov'];

/** The numbers and formulas that state a variable, by key. */
export function statedParameters(definition: VariableDefinition): Record<string, Formula> {
  const entries = [...PARAMETER_KEYS, 'max_of' as const, 'present' as const].map((key) => [
    key,
    definition[key],
  ]);
  return Object.fromEntries(
    [...entries, ...Object.entries(definition.process ?? {})].filter(([, value]) => value !== undefined),
  );
}

/** Those that it states, and its moments where they can state it too. */
export function sweepableKeys(variable: StatedVariable): string[] {
  const definition = withPublished(variable);
  const { dist, mode } = definition;
  if (dist === 'deterministic') return [];
  // By its moments a triangle is symmetric, and so another distribution.
  const moments = mode === undefined ? MOMENTS.filter((key) => familyKeys(dist).includes(key)) : [];
  return [...new Set([...moments, ...Object.keys(statedParameters(definition))])];
}

function keyOf(owner: string, variable: StatedVariable, word: string, flag: string): string {
  const { dist } = withPublished(variable, ['variables', owner]);
  const keys = sweepableKeys(variable);
  const key = canonical(parameterNamed(dist, word), keys);
  if (key) return key;
  if (dist === 'deterministic')
    refuse([flag], `${owner} is a fixed value.`, `${verbOf(flag)} ${owner} itself.`);
  const names = keys.map((each) => `${owner}.${each}`);
  return refuse(
    [flag],
    `The ${dist} variable ${owner} is not stated by ${quoted(word)}.`,
    names.length
      ? `${verbOf(flag)} ${listOf(names, 'or')}.`
      : 'Write a constant among its numbers, and name that.',
  );
}

/** Reads a name that is to be swept. `model` is validated. */
export function sweptName(model: Model, written: unknown, flag: string): Swept {
  const { constants = {}, variables = {}, define = {}, time } = model;
  const [, owner, word] = /^([^.]*)(?:\.(.*))?$/s.exec(`${written}`.normalize()) as string[];
  if (Object.hasOwn(define, owner))
    refuse(
      [flag],
      `"${owner}" is worked out under "define".`,
      `${verbOf(flag)} what it depends on, or move it to "constants".`,
    );
  if (time && owner === 't')
    refuse(
      [flag],
      'In a model with "time", t runs over the whole horizon.',
      '"run" gives β at each time. To sweep the horizon, make it a constant.',
    );
  const known = [...Object.keys(constants), ...Object.keys(variables)];
  if (!known.includes(owner)) {
    // As a formula would have it.
    const [, statistic, of] = /^(\w+)\((.+)\)$/.exec(owner) ?? [];
    const mend = statistic ? `Write ${of}.${statistic}.` : suggest(owner, known, 'Add it under "constants".');
    refuse([flag], `The model has no constant or variable ${quoted(owner)}.`, mend);
  }
  if (word === undefined) return { name: owner, owner, flag };
  if (!Object.hasOwn(variables, owner))
    refuse([flag], `${owner} is a constant, and has no ${quoted(word)}.`, `${verbOf(flag)} ${owner} itself.`);
  const key = keyOf(owner, variables[owner], word, flag);
  return { name: `${owner}.${key}`, owner, key, flag };
}

/** Keys of which a variable takes only one. */
export const RIVALS = [
  ['sd', 'cov'],
  ['mean', 'median', 'bias'],
];

/** Whether two parameters are one, or each fix the other. */
export const areRivals = (a: Swept, b: Swept): boolean =>
  a.name === b.name ||
  (a.owner === b.owner && RIVALS.some((keys) => [a, b].every(({ key = '' }) => keys.includes(key))));

/** Refuses names that would undo each other, or what `set` does with its plain names and its `parameters`. */
export function checkApart([over, by]: readonly Swept[], set: object, parameters: readonly Swept[]): void {
  for (const swept of by ? [over, by] : [over]) {
    const given =
      Object.keys(set).find((name) => name.normalize() === swept.owner) ??
      parameters.find((other) => areRivals(swept, other))?.name;
    if (given) refuse([swept.flag], `"${given}" is given by --set too.`, 'Leave out one of them.');
  }
  if (by?.owner !== over.owner) return;
  if (by.name === over.name) refuse([by.flag], `${by.name} is swept already.`, 'Choose another name.');
  if (!over.key || !by.key)
    refuse(
      [by.flag],
      `${by.owner} is fixed at each value, so its distribution plays no part.`,
      `Sweep ${by.owner}.mean in its place.`,
    );
  if (areRivals(over, by))
    refuse([by.flag], `${over.name} and ${by.name} each fix the other.`, 'Choose another name.');
}
