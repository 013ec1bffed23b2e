// A variable with one of its parameters replaced, as if the user had typed it.
import {
  type Formula,
  familyKeys,
  familyOf,
  type Model,
  refuse,
  type StatedVariable,
  type VariableDefinition,
  withPublished,
} from '@betaproof/core';
import { MOMENTS, RIVALS, type Swept, verbOf } from './names.ts';

const without = <T extends object>(object: T, keys: readonly string[]): T =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key))) as T;

/** The family's own parameters in a definition, apart from those that may stand beside its moments. */
export function ownParameters(definition: VariableDefinition): string[] {
  const { keys, standIns = {}, byMoments } = familyOf(definition.dist);
  const own = [...keys, ...Object.keys(standIns)].filter(
    (key) => key in definition && ![...RIVALS.flat(), ...(byMoments?.keeps ?? [])].includes(key),
  );
  return own.length && 'median' in definition ? [...own, 'median'] : own;
}

type Variables = NonNullable<Model['variables']>;

/** The moments of a variable that is stated by its family's `own` parameters. `family` is it without its modifiers. */
export type MomentsOf = (
  swept: Swept,
  family: StatedVariable,
  own: readonly string[],
) => Record<'mean' | 'sd' | 'cov', Formula>;

export const rivalsOf = (key: string): readonly string[] =>
  RIVALS.find((group) => group.includes(key)) ?? [key];

/** `stated` are a validated model's. A moment of a variable that its own parameters state restates it by its moments. */
export function withParameters(
  stated: Variables,
  changes: readonly (Swept & { value: Formula })[],
  momentsOf: MomentsOf,
): Variables {
  const variables = { ...stated };
  for (const change of changes) {
    const { owner, key, flag, value } = change;
    if (key === undefined) continue;
    const keys = changes.flatMap((each) => (each.owner === owner ? (each.key ?? []) : []));
    const before = withPublished(stated[owner]);
    const { dist } = before;
    const clash = keys.find((other) => ownParameters(before).includes(other));
    if (MOMENTS.includes(key) && clash)
      refuse(
        [flag],
        `${key} and ${clash} belong to two ways of stating ${owner}.`,
        `${verbOf(flag)} two of the same way.`,
      );

    let variable = variables[owner];
    const own = MOMENTS.includes(key) ? ownParameters(withPublished(variable)) : [];
    if (own.length) {
      const family = Object.entries(before).filter(([each]) => familyKeys(dist).includes(each));
      const { mean, sd, cov } = momentsOf(change, { dist, ...Object.fromEntries(family) }, own);
      const hasSpread = !familyOf(dist).byMoments?.spread && !keys.some((each) => RIVALS[0].includes(each));
      // A family that starts at 0 keeps its shape at a fixed CoV, and any other at a fixed sd.
      const spread = familyKeys(dist).includes('shift') ? { cov } : { sd };
      variable = { ...without(withPublished(variable), own), mean, ...(hasSpread && spread) };
    }
    // An exponential's mean and spread fix its shift.
    const dropped = [
      ...rivalsOf(key),
      ...(dist === 'exponential' && RIVALS[0].includes(key) ? ['shift'] : []),
    ];
    variables[owner] =
      variable.process && key in variable.process
        ? { ...variable, process: { ...variable.process, [key]: value } }
        : { ...without(variable, dropped), [key]: value };
  }
  return variables;
}
