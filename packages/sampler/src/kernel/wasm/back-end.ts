import { heap } from '../heap.ts';
import { MOST_ARGUMENTS, type Unit } from '../routine.ts';
import type { BackEnd } from '../sequence.ts';
import { encodeModule } from './encode.ts';

type Loop = (...args: number[]) => number;

const instances = new WeakMap<Unit, Loop[]>();

function loopsOf(unit: Unit): Loop[] {
  const known = instances.get(unit);
  if (known) return known;
  const module = new WebAssembly.Module(encodeModule(unit));
  const { exports } = new WebAssembly.Instance(module, { kernel: { memory: heap().memory } });
  const loops = unit.map(({ name }) => exports[name] as Loop);
  instances.set(unit, loops);
  return loops;
}

const needsJavaScript: Loop = () => 1;

export const webAssembly: BackEnd = (steps) => {
  const loops = steps.map(({ routine }) =>
    routine ? loopsOf(routine.unit)[routine.index] : needsJavaScript,
  );
  const stride = 1 + MOST_ARGUMENTS;
  const numbers = new Int32Array(stride * steps.length);
  for (const [i, { bytes = 0, args = [] }] of steps.entries()) numbers.set([bytes, ...args], stride * i);
  return (from, to, bytes) => {
    const n = numbers;
    for (let at = from, i = from % loops.length; at < to; at++, i = i + 1 < loops.length ? i + 1 : 0) {
      const k = stride * i;
      // biome-ignore format: one call
      if (loops[i](n[k] || bytes, n[k + 1], n[k + 2], n[k + 3], n[k + 4], n[k + 5], n[k + 6], n[k + 7], n[k + 8])) return at;
    }
    return to;
  };
};
