import { bytesFor, columnRoutine } from '../kernel/columns.ts';
import { functions } from '../kernel/functions/index.ts';
import { heap, lazy, reserve } from '../kernel/heap.ts';
import { couplingsOf, createLoader, type Loaded } from '../kernel/loader.ts';
import { placeMixture } from '../kernel/mixture.ts';
import { columnAddress } from '../kernel/plan/link.ts';
import type { Space } from '../kernel/plan/plan.ts';
import { shortcutOf } from '../kernel/plan/shortcuts.ts';
import {
  drawUniforms,
  emptyState,
  loadState,
  saveState,
  seedGenerators,
} from '../kernel/random/generator.ts';
import { drawNormals } from '../kernel/random/variates.ts';
import { type BackEnd, useBackEnd, webAssembly } from '../kernel/routine.ts';
import { countFailures, INVALID } from '../kernel/tally.ts';
import type { Counts, Engine, Mixture, SamplingProblem, Stream, WeightedCounts } from './engine.ts';

const STAGING = 2048;
const staging = reserve(8 * STAGING);

/** Fills the caller's array part by part, through a place in the heap that `fill` works on. */
function stage(
  array: Float64Array,
  fill: (bytes: number, address: number, part: Float64Array) => void,
): void {
  const at = staging / 8;
  for (let done = 0; done < array.length; done += STAGING) {
    const part = array.subarray(done, done + STAGING);
    fill(bytesFor(part.length), staging, part);
    part.set(heap().doubles.subarray(at, at + part.length));
  }
}

function toNormals(p: Float64Array): void {
  const quantile = columnRoutine(functions.normalQuantile, [false]);
  stage(p, (bytes, address, part) => {
    heap().doubles.set(part, address / 8);
    quantile()(bytes, address, address);
  });
}

/** The sampler on the kernel, in WebAssembly or in machine code. It owns no memory there: see `createLoader`. */
export function simdEngine(problem: SamplingProblem, backEnd: BackEnd = webAssembly): Engine {
  const dimension = problem.marginals.length;
  const { block, load } = createLoader(problem);
  const crude = lazy(() => {
    const couplings = couplingsOf(problem);
    const shortcut = shortcutOf(problem, (j) => couplings[j] === 'free');
    return { load: shortcut ? createLoader(shortcut.problem, block).load : load, restore: shortcut?.restore };
  });
  const columnIndex = (column: number): number => columnAddress(block, column) / 8;
  const state = emptyState();
  let stream: Stream | undefined = { seed: 0, purpose: 0, chunk: 0 };

  /** Lends the generators to `work`, at this engine's place in its stream. */
  function drawing(work: () => void): void {
    useBackEnd(backEnd);
    if (stream) seedGenerators(stream);
    else loadState(state);
    stream = undefined;
    work();
    saveState(state);
  }

  /** The variables at one sample's draws. */
  function variablesAt(space: Space, draws: readonly number[]): number[] {
    const { plan, data } = (space === 'direct' ? crude().load : load)(space, true);
    const { doubles } = heap();
    const bytes = bytesFor(1);
    for (const [j, draw] of draws.entries()) doubles.fill(draw, columnIndex(j), columnIndex(j) + bytes / 8);
    plan.run(bytes, data);
    const variables = plan.outputs.slice(1).map((address) => doubles[address / 8]);
    return (space === 'direct' && crude().restore?.(variables)) || variables;
  }

  /** Draws, evaluates and counts block by block. `shift` may change the draws, and `weigh` sees the failures. */
  function sample(
    space: Space,
    { plan, data }: Loaded,
    samples: number,
    shift?: (bytes: number) => void,
    weigh?: (bytes: number, g: number) => void,
  ): Counts {
    const [g] = plan.outputs;
    const { doubles } = heap();
    const counts: Counts = { failures: 0, invalid: 0 };
    let invalidDraws: number[] | undefined;
    drawing(() => {
      for (let done = 0; done < samples; done += block) {
        const size = Math.min(block, samples - done);
        const bytes = bytesFor(size);
        plan.draw(bytes);
        shift?.(bytes);
        plan.run(bytes, data);
        // The lanes that round off the last run count as safe.
        for (let i = size; i < bytes / 8; i++) doubles[g / 8 + i] = 1;
        const tally = countFailures()(bytes, g);
        if (!tally) continue;
        const invalid = Math.floor(tally / INVALID);
        counts.failures += tally % INVALID;
        counts.invalid += invalid;
        if (invalid && !invalidDraws) {
          const first = doubles.subarray(g / 8).findIndex(Number.isNaN);
          invalidDraws = plan.sources.map((_, column) => doubles[columnIndex(column) + first]);
        }
        weigh?.(bytes, g);
      }
    });
    if (invalidDraws) counts.invalidPoint = variablesAt(space, invalidDraws);
    return counts;
  }

  function weighFailures(samples: number, mixture: Mixture): WeightedCounts {
    const loaded = load('normal');
    const { shift, weigh } = placeMixture(mixture, dimension, block, loaded.end);
    const sums = { sum: 0, invalidSum: 0, largest: 0, norm: 0 };
    const counts = sample('normal', loaded, samples, shift, (bytes, g) => weigh(sums, bytes, g));
    return { ...counts, ...sums };
  }

  function evaluate(u: Float64Array, count: number, g: Float64Array, x?: Float64Array): void {
    useBackEnd(backEnd);
    const { plan, data } = load('normal', x !== undefined);
    const { doubles } = heap();
    for (let done = 0; done < count; done += block) {
      const size = Math.min(block, count - done);
      const bytes = bytesFor(size);
      for (let j = 0; j < dimension; j++) {
        const at = columnIndex(j);
        doubles.set(u.subarray(j * count + done, j * count + done + size), at);
        for (let i = size; i < bytes / 8; i++) doubles[at + i] = 0;
      }
      plan.run(bytes, data);
      const output = (index: number): Float64Array =>
        doubles.subarray(plan.outputs[index] / 8, plan.outputs[index] / 8 + size);
      g.set(output(0), done);
      if (x) for (let j = 0; j < dimension; j++) x.set(output(1 + j), j * count + done);
    }
  }

  return {
    dimension,
    seed(next): void {
      stream = { ...next };
    },
    countFailures: (samples) => sample('direct', crude().load('direct'), samples),
    weighFailures,
    normals: (out) => drawing(() => stage(out, (bytes, address) => drawNormals(bytes, address))),
    uniforms: (out) => drawing(() => stage(out, drawUniforms)),
    toNormals(p): void {
      useBackEnd(backEnd);
      toNormals(p);
    },
    evaluate,
  };
}
