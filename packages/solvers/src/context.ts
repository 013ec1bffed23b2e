import {
  type DesignPoints,
  designInputs,
  findDesignPoints,
  formatNumber,
  type Geometry,
  landscapeOf,
  type Outcome,
  type Surface,
  sorm,
  square,
} from '@betaproof/core';
import { type Context, type Goal, once, runBatch, unlessHalt } from '@betaproof/sampler';
import { outsideEngine } from './engine.ts';
import { soleDesignPoint } from './frugal.ts';
import { FARTHEST, metered, type Solver } from './solver.ts';
import { type Noise, onOutsideSurface } from './surface.ts';

/** What takes the place of the formula in a run with an outside limit state. */
export interface Outside {
  context: Context;
  /** It keeps to the run's budget. */
  solver: Solver;
  sorm(): Promise<Outcome>;
  /** g at the design values of the code check. */
  designMargin: number;
}

/** It gives chunks of a few hundred points: enough to keep several solvers busy, and few enough to stop soon. */
const COST = 4096;
/** It gives chunks of up to 32,768 points, which hide the cost of a call and still fit a cache. */
const VECTORISED_COST = 48;
/** Each ray takes about ten calls of the solver, one after another, so there are few. */
const EFFORT = { axes: 6, rays: 4, patience: 2, reach: FARTHEST };

export const OUTSIDE_BUDGET = 100_000;
/** From this budget on, sampling the true g can check what a surrogate or a frugal search has found. */
export const AMPLE_BUDGET = 3000;

const noiseNote = ({ size, step }: Noise, stated: number): string =>
  `g is rounded or noisy, by about ${formatNumber(size, 1)} standard deviations, and β can be out by as much. Gradients were taken with a step of ${step}, since ${stated} is too short. Have the solver give more digits, or set "step" to ${step}.`;

/** The context for a solver. Sampling stays on the calling thread: the solver is what runs in parallel. */
export async function withSolver(
  context: Context,
  given: Solver,
  settings: Goal & { method: string },
): Promise<Outside> {
  const { problem, job, breathe } = context;
  const budget = settings.maxSamples;
  // The search for design points leaves most of the budget to any simulation after it.
  const share = settings.method === 'form' || settings.method === 'sorm' ? 1 : 0.3;
  // The methods that sample around the design points need them all.
  const isFrugal =
    !given.isFirstRelease && (share === 1 || (settings.method === 'auto' && budget < AMPLE_BUDGET));
  const solver = metered(given, settings.samples === undefined ? budget : Infinity, context.signal);
  const design = designInputs(problem);
  const margins = design && (await solver.evaluate([design]).catch(unlessHalt));
  const engine = outsideEngine(job, solver);

  let noise: Noise | undefined;
  let found: Promise<Geometry> | undefined;
  async function search(): Promise<Geometry> {
    const terms = { budget: share * budget, breathe };
    let spent = 0;
    const withCount = (points: DesignPoints, surface: Surface): Geometry => ({
      ...points,
      surface,
      evaluations: spent + surface.evaluations,
    });
    const first = isFrugal
      ? await onOutsideSurface(problem, solver, { ...terms, isFrugal }, (surface, values) =>
          withCount(soleDesignPoint(surface, values), surface),
        )
      : undefined;
    spent = first?.value.evaluations ?? 0;
    const {
      value,
      cutShort,
      noise: met,
    } = first && (first.cutShort || !first.value.truncated)
      ? first
      : await onOutsideSurface(problem, solver, { ...terms, budget: terms.budget - spent }, (surface) =>
          withCount(findDesignPoints(surface, EFFORT), surface),
        );
    noise = met;
    return { ...value, cutShort, notes: met && [noiseNote(met, given.step)] };
  }
  function geometry(): Promise<Geometry> {
    found ??= search();
    return found;
  }

  async function outsideSorm(): Promise<Outcome> {
    const known = await geometry();
    const allowed = share < 1 ? (share * budget) / 4 : budget;
    const declined = {
      method: 'sorm',
      declined: 'the budget has too few evaluations for the curvatures',
    } as const;
    if (known.cutShort || known.points.length * square(2 * problem.variables.length) > allowed)
      return declined;
    const { value, cutShort } = await onOutsideSurface(
      problem,
      solver,
      { budget: allowed, breathe, settled: { noise } },
      (surface) => sorm(problem, { ...known, surface }),
    );
    return cutShort ? declined : value;
  }

  const own: Context = {
    ...context,
    cost: given.isVectorised ? Math.min(COST, VECTORISED_COST + 2 * context.cost) : COST,
    active: problem.variables.map((_, i) => i),
    guide: async () => job,
    engine: () => engine,
    pool: {
      crashes: [],
      lanes: () => 1,
      close() {},
      async execute(_job, batch) {
        await context.breathe();
        // An endless time keeps each batch to one chunk, so that no point is evaluated ahead in vain.
        return { ...(await runBatch(engine, batch, job)), milliseconds: Infinity };
      },
    },
    geometry,
    landscape: once(
      async () => problem.evidence && context.pace(landscapeOf.inSteps(problem, { groundsOnly: true })),
    ),
    supply: {
      remaining: solver.remaining,
      charge: solver.charge,
      batch: 1024,
      pilotShare: 1 / 4,
      spare: 0,
      farthest: FARTHEST,
      negligible: 1e-17,
      explain: () => 'the solver gave no value',
    },
  };
  return { context: own, solver, sorm: outsideSorm, designMargin: margins?.[0] ?? Number.NaN };
}
