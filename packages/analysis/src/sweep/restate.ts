// A variable's parameter is swept as a constant that is written in its place, so nothing is compiled again.
import {
  type Formula,
  listOf,
  type Model,
  PARAMETER_KEYS,
  refuse,
  type StatedVariable,
  type VariableDefinition,
  withPublished,
} from '@betaproof/core';
import { withCompiled } from '../compile.ts';
import { type Swept, statedParameters } from '../parameters/names.ts';
import { type MomentsOf, ownParameters, rivalsOf, withParameters } from '../parameters/replace.ts';

export interface Restated {
  model: Model;
  /** For each swept name, the constant or the variable that takes its values. */
  inputs: string[];
  /** The names that the user's model lacks. */
  added: string[];
  /** What must be set in every row. */
  set: Record<string, Formula>;
  /** By variable, the parameters that stay as they are while its others are swept. */
  held: Record<string, string[]>;
  warnings: string[];
}

function heldKeys(definition: VariableDefinition, swept: readonly string[]): string[] {
  // Beside a mean or the family's own parameters, these say only what the characteristic value is.
  const isPlaced = 'mean' in definition || 'median' in definition || ownParameters(definition).length > 0;
  const idle = isPlaced ? ['nominal', 'fractile'] : 'bias' in definition ? ['fractile'] : [];
  return PARAMETER_KEYS.filter((key) => key in definition && ![...swept, ...idle].includes(key));
}

const hasName = (formula: Formula | undefined): boolean =>
  typeof formula === 'string' && /\p{L}/u.test(formula.replace(/\de[-+]?\d/gi, ''));

/** The model with a constant for each swept parameter. `model` is validated. */
export function restate(model: Model, swept: readonly Swept[]): Restated {
  const [constants, stated] = [{ ...model.constants }, model.variables ?? {}];
  const restated: Restated = { model, inputs: [], added: [], set: {}, held: {}, warnings: [] };
  const text = JSON.stringify(model);
  function add(wish: string): string {
    if (text.includes(wish) || restated.added.includes(wish)) return add(`${wish}_`);
    restated.added.push(wish);
    return wish;
  }

  const twins: Record<string, StatedVariable> = {};
  /** Its moments are those of a fixed twin, so they follow whatever its parameters depend on. */
  const momentsOf: MomentsOf = ({ owner, flag }, family, own) => {
    const twin = add(`${owner}_stated`);
    twins[twin] = family;
    restated.set[twin] = 0;
    const isRandom = withCompiled(
      { ...model, variables: { ...stated, [twin]: family } },
      {},
      ({ named }) => named(twin).nodes.length > 1,
    );
    if (isRandom)
      refuse(
        [flag],
        `${owner} is stated by ${listOf(own)}, which vary, so it has no one mean or spread to keep.`,
        'Sweep one of those, or what they depend on.',
      );
    return { mean: `mean(${twin})`, sd: `sd(${twin})`, cov: `sd(${twin})/abs(mean(${twin}))` };
  };

  const changes = swept.map((each) => ({
    ...each,
    value: each.key ? add(`${each.owner}_${each.key}`) : each.owner,
  }));
  restated.inputs = changes.map(({ value }) => value);
  const variables = { ...withParameters(stated, changes, momentsOf), ...twins };
  for (const { name, owner, key, value } of changes) {
    if (key === undefined) continue;
    constants[value] = 1;
    const keys = swept.flatMap((each) => (each.owner === owner ? (each.key ?? []) : []));
    restated.held[owner] = heldKeys(withPublished(variables[owner]), keys);
    const before = statedParameters(withPublished(stated[owner]));
    const formula = rivalsOf(key)
      .map((rival) => before[rival])
      .find(hasName);
    if (formula)
      restated.warnings.push(`The values of ${name} stand in place of the model's formula, ${formula}.`);
  }
  return restated.added.length ? { ...restated, model: { ...model, constants, variables } } : restated;
}

/** Keys that are in the variable's own unit. */
const IN_ITS_UNIT = /^(mean|sd|median|nominal|shift|lower|mode|upper|location|scale)$/;

export const unitsOfSwept = ({ variables = {} }: Model, swept: readonly Swept[]): Record<string, string> =>
  Object.fromEntries(
    swept.flatMap(({ name, owner, key = '' }) => {
      const unit = IN_ITS_UNIT.test(key) && withPublished(variables[owner]).unit;
      return unit ? [[name, unit]] : [];
    }),
  );
