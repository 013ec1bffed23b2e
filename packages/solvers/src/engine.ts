import { clamp, exp } from '@betaproof/core';
import {
  type AnyEngine,
  type Counts,
  createEngine,
  createProbe,
  drawMixture,
  type Job,
  logWeight,
  normalBlock,
  pointOf,
} from '@betaproof/sampler';
import { FARTHEST, type Solver } from './solver.ts';

function withinReach(u: Float64Array): Float64Array {
  for (let i = 0; i < u.length; i++)
    if (Math.abs(u[i]) > FARTHEST) return u.map((z) => clamp(z, -FARTHEST, FARTHEST));
  return u;
}

/** An engine that draws as usual, and asks a solver for g. */
export function outsideEngine({ problem, engine: name }: Job, solver: Solver): AnyEngine {
  const drawing = createEngine(problem, name);
  const { dimension } = drawing;

  // The numbers are saved with the answers, so that a version with another stream comes to the same points.
  let [place, calls] = ['', 0];
  function draw(kind: 'normals' | 'uniforms', out: Float64Array): void {
    drawing[kind](out);
    // A hash of every call since the seed, since each decides where in the stream the next one starts.
    calls = (31 * calls + 2 * out.length + (kind === 'normals' ? 1 : 2)) % 2147483647;
    solver.drawn?.(`${place} ${calls}`, out);
  }

  async function count(u: Float64Array, samples: number): Promise<Counts & { g: Float64Array }> {
    const { evaluate, counts } = createProbe(engine);
    const g = await evaluate(u, samples);
    return { failures: counts.failures, invalid: counts.invalid, invalidPoint: counts.invalidPoint, g };
  }

  const engine: AnyEngine = {
    dimension,
    seed(stream) {
      drawing.seed(stream);
      [place, calls] = [`${stream.purpose} ${stream.chunk}`, 0];
    },
    normals: (out) => draw('normals', out),
    uniforms: (out) => draw('uniforms', out),
    toNormals: (p) => drawing.toNormals(p),

    async evaluate(u, points, g, wanted) {
      const x = wanted ?? new Float64Array(u.length);
      drawing.evaluate(withinReach(u), points, g, x);
      // The variables are only ever wanted for a point whose g is known already.
      if (wanted) return;
      g.set(await solver.evaluate({ length: points, x, constants: problem.constants }));
    },

    countFailures: (samples) => count(normalBlock(engine, samples), samples),

    async weighFailures(samples, mixture) {
      const u = drawMixture(engine, mixture, samples);
      const { g, ...counts } = await count(u, samples);
      let [sum, sumOfSquares, largest, invalidSum] = [0, 0, 0, 0];
      for (let i = 0; i < samples; i++) {
        if (g[i] > 0) continue;
        const weight = exp(logWeight(mixture, pointOf(u, samples, i)));
        sum += weight;
        sumOfSquares += weight * weight;
        largest = Math.max(largest, weight);
        if (counts.invalid && g[i] === -Infinity) invalidSum += weight;
      }
      return { ...counts, sum, norm: Math.sqrt(sumOfSquares), largest, invalidSum };
    },
  };
  return engine;
}
