// A variable's parameter is swept as a constant that is written in its place, so nothing is compiled again.
import {
  type Formula,
  familyKeys,
  familyOf,
  listOf,
  type Model,
  PARAMETER_KEYS,
  refuse,
  type StatedVariable,
  type VariableDefinition,
  withPublished,
} from '@betaproof/core';
import { withCompiled } from '../compile.ts';
import { MOMENTS, RIVALS, type Swept, statedParameters } from './names.ts';

export interface Restated {
  model: Model;
  /** For each swept name, the constant or the variable that takes its values. */
  inputs: string[];
  /** The names that the user's model lacks. */
  added: string[];
  /** What must be set beside the user's own settings. */
  set: Record<string, number>;
  /** By variable, the parameters that stay as they are while its others are swept. */
  held: Record<string, string[]>;
  warnings: string[];
}

const without = <T extends object>(object: T, keys: readonly string[]): T =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key))) as T;

/** The family's own parameters in a definition, apart from those that may stand beside its moments. */
function ownParameters(definition: VariableDefinition): string[] {
  const { keys, standIns = {}, byMoments } = familyOf(definition.dist);
  const own = [...keys, ...Object.keys(standIns)].filter(
    (key) => key in definition && ![...RIVALS.flat(), ...(byMoments?.keeps ?? [])].includes(key),
  );
  return own.length && 'median' in definition ? [...own, 'median'] : own;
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
  const [constants, variables] = [{ ...model.constants }, { ...model.variables }];
  const restated: Restated = { model, inputs: [], added: [], set: {}, held: {}, warnings: [] };
  const text = JSON.stringify(model);
  function add(wish: string): string {
    if (text.includes(wish) || restated.added.includes(wish)) return add(`${wish}_`);
    restated.added.push(wish);
    return wish;
  }

  /** Its moments are those of a fixed twin, so they follow whatever its parameters depend on. */
  function byMoments(
    name: string,
    own: readonly string[],
    keys: readonly string[],
    flag: string,
  ): StatedVariable {
    const definition = withPublished(variables[name]);
    const { dist } = definition;
    const twin = add(`${name}_stated`);
    const stated = Object.entries(withPublished(model.variables?.[name] as StatedVariable)).filter(([key]) =>
      familyKeys(dist).includes(key),
    );
    variables[twin] = { dist, ...Object.fromEntries(stated) };
    restated.set[twin] = 0;
    const isRandom = withCompiled(
      { ...model, constants, variables },
      {},
      ({ named }) => named(twin).nodes.length > 1,
    );
    if (isRandom)
      refuse(
        [flag],
        `${name} is stated by ${listOf(own)}, which vary, so it has no one mean or spread to keep.`,
        'Sweep one of those, or what they depend on.',
      );
    const hasSpread = !familyOf(dist).byMoments?.spread && !keys.some((key) => RIVALS[0].includes(key));
    // A family that starts at 0 keeps its shape at a fixed CoV, and any other at a fixed sd.
    const spread = familyKeys(dist).includes('shift')
      ? { cov: `sd(${twin})/abs(mean(${twin}))` }
      : { sd: `sd(${twin})` };
    return { ...without(definition, own), mean: `mean(${twin})`, ...(hasSpread && spread) };
  }

  for (const { name, owner, key, flag } of swept) {
    if (key === undefined) {
      restated.inputs.push(owner);
      continue;
    }
    const keys = swept.flatMap((each) => (each.owner === owner ? (each.key ?? []) : []));
    const before = withPublished(model.variables?.[owner] as StatedVariable);
    const own = MOMENTS.includes(key) ? ownParameters(withPublished(variables[owner])) : [];
    const clash = keys.find((other) => ownParameters(before).includes(other));
    if (MOMENTS.includes(key) && clash)
      refuse(
        [flag],
        `${key} and ${clash} belong to two ways of stating ${owner}.`,
        'Sweep two of the same way.',
      );

    const constant = add(`${owner}_${key}`);
    const variable = own.length ? byMoments(owner, own, keys, flag) : variables[owner];
    const rivals = RIVALS.find((group) => group.includes(key)) ?? [key];
    // An exponential's mean and spread fix its shift.
    const dropped = [...rivals, ...(before.dist === 'exponential' && rivals === RIVALS[0] ? ['shift'] : [])];
    constants[constant] = 1;
    variables[owner] =
      variable.process && key in variable.process
        ? { ...variable, process: { ...variable.process, [key]: constant } }
        : { ...without(variable, dropped), [key]: constant };
    restated.inputs.push(constant);
    restated.held[owner] = heldKeys(withPublished(variables[owner]), keys);
    const formula = rivals.map((rival) => statedParameters(before)[rival]).find(hasName);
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
