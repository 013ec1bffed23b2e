import {
  type AnalyticalMethod,
  form,
  formByRegion,
  integralOf,
  isLinearGaussian,
  isResult,
  isThin,
  type Landscape,
  needsRegions,
  type Outcome,
  programsOf,
  sorm,
  summitsOf,
  unsplittable,
} from '@betaproof/core';
import { type Context, createContext, once } from '@betaproof/sampler';
import { type Solver, withSolver } from '@betaproof/solvers';
import type { Settings } from './options.ts';

/** A problem as the methods meet it. This is the one place that tells a formula from a solver. */
export interface Subject {
  context: Context;
  analytical: Record<AnalyticalMethod, () => Promise<Outcome>>;
  /** g at the design values of the code check, where no formula gives it. */
  designMargin?: number;
  solver?: Solver;
  /** The same without its evidence, on what is left of the budget. */
  without(): Promise<Subject>;
}

export async function subjectOf(plain: Context, settings: Settings, solver?: Solver): Promise<Subject> {
  const { problem, pace } = plain;
  const outside = solver && (await withSolver(plain, solver, settings));
  const { context = plain, designMargin } = outside ?? {};
  const noFormula = (method: AnalyticalMethod): Outcome => ({
    method,
    declined: 'the limit state is not a formula',
  });
  const isSplit = problem.evidence || problem.variables.some(({ distribution }) => distribution.parts);

  const wholeForm = once(async () => pace(form.inSteps(plain.sloped, await context.geometry())));
  /** The regions, where FORM must add them up. A jump in g calls for that only if plain FORM cannot see past it. */
  async function regions(): Promise<Landscape | undefined> {
    const landscape = await context.landscape();
    if (!landscape || needsRegions(problem)) return landscape;
    const isNeeded = isThin(summitsOf(problem, landscape, 'failures')) || (await wholeForm()).status !== 'ok';
    return isNeeded && landscape.complete ? landscape : undefined;
  }
  async function firstOrder(): Promise<Outcome> {
    const declined = unsplittable(
      problem,
      outside ? problem.variables.flatMap(({ derived }) => derived?.value ?? []) : programsOf(problem),
    );
    if (declined) return { method: 'form', declined };
    if (outside && isSplit)
      return {
        method: 'form',
        declined: 'it takes branches and evidence only where the limit state is a formula',
      };
    const landscape = await regions();
    return landscape ? formByRegion(problem, landscape) : wholeForm();
  }

  const analytical: Subject['analytical'] = {
    async exact() {
      if (outside) return noFormula('exact');
      const plane = isLinearGaussian(problem) && (await firstOrder());
      if (!plane || !isResult(plane) || plane.status !== 'ok') return pace(integralOf(problem, 'exact'));
      const { designPoints, ...result } = plane;
      return { ...result, method: 'exact', basis: 'linear in normal variables, given linear measurements' };
    },
    convolution: async () => (outside ? noFormula('convolution') : pace(integralOf(problem, 'convolution'))),
    form: firstOrder,
    async sorm() {
      if ((outside && isSplit) || unsplittable(problem, programsOf(problem)) || needsRegions(problem))
        return {
          method: 'sorm',
          declined: problem.evidence ? 'it cannot take evidence' : 'it cannot take branches',
        };
      return outside ? outside.sorm() : pace(sorm.inSteps(plain.sloped, await context.geometry()));
    },
  };
  function without(): Promise<Subject> {
    const { pool, signal, seed, job } = plain;
    const prior = createContext(
      { ...problem, evidence: undefined, time: problem.time && { ...problem.time, from: 0 } },
      { seed, engine: job.engine },
      { pool, signal },
    );
    const maxSamples = Math.min(settings.maxSamples, context.supply.remaining());
    return subjectOf(
      outside ? prior : { ...prior, geometry: plain.geometry },
      { ...settings, samples: undefined, maxSamples },
      solver,
    );
  }
  return { context, analytical, designMargin, solver: outside?.solver, without };
}
