import {
  clamp,
  distance,
  dot,
  formatCount,
  type Geometry,
  indexOfLeast,
  type MethodResult,
  noAnswer,
  nonZero,
  norm,
  normalCdf,
  scaled,
  summitsOf,
  zeros,
} from '@betaproof/core';
import { powerOfTwo } from '../chunks/layout.ts';
import type { Context, Method } from '../context.ts';
import type { Mixture } from '../engine/engine.ts';
import type { Goal } from '../goal.ts';
import { adaptMixture } from './adapt.ts';
import { STOPPED_EARLY } from './conclude.ts';
import { weighted } from './estimators.ts';
import { anchorsOf, blend, isLarge, merged, withWideTails } from './mixtures.ts';
import { startPilot } from './pilot.ts';
import { simulate } from './simulate.ts';
import type { Simulation } from './simulation.ts';
import { slidToFailures } from './slide.ts';

/** Importance sampling from a mixture of normal densities, with wide tails added. */
export function sampleMixture(
  context: Context,
  goal: Goal,
  mixture: Mixture,
  about: Pick<Simulation, 'method' | 'attempt' | 'spent' | 'basis'>,
): Promise<MethodResult> {
  const dimension = context.problem.variables.length;
  const work = { task: 'mixture', mixture: withWideTails(mixture, dimension) } as const;
  // The kernel skips the zeros of a centre, which in a large system are nearly all of it.
  const large = isLarge(mixture.length, dimension);
  const entries = large
    ? mixture.reduce((sum, { centre }) => sum + nonZero(centre).length, 0) / mixture.length
    : dimension;
  const cost = context.cost + (2 + 0.2 * entries) * work.mixture.length;
  // Each chunk lays the mixture out anew, so a large one needs long chunks from the start.
  const chunk = large
    ? ({ kind: 'fixed', size: powerOfTwo((8 * dimension * work.mixture.length) / cost, 256, 4096) } as const)
    : ({ kind: 'ramp', size: powerOfTwo(2 ** 20 / cost, 64, 2 ** 16) } as const);
  return simulate(context, goal, {
    ...about,
    work,
    cost: 3 * cost,
    estimator: weighted,
    chunk,
    fewest: 1000,
  });
}

/** Unit normal densities on the design points. Where the origin fails, the failures are around the origin. */
export function designPointMixture(geometry: Pick<Geometry, 'points' | 'strays' | 'centre'>): Mixture {
  const mixture = anchorsOf(geometry).map(({ u, weight }) => ({ weight, centre: u, scale: 1 }));
  if (!mixture.length) return mixture;
  if (geometry.centre > 0)
    return isLarge(mixture.length, mixture[0].centre.length) ? merged(mixture) : mixture;
  return [{ weight: 1, centre: zeros(mixture[0].centre.length), scale: 1 }];
}

/** Whether a point lies beyond the tangent plane of a design point, or nearly, where the mixture reaches it. */
function beyondPlanes({ points }: Geometry): (u: Float64Array) => boolean {
  // A mode of a large system has few of its variables.
  const planes = points.map(({ beta, normal }) => ({ beta, normal, axes: nonZero(normal) }));
  return (u) =>
    planes.some(({ beta, normal, axes }) => axes.reduce((gap, j) => gap + normal[j] * u[j], beta) < 0.3);
}

/** Each mode of a large system has been searched by itself, so its pilot gets only a half of these evaluations. */
const SYSTEM_PILOT = 24_000;

/** From so many variables on, the noise in a centre that was fitted to samples spoils the weights. */
const MANY_VARIABLES = 150;

/**
 * Adds a copy of each component, moved onto the direction of the design point that it is nearest to. Many
 * skewed variables put the failures far nearer than that point, but in its direction, which has no noise.
 */
function withProjections(mixture: Mixture, { points }: Geometry): Mixture {
  const projected = mixture.map((component) => {
    const heights = points.map(({ normal }) => dot(normal, component.centre));
    const k = indexOfLeast(heights, 1);
    return { ...component, centre: scaled(points[k].normal, heights[k]) };
  });
  return blend([0.5, mixture], [0.5, projected]);
}

