// The numbers behind a model's inputs, as far as they hold for a whole result.
import { withCompiled } from '@betaproof/analysis';
import { type CompiledModel, type Marginal, marginalOf, unlessRefused } from '@betaproof/core';
import type { Inputs } from '../document.ts';

export interface InputValues {
  /** Of the constants, and of the variables that are fixed. */
  values: Map<string, number>;
  moments: Map<string, Pick<Marginal, 'mean' | 'sd'>>;
  /** What is varied, or depends on something that is. It has no one value. */
  varying: Set<string>;
}

function valuesIn(compiled: CompiledModel, varied: readonly string[]): InputValues {
  const { inputNames, variableCount, steps } = compiled;
  const varying = new Set(varied.map((name) => name.split('.')[0]));
  for (const { output, needs } of steps)
    if (needs.some((input) => varying.has(inputNames[input]))) varying.add(inputNames[output]);
  const found: InputValues = { values: new Map(), moments: new Map(), varying };
  // A sweep or a study may never use the values that the model states, so they need not be sound.
  const instance = unlessRefused(() => compiled.instantiate());
  for (const [i, name] of inputNames.entries()) {
    if (!instance || varying.has(name)) continue;
    const marginal = i < variableCount && unlessRefused(() => marginalOf(instance.variables[i]));
    if (marginal) found.moments.set(name, marginal);
    else if (i >= variableCount) found.values.set(name, instance.inputs[i]);
  }
  return found;
}

export const inputValues = ({ model, set, varied = [] }: Inputs): InputValues =>
  withCompiled(model, { set }, (compiled) => valuesIn(compiled, varied), true);
