/** Work on the caller's own arrays, which pass through a place in the heap part by part. */
import { bytesFor, columnRoutine, mapColumns } from './columns.ts';
import { functions } from './functions/index.ts';
import { heap, reserve } from './heap.ts';
import { drawUniforms } from './random/generator.ts';
import { drawNormals } from './random/variates.ts';
import { routine } from './routine.ts';
import { type BackEnd, calling, type Sequence, sequence } from './sequence.ts';

const PART = 2048;
const [OUT, INPUT, FACTORS] = [8 * PART, 8 * PART, 16].map(reserve);

const pull = routine('pull', (c, bytes) => {
  const [keep, spread] = [0, 8].map((offset) => c.loadSplat(FACTORS, offset));
  const [out, input] = [OUT, INPUT].map(c.int.variable);
  return mapColumns(c, bytes, out, false, (load) =>
    c.add(c.mul(keep, load(input)), c.mul(spread, load(out))),
  );
});

const normals = drawNormals.map((draw) => calling(draw, OUT));
export const STAGED = {
  normals: sequence(normals),
  uniforms: sequence([calling(drawUniforms, OUT)]),
  quantiles: sequence([calling(columnRoutine(functions.normalQuantile, [false]), OUT, INPUT)]),
  /** The input and new normal numbers, each times its factor. */
  proposals: sequence([...normals, calling(pull)]),
};

export function stage(
  backEnd: BackEnd,
  fill: Sequence,
  out: Float64Array,
  input?: Float64Array,
  factors: readonly number[] = [],
): void {
  const { doubles } = heap();
  doubles.set(factors, FACTORS / 8);
  for (let done = 0; done < out.length; done += PART) {
    const length = Math.min(PART, out.length - done);
    if (input) doubles.set(input.subarray(done, done + length), INPUT / 8);
    fill(backEnd, bytesFor(length));
    out.set(doubles.subarray(OUT / 8, OUT / 8 + length), done);
  }
}