const pointsText = (count: number): string => `${formatCount(count)} design point${count > 1 ? 's' : ''}`;

export const noFailure = (
  context: Context,
  method: MethodResult['method'],
  evaluations: number,
): MethodResult => ({
  ...noAnswer(
    method,
    context.signal?.aborted ? STOPPED_EARLY : 'It found no failure to gather its samples around.',
  ),
  evaluations,
});

/**
 * Importance sampling on a mixture over the design points. A pilot looks for failures that their
 * tangent planes leave out, and adds components there: a missed region is this method's one great risk.
 */
export const importanceSampling: Method = async (context, goal, attempt) => {
  const geometry = await context.geometry();
  const { points, centre } = geometry;
  const most = isLarge(points.length, context.active.length) && geometry.system ? SYSTEM_PILOT : Infinity;
  const pilot = startPilot(
    context,
    { ...goal, maxSamples: Math.min(goal.maxSamples, most) },
    'importance',
    attempt,
    // With design points in hand, it goes by the sign of g alone.
    centre > 0 && points.length ? undefined : await context.guide(),
  );
  const known = centre > 0 && points.length ? beyondPlanes(geometry) : undefined;
  if (known && goal.isCheck) {
    const mixture = await slidToFailures(pilot, designPointMixture(geometry), context.active.length);
    const spent = geometry.evaluations + pilot.probe.counts.evaluations;
    return sampleMixture(context, goal, mixture, {
      method: 'importance',
      attempt,
      spent,
      basis: pointsText(points.length),
    });
  }
  const further = await adaptMixture(pilot, {
    active: context.active,
    known,
    mayStall: known && pilot.isCheap,
  });
  const spent = geometry.evaluations + pilot.probe.counts.evaluations;

  const landscape = await context.landscape();
  const branches = landscape ? summitsOf(context.problem, landscape, 'failures') : [];
  // The design points of rare branches lie where neither a slope nor a ray leads.
  const unseen = branches
    .filter(
      ({ u, logMass }) =>
        logMass > branches[0].logMass - 9 && norm(u) > 0 && points.every((point) => distance(point.u, u) > 1),
    )
    .map(({ u }) => u);
  const anchored = designPointMixture({ ...geometry, strays: [...unseen, ...geometry.strays] });
  if (!anchored.length && !further) return noFailure(context, 'importance', spent);
  const planes = known ? points.reduce((sum, { u }) => sum + normalCdf(-norm(u)), 0) : 0;
  const share = further ? further.probability / (further.probability + planes) : 0;
  const learned = further?.mixture ?? [];
  const noisy = known && share > 0.5 && context.active.length >= MANY_VARIABLES;
  const mixture = blend(
    // Design points that hold next to none of the probability would only cost time.
    [known && share > 0.999 && !unseen.length ? 0 : 1 - Math.min(share, 0.8), anchored],
    [share > 1e-6 ? clamp(share, 0.1, 0.8) : 0, noisy ? withProjections(learned, geometry) : learned],
  );
  const basis = known && `${pointsText(points.length)}${share > 0.01 ? ' and further regions' : ''}`;
  return sampleMixture(context, goal, mixture.length ? mixture : anchored, {
    method: 'importance',
    attempt,
    spent,
    basis,
  });
};

/** Importance sampling on a mixture that is learned from samples alone, with no design point. */
export const crossEntropy: Method = async (context, goal, attempt) => {
  const pilot = startPilot(context, goal, 'cross-entropy', attempt, await context.guide());
  const adapted = await adaptMixture(pilot, { active: context.active });
  const spent = pilot.probe.counts.evaluations;
  if (!adapted) return noFailure(context, 'cross-entropy', spent);
  return sampleMixture(context, goal, adapted.mixture, { method: 'cross-entropy', attempt, spent });
};
