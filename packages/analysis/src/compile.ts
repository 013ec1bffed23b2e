import { structuralModels } from '@betaproof/concrete';
import {
  type CompiledModel,
  compileModel,
  type Formula,
  type FunctionLibrary,
  type Model,
  validateModel,
  withPositions,
} from '@betaproof/core';
import { applyParameters, blamingSet } from './parameters/set.ts';

export interface SetOptions {
  /** New values for constants, or for parameters such as `'R.cov'`, as numbers or formulas. A variable named here is fixed at the value. */
  set?: Readonly<Record<string, Formula>>;
}

/** The functions that every formula may call, beside the built-in ones. */
export const functionLibrary: FunctionLibrary = structuralModels;

/** Checks and compiles a model, and hands it to `work`. Faults from either get their line in the model's file. */
export function withCompiled<T>(
  model: Model,
  options: SetOptions,
  work: (compiled: CompiledModel) => T,
  zeroSpread = false,
): T {
  return withPositions(model, () => {
    const { model: changed, set, parameters } = applyParameters(validateModel(model), options.set);
    return blamingSet(parameters, () =>
      work(compileModel(changed, { set, library: functionLibrary, zeroSpread })),
    );
  });
}

/** The part of a result that says what it was made from. */
export function provenance(
  { model }: CompiledModel,
  { set = {} }: SetOptions,
): { model: Model } & SetOptions {
  return { model, ...(Object.keys(set).length > 0 && { set }) };
}
