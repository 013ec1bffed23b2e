import { bytesFor } from '../kernel/columns.ts';
import { heap, lazy } from '../kernel/heap.ts';
import { couplingsOf, createLoader, type Loaded } from '../kernel/loader.ts';
import { type MixtureSteps, placeMixture } from '../kernel/mixture.ts';
import { columnAddress } from '../kernel/plan/link.ts';
import type { Space } from '../kernel/plan/plan.ts';
import { shortcutOf } from '../kernel/plan/shortcuts.ts';
import { emptyState, loadState, saveState, seedGenerators } from '../kernel/random/generator.ts';
import { type BackEnd, calling, type Step, sequence } from '../kernel/sequence.ts';
import { STAGED, stage } from '../kernel/staged.ts';
import { clearTotals, countFailures, countsSoFar, weightsSoFar } from '../kernel/tally.ts';
import { webAssembly } from '../kernel/wasm/back-end.ts';
import type { Counts, Engine, Mixture, SamplingProblem, Stream, WeightedCounts } from './engine.ts';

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
    if (stream) seedGenerators(backEnd, stream);
    else loadState(state);
    stream = undefined;
    work();
    saveState(state);
  }

  /** The variables at one sample's draws. */
  function variablesAt(space: Space, draws: readonly number[]): number[] {
    const { plan, run } = (space === 'direct' ? crude().load : load)(space, true);
    const { doubles } = heap();
    const bytes = bytesFor(1);
    for (const [j, draw] of draws.entries()) doubles.fill(draw, columnIndex(j), columnIndex(j) + bytes / 8);
    run(backEnd, bytes);
    const variables = plan.outputs.slice(1).map((address) => doubles[address / 8]);
    return (space === 'direct' && crude().restore?.(variables)) || variables;
  }

  /** Draws, evaluates and counts block by block. A mixture's steps change the draws, and weigh the failures. */
  function sampler(
    space: Space,
    { plan, steps }: Loaded,
    mixture?: MixtureSteps,
  ): (samples: number) => Counts {
    const [g] = plan.outputs;
    let rest = 0;
    let invalidDraws: number[] | undefined;
    function noteInvalid(): undefined {
      if (invalidDraws) return;
      const { doubles } = heap();
      const first = doubles.subarray(g / 8).findIndex(Number.isNaN);
      invalidDraws = plan.sources.map((_, column) => doubles[columnIndex(column) + first]);
    }
    // The lanes that round off the last run count as safe.
    const pad: Step = { after: (bytes) => void heap().doubles.fill(1, g / 8 + rest, (g + bytes) / 8) };
    const [whole, part] = [true, false].map((isWhole) =>
      sequence([
        ...plan.draws(isWhole),
        ...(mixture?.shift ?? []),
        ...steps,
        ...(isWhole ? [] : [pad]),
        { ...calling(countFailures, g), after: noteInvalid },
        ...(mixture?.weigh ?? []),
      ]),
    );
    return (samples) => {
      [rest, invalidDraws] = [samples % block, undefined];
      clearTotals();
      drawing(() => {
        whole(backEnd, 8 * block, Math.floor(samples / block));
        if (rest) part(backEnd, bytesFor(rest));
      });
      const counts = countsSoFar();
      return invalidDraws ? { ...counts, invalidPoint: variablesAt(space, invalidDraws) } : counts;
    };
  }

  let counter: ((samples: number) => Counts) | undefined;
  let weigher: { mixture: Mixture; place(): void; sample(samples: number): Counts } | undefined;

  function weighFailures(samples: number, mixture: Mixture): WeightedCounts {
    const loaded = load('normal');
    if (weigher?.mixture !== mixture) {
      const placed = placeMixture(backEnd, mixture, dimension, block, loaded);
      weigher = { mixture, place: placed.place, sample: sampler('normal', loaded, placed) };
    }
    weigher.place();
    return { ...weigher.sample(samples), ...weightsSoFar() };
  }

  function evaluate(u: Float64Array, count: number, g: Float64Array, x?: Float64Array): void {
    const { plan, run } = load('normal', x !== undefined);
    const { doubles } = heap();
    for (let done = 0; done < count; done += block) {
      const size = Math.min(block, count - done);
      const bytes = bytesFor(size);
      for (let j = 0; j < dimension; j++) {
        const at = columnIndex(j);
        doubles.set(u.subarray(j * count + done, j * count + done + size), at);
        for (let i = size; i < bytes / 8; i++) doubles[at + i] = 0;
      }
      run(backEnd, bytes);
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
    countFailures(samples): Counts {
      const loaded = crude().load('direct');
      counter ??= sampler('direct', loaded);
      return counter(samples);
    },
    weighFailures,
    normals: (out) => drawing(() => stage(backEnd, STAGED.normals, out)),
    proposals: (out, u, keep, spread) =>
      drawing(() => stage(backEnd, STAGED.proposals, out, u, [keep, spread])),
    uniforms: (out) => drawing(() => stage(backEnd, STAGED.uniforms, out)),
    toNormals: (p) => stage(backEnd, STAGED.quantiles, p, p),
    evaluate,
  };
}
