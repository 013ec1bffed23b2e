// `set` with a name such as R.cov, which changes the model itself.
import { structuralModels } from '@betaproof/concrete';
import {
  checkSetting,
  compileModel,
  type Formula,
  InputError,
  listOf,
  type Model,
  refuse,
  unlessRefused,
} from '@betaproof/core';
import { areRivals, type Swept, sweptName } from './names.ts';
import { type MomentsOf, withParameters } from './replace.ts';

type Settings = Readonly<Record<string, Formula>>;

export const isParameter = (name: string): boolean => name.includes('.');

/** As numbers, so they must depend on nothing that could still change. */
const momentsOf: MomentsOf = ({ owner, flag }, { nominal, fractile, ...family }, own) => {
  const alone = unlessRefused(() =>
    compileModel({ variables: { [owner]: family } }, { library: structuralModels }),
  );
  if (!alone)
    refuse(
      [flag],
      `${owner} is stated by ${listOf(own)}, in terms of other names.`,
      `Set one of those, or state ${owner} by its mean and scatter.`,
    );
  const { mean, sd } = alone.instantiate().declared[0].distribution;
  return { mean, sd, cov: sd / Math.abs(mean) };
};

/** Writes the `parameters` that `given` names into a validated model. `set` is the rest. Doing so twice changes nothing. */
export function applyParameters(
  model: Model,
  given: Settings = {},
): { model: Model; set: Settings; parameters: Swept[] } {
  const entries = Object.entries(given ?? {});
  const parameters = entries
    .filter(([name]) => isParameter(name))
    .map(([name, value]) => ({ ...sweptName(model, name, `--set ${name}`), value }));
  if (!parameters.length) return { model, set: given, parameters };
  for (const [i, one] of parameters.entries()) {
    checkSetting([one.flag], one.value);
    const rival = parameters.slice(0, i).find((other) => areRivals(one, other));
    if (rival) refuse([one.flag], `${rival.name} fixes this already.`, 'Leave out one of them.');
  }
  return {
    model: { ...model, variables: withParameters(model.variables ?? {}, parameters, momentsOf) },
    set: Object.fromEntries(entries.filter(([name]) => !isParameter(name))),
    parameters,
  };
}

/** Runs `work`. A fault in the value of one of the `parameters` is the option's, and not the file's. */
export function blamingSet<T>(parameters: readonly Swept[], work: () => T): T {
  if (!parameters.length) return work();
  const rethrow = (error: unknown): never => {
    if (!(error instanceof InputError)) throw error;
    const { path, reason, mend } = error.fault;
    const own = parameters.find(
      ({ owner, key }) => path[0] === 'variables' && path[1] === owner && path.at(-1) === key,
    );
    throw own ? new InputError({ path: [own.flag], reason, mend }) : error;
  };
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(rethrow) as T) : result;
  } catch (error) {
    return rethrow(error);
  }
}
