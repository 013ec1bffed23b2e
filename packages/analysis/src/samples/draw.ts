import { type CompiledModel, exp, ln, type Problem } from '@betaproof/core';
import {
  blockOf,
  type Context,
  createEngine,
  drawWeighed,
  type Engine,
  logSumOf,
  normalBlock,
  type Proposal,
  scalesOf,
} from '@betaproof/sampler';

/** Apart from the streams of all methods. */
const PURPOSES = { rows: 122, evidence: 123 };
const BLOCK_NUMBERS = 2 ** 17;

/** Some of the samples. All the arrays have `count` entries. */
export interface SampleBlock {
  /** The samples that were drawn for these. Only those with a weight are kept. */
  drawn: number;
  count: number;
  values: Float64Array[];
  g?: Float64Array;
  weights?: Float64Array;
}

/** Points of standard normal space, stored by variable. */
interface Points {
  drawn: number;
  count: number;
  u: Float64Array;
  logWeights?: Float64Array;
}

/** A block is drawn whole and then cut, so that a longer sample begins with a shorter one. */
function firstOf(block: Float64Array, size: number, count: number): Float64Array {
  if (count === size) return block;
  const cut = new Float64Array((block.length / size) * count);
  for (let j = 0; j < block.length / size; j++)
    cut.set(block.subarray(j * size, j * size + count), j * count);
  return cut;
}

/** Draws `samples` points from the variables' own distribution, or from a proposal with the weights φ·L/q. */
export async function* drawPoints(
  { job, seed, signal, breathe }: Context,
  samples: number,
  proposal?: Proposal,
  purpose = PURPOSES.rows,
): AsyncGenerator<Points> {
  const engine = createEngine(job.problem, job.engine);
  const size = Math.max(16, Math.min(proposal ? 1024 : 8192, Math.floor(BLOCK_NUMBERS / engine.dimension)));
  for (let chunk = 0; chunk * size < samples && !signal?.aborted; chunk++) {
    const drawn = Math.min(size, samples - chunk * size);
    engine.seed({ seed, purpose, chunk });
    if (proposal) {
      const kept = await drawWeighed(engine, scalesOf(job), proposal, drawn);
      const u = blockOf(
        kept.map((sample) => sample.u),
        engine.dimension,
      );
      yield { drawn, count: kept.length, u, logWeights: Float64Array.from(kept, (one) => one.logWeight) };
    } else yield { drawn, count: drawn, u: firstOf(normalBlock(engine, size), size, drawn) };
    await breathe();
  }
}

/** The logarithm of the mean weight of a posterior's samples. Given `ofRows`, they are the very samples of the rows. */
export async function logEvidence(
  context: Context,
  samples: number,
  posterior: Proposal,
  ofRows: boolean,
): Promise<number> {
  let total = -Infinity;
  const purpose = ofRows ? PURPOSES.rows : PURPOSES.evidence;
  for await (const { logWeights = [] } of drawPoints(context, samples, posterior, purpose))
    total = logSumOf([total, logSumOf(logWeights)]);
  return total - ln(samples);
}

/** Gives the function that works out the named variables and `define`s at a block of points. */
export function valueMaker(
  compiled: CompiledModel,
  { variables }: Problem,
  { job }: Context,
  names: readonly string[],
): (u: Float64Array, count: number) => Float64Array[] {
  const engineOf = (limitState: Problem['limitState']): Engine =>
    createEngine({ ...job.problem, limitState }, job.engine);
  const plain = new Map(variables.flatMap(({ name, derived }, j) => (derived ? [] : [[name, j]])));
  const sources = names.map((name) => plain.get(name) ?? engineOf(compiled.named(name)));
  const inputs = engineOf({ nodes: [{ op: 'number', value: 1 }] });
  return (u, count) => {
    const x = new Float64Array(u.length);
    inputs.evaluate(u, count, new Float64Array(count), x);
    return sources.map((source) => {
      if (typeof source === 'number') return x.subarray(source * count, (source + 1) * count);
      const values = new Float64Array(count);
      source.evaluate(u, count, values);
      return values;
    });
  };
}

export const weightsOf = (logWeights: Float64Array, logDivisor: number): Float64Array =>
  logWeights.map((log) => exp(log - logDivisor));

/** The rows at which g is at most 0, or has no value. */
export function failedOf({ drawn, values, g = new Float64Array(), weights }: SampleBlock): SampleBlock {
  const failed = (column: Float64Array): Float64Array => column.filter((_, i) => !(g[i] > 0));
  const own = failed(g);
  return {
    drawn,
    count: own.length,
    values: values.map(failed),
    g: own,
    weights: weights && failed(weights),
  };
}
