import { drawUniforms } from '../random/generator.ts';
import { drawExponentials, drawNormals, drawTriangular } from '../random/variates.ts';
import { MOST_BYTES } from '../random/ziggurat.ts';
import type { Routine } from '../routine.ts';
import type { Step } from '../sequence.ts';
import type { Source } from './forms.ts';
import { columnAddress } from './link.ts';

const DRAWS: Record<Source, readonly Routine[]> = {
  normal: drawNormals,
  exponential: drawExponentials,
  uniform: [drawUniforms],
  triangular: drawTriangular,
};

/** Fills the source columns of a block. `parameters` has the address of each variable's. */
export function drawSources(
  sources: readonly Source[],
  parameters: readonly number[],
  block: number,
  isWhole: boolean,
): Step[] {
  const steps: Step[] = [];
  for (let first = 0, end = 1; first < sources.length; first = end++) {
    const source = sources[first];
    // Full columns lie end to end, so neighbours that take no parameters are drawn in one call.
    if (isWhole && source !== 'triangular') while (sources[end] === source) end++;
    const last = columnAddress(block, end);
    for (let out = columnAddress(block, first); out < last; out += MOST_BYTES) {
      const bytes = isWhole ? Math.min(MOST_BYTES, last - out) : undefined;
      for (const routine of DRAWS[source])
        steps.push({ routine, args: [out, parameters[first] ?? 0], bytes });
    }
  }
  return steps;
}
