import {
  balanced,
  bendable,
  countParameters,
  forksOf,
  type Geometry,
  geometryOf,
  type Landscape,
  landscapeOf,
  type MethodResult,
  needsRegions,
  type Pace,
  type Problem,
  type Program,
  type Stage,
  surfaceOf,
  withSlope,
} from '@betaproof/core';
import type { Prefix } from './chunks/prefix.ts';
import { createEngine, hasSimd } from './engine/create.ts';
import type { AnyEngine, EngineChoice, Job, SamplingProblem } from './engine/engine.ts';
import { nativeLack, refuseNative } from './engine/native.ts';
import type { Goal, Progress } from './goal.ts';
import { breather, paceFor } from './pool/breathe.ts';
import type { Pool } from './pool/pool.ts';
import { formulaSupply, type Supply } from './supply.ts';

/**
 * The work done so far, by the name of each random stream. A run adds to it as it goes. The same run,
 * given the same ledger again, skips that work and goes on to the result that it would have had.
 */
export type Ledger = Record<string, Prefix>;

/** All that a method needs, apart from its goal. */
export interface Context {
  problem: Problem;
  /** The same for the methods that need a slope, which a count of exceeded limits lacks. */
  sloped: Problem;
  job: Job;
  /** For the methods that follow g downhill. In a system, its modes are brought to one scale. */
  guide(): Promise<Job>;
  seed: number;
  pool: Pool;
  ledger: Ledger;
  /** The coordinates of standard normal space that g depends on. */
  active: readonly number[];
  /** The work of one sample, in about the time of one normal number. It comes from counting, not from a clock. */
  cost: number;
  /** An engine on the calling thread, for pilot runs. */
  engine(job?: Job): AnyEngine;
  /** The design points, found on first use. */
  geometry(): Promise<Geometry>;
  /** The peaks of the problem's regions, found on first use. Undefined if it has no branches, jumps or evidence. */
  landscape(): Promise<Landscape | undefined>;
  /** To await in long work on the calling thread. */
  breathe(): Promise<void>;
  /** Runs work that comes in steps, and stops it soon after an abort. */
  pace: Pace;
  supply: Supply;
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

/** Every simulation method has this signature. A second `attempt` at the same method uses other random numbers. */
export type Method = (context: Context, goal: Goal, attempt?: number) => Promise<MethodResult>;

const CHEAP = new Set('add sub mul neg abs min max lt le eq ne and or if require'.split(' '));

function costOf({ nodes }: Program): number {
  return nodes.reduce((sum, node) => {
    if (node.op === 'root') return sum + 12 * (costOf(node.body) + 3);
    // The kernel finds most counts in a tenth of this, but leaves the farthest to the interpreter.
    if (node.op === 'law' && countParameters(node.law)) return sum + 100;
    if (node.op === 'law') return sum + (node.law.random.length ? 1000 + 30 * node.law.operands : 2);
    if (node.op === 'number' || node.op === 'input') return sum;
    const squaring = node.op === 'pow' && nodes[node.args[1]].op === 'number';
    return sum + (CHEAP.has(node.op) ? 0.1 : squaring || node.op === 'div' || node.op === 'sqrt' ? 0.4 : 2);
  }, 0);
}

export function samplingProblem({
  variables,
  correlation,
  limitState,
  constants,
  evidence,
  time,
}: Problem): SamplingProblem {
  return {
    marginals: variables.map(({ distribution }) => distribution.spec),
    factor: correlation?.factor,
    limitState,
    constants,
    ...(time && { time }),
    ...(evidence && {
      evidence: {
        logLikelihood: evidence.logLikelihood,
        bendable: bendable({ evidence }),
        residuals: evidence.residuals.length,
      },
    }),
  };
}

export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

export function createContext(
  problem: Problem,
  { seed, engine }: { seed: number; engine: EngineChoice },
  {
    pool,
    ledger = {},
    signal,
    onProgress,
    onStage,
  }: Pick<Context, 'pool' | 'signal' | 'onProgress'> & { ledger?: Ledger; onStage?(stage: Stage): void },
): Context {
  const lack = engine === 'native' && nativeLack();
  if (lack) refuseNative(lack);
  const job: Job = { problem: samplingProblem(problem), engine: hasSimd() ? engine : 'reference' };
  const drawing = job.problem.marginals.reduce((sum, { dist }) => sum + (dist === 'normal' ? 1 : 2), 0);
  const correlating = job.problem.factor?.reduce((sum, { columns }) => sum + 0.2 * columns.length, 0) ?? 0;
  const pace = paceFor({ signal, onStage });
  const sloped = withSlope(problem);
  const geometry = once(() => pace(geometryOf.inSteps(sloped)));
  async function guide(): Promise<Job> {
    const scaled = await pace(balanced(problem));
    return scaled ? { ...job, problem: { ...job.problem, ...scaled } } : job;
  }
  const engines = new Map<Job, AnyEngine>();
  function engineFor(which = job): AnyEngine {
    if (!engines.has(which)) engines.set(which, createEngine(which.problem, which.engine));
    return engines.get(which) as AnyEngine;
  }
  async function landscape(): Promise<Landscape | undefined> {
    const forks = await pace(forksOf(sloped));
    if (!forks.length && !needsRegions(problem)) return undefined;
    const hints = (await geometry()).points.slice(0, 16).map(({ u }) => u);
    return pace(landscapeOf.inSteps(sloped, { forks, hints, groundsOnly: problem.time !== undefined }));
  }
  return {
    problem,
    sloped,
    job,
    guide: once(guide),
    seed,
    pool,
    ledger,
    signal,
    onProgress,
    active: surfaceOf(problem).active,
    cost: drawing + correlating + costOf(problem.limitState),
    engine: engineFor,
    geometry,
    landscape: once(landscape),
    pace,
    supply: formulaSupply(problem),
    breathe: breather(),
  };
}
