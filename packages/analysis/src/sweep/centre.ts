import { type Model, marginalOf, unlessRefused, withPublished } from '@betaproof/core';
import { withCompiled } from '../compile.ts';
import { statedParameters, sweptName } from '../parameters/names.ts';

/** About the value that a swept name has in the model, to centre a range on. */
export const centreOf = (model: Model, name: string): number | undefined =>
  withCompiled(model, {}, (compiled) => {
    const { owner, key } = sweptName(compiled.model, name, '--over');
    const variable = compiled.model.variables?.[owner];
    const formula = variable ? key && statedParameters(withPublished(variable))[key] : owner;
    const stated = formula === undefined ? undefined : unlessRefused(() => compiled.constant([], formula));
    const { inputs, declared } = compiled.instantiate();
    if (stated) return stated(inputs);
    const { mean, sd } = marginalOf(declared[compiled.inputNames.indexOf(owner)]);
    const centre = key === 'sd' ? sd : key === 'cov' ? sd / Math.abs(mean) : mean;
    return Number.isFinite(centre) ? centre : undefined;
  });
