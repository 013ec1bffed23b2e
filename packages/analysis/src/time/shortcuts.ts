// The analytical answers for a model with time. All but the first are shortcuts, to be measured against it.
import {
  type Chance,
  chanceOf,
  courseOf,
  designPointFrom,
  exact,
  exp,
  finiteOrNull,
  firstOrderPf,
  formatNumber,
  geometryOf,
  isResult,
  landscapeOf,
  type MethodResult,
  needsRegions,
  noAnswer,
  normalQuantile,
  type Outcome,
  type Problem,
  ranked,
  rowEnds,
  scenarioOf,
  square,
  studentQuantile,
  surfaceOf,
  type Timeline,
  type TimeMethod,
  type Vector,
  withSlope,
  worstTime,
  zeros,
} from '@betaproof/core';
import {
  aimsOf,
  type Context,
  designPointMixture,
  type Goal,
  type Integrals,
  integrateOverTime,
  type Mean,
  once,
  REPLICATES,
  withWideTails,
} from '@betaproof/sampler';
import { engineFor, PICTURES } from '../survey/draws.ts';

const SAMPLES = 2 ** 14;

/** Pf of a problem without time: in closed form, or by a short run of importance sampling. With evidence or branches, by FORM. */
export async function quickPf(
  context: Context,
  problem: Problem,
  starts?: Vector[],
): Promise<Chance & { pf: number }> {
  const known = (pf: number, cov?: number): Chance & { pf: number } => ({ ...chanceOf(pf, cov), pf });
  if (needsRegions(problem))
    return known(firstOrderPf(problem, await context.pace(landscapeOf.inSteps(problem))));
  const closed = exact(problem);
  if (isResult(closed)) return known(closed.pf ?? 0);
  const surface = surfaceOf(problem);
  const centre = surface.value(zeros(surface.dimension));
  const followed = starts?.map((u) => designPointFrom(surface, u, centre > 0 ? 1 : -1)) ?? [];
  const geometry =
    followed.length && followed.every((point) => point !== undefined)
      ? { centre, points: followed, strays: [] }
      : await context.pace(geometryOf.inSteps(problem));
  starts?.splice(0, Infinity, ...geometry.points.slice(0, 8).map(({ u }) => u));
  const mixture = designPointMixture(geometry);
  if (!mixture.length) return known(Number(!(centre > 0)));
  const engine = engineFor(problem);
  engine.seed({ seed: context.seed, purpose: PICTURES, chunk: 3 });
  const { sum, norm: root } = engine.weighFailures(SAMPLES, withWideTails(mixture, engine.dimension));
  return known(Math.min(1, sum / SAMPLES), Math.sqrt(Math.max(0, square(root / sum) - 1 / SAMPLES)));
}

function resultOf(method: TimeMethod, { value, cov }: Mean, more: Partial<MethodResult> = {}): MethodResult {
  return {
    method,
    status: 'ok',
    pf: value,
    beta: finiteOrNull(-normalQuantile(value) + 0),
    cov,
    evaluations: 0,
    seconds: 0,
    warnings: [],
    ...more,
  };
}

/** Without its design point, which is the histories' and takes longer to find than the rest. */
export async function turkstra(context: Context): Promise<Outcome> {
  const { problem } = context;
  const { processes, from, horizon } = problem.time as Timeline;
  const course = courseOf(problem);
  if (!processes.length) return { method: 'turkstra', declined: 'there is no process' };
  if (course.worst.some((worst) => worst !== 'high'))
    return { method: 'turkstra', declined: 'it is for loads whose largest values are the worst' };
  const cases = [];
  for (const lead of processes) {
    const { t } = worstTime(problem, lead, from, horizon, course.dips);
    cases.push({
      lead,
      t,
      ...(await quickPf(context, withSlope(scenarioOf(problem, t, lead, horizon - from)))),
    });
  }
  const [{ pf, cov, lead, t }] = ranked(cases, (one) => -one.pf);
  const basis = `${problem.variables[lead.index].name} leading${course.ages ? `, at t = ${formatNumber(t, 4)}` : ''}`;
  return resultOf('turkstra', { value: pf, cov: cov ?? 0.02 }, { basis });
}

/** Each analytical method for a problem with time. */
export function methodsOverTime(context: Context, goal: Goal): Record<TimeMethod, () => Promise<Outcome>> {
  const integrals = once(() => integrateOverTime(context, goal));
  const from =
    (method: TimeMethod, make: (found: Integrals) => Promise<MethodResult> | MethodResult) =>
    async (): Promise<Outcome> => {
      const found = await integrals();
      return typeof found === 'string' ? { method, declined: found } : make(found);
    };
  const chance = ({ value, cov }: Mean): Chance => ({ ...chanceOf(value, cov), pf: value });
  return {
    integration: from('integration', async ({ rows, evaluations, assumption }) => {
      const whole = rows[rows.length - 1].cumulative;
      const { cov } = whole;
      const interval = (level: number): [number, number] => {
        const factor = exp(cov * studentQuantile((1 + level) / 2, REPLICATES - 1));
        return [whole.value / factor, Math.min(1, whole.value * factor)];
      };
      const ends = rowEnds(context.problem.time as Timeline);
      const { course, likeliest } = await aimsOf(context);
      if (!(whole.value > 0)) return noAnswer('integration', 'It found no failure.');
      return resultOf('integration', whole, {
        status: course.blurred ? 'unreliable' : cov > goal.cov ? 'imprecise' : 'ok',
        ...(!assumption && { ci95: interval(0.95), ci999: interval(0.999) }),
        ...likeliest,
        evaluations,
        basis: assumption ? `an approximation: ${assumption}` : 'given the variables that do not change',
        curve: rows.map((row, k) => ({
          t: ends[k],
          cumulative: chance(row.cumulative),
          period: chance(row.period),
          instant: chance(row.instant),
        })),
      });
    }),
    async turkstra() {
      const { likeliest } = await aimsOf(context);
      const outcome = await turkstra(context);
      return isResult(outcome) ? { ...outcome, ...likeliest } : outcome;
    },
    independent: from('independent', ({ independent }) => resultOf('independent', independent)),
    outcrossing: from('outcrossing', ({ crossings }) => resultOf('outcrossing', crossings)),
  };
}
