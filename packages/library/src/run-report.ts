import { type AnalysisOptions, functionLibrary, type RunResult, withCompiled } from '@betaproof/analysis';
import { planeOf, siteOf, surveyOf } from '@betaproof/analysis/survey';
import { formulaOf, geometryOf, problemOf, unlessStopped } from '@betaproof/core';
import type { ResultDocument } from '@betaproof/report';
import { runReport } from '@betaproof/report/charts';
import { paceFor } from '@betaproof/sampler';

/** The document of a run with all its charts. `options` are those that the run was given. */
export function reportOfRun(
  result: RunResult,
  options: AnalysisOptions,
  isOutside = result.limitStateReplaced ?? formulaOf(result.model) === undefined,
): Promise<ResultDocument> {
  const { model, seed } = result;
  const pace = paceFor(options);
  return withCompiled(model, result, async (compiled) => {
    // The other charts draw samples of their own, which a solver would have to work out.
    if (isOutside) return runReport({ ...result, limitStateReplaced: true }, options);
    const problem = await pace(unlessStopped(problemOf.inSteps(compiled)));
    if (problem === 'stopped') return runReport(result, options);
    const geometry = await pace(geometryOf.inSteps(problem));
    // After Ctrl-C, a large model gets only the charts of its result.
    if (geometry.cutShort) return runReport(result, options);
    const site = siteOf(problem, geometry);
    const planes = (['physical', 'standard'] as const).map((space) => planeOf(site, { space, seed }));
    return runReport(result, options, surveyOf(site, compiled, { seed, library: functionLibrary }), planes);
  });
}
