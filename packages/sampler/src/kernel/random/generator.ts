import type { Stream } from '../../engine/engine.ts';
import type { Coder, Vector } from '../code/coder.ts';
import { overColumn } from '../code/idioms.ts';
import { heap, reserve } from '../heap.ts';
import { routine } from '../routine.ts';
import { type BackEnd, calling, sequence } from '../sequence.ts';

/**
 * Chris Doty-Humphrey's SFC64: three 64-bit words and a counter. Each lane runs a generator of its
 * own. They step together, so they share the counter.
 */
export const GENERATORS = 4;
/** The shape of every routine that draws. */
export const DRAWING = { lanes: GENERATORS };

const WORD_BYTES = 8 * GENERATORS;
const STATE_BYTES = 3 * WORD_BYTES + 8;
const STATE = reserve(STATE_BYTES);

/** The generators' words a, b and c, lane by lane, and then the counter. */
export type GeneratorState = Int32Array;
export const emptyState = (): GeneratorState => new Int32Array(STATE_BYTES / 4);

export function loadState(state: GeneratorState): void {
  heap().words.set(state, STATE / 4);
}

export function saveState(state: GeneratorState): void {
  const { words } = heap();
  const start = STATE / 4;
  for (let i = 0; i < state.length; i++) state[i] = words[start + i];
}

/** Holds the state in registers while `use` writes code that draws 64 random bits a lane from `next`. */
export function withGenerator(k: Coder, use: (next: () => Vector) => void): void {
  const [a, b, c] = [0, 1, 2].map((word) => k.load(STATE, word * WORD_BYTES));
  // Not from a fixed address, which would be read only once.
  const counter = k.loadSplat(k.int.variable(STATE), 3 * WORD_BYTES);
  use(() => {
    const bits = k.addBits(k.addBits(a, counter), b);
    k.assign(counter, k.addBits(counter, 1n));
    k.assign(a, k.xor(b, k.shiftRight(b, 11)));
    k.assign(b, k.addBits(c, k.shiftLeft(c, 3)));
    k.assign(c, k.addBits(k.rotateLeft(c, 3), bits));
    return bits;
  });
  for (const [word, value] of [a, b, c].entries()) k.store(STATE, value, word * WORD_BYTES);
  k.storeLane(STATE + 3 * WORD_BYTES, counter, 0);
}

/** Steps that mix the three words with each other. NumPy takes 12. */
const WARM_UP = 18;

const mixState = routine(
  'mixState',
  (c): undefined => {
    // Neighbouring seeds first go far apart, through the invertible finaliser of SplitMix64.
    const stir = (z: Vector, bits: number): Vector => c.xor(z, c.shiftRight(z, bits));
    for (const offset of [0, WORD_BYTES, 2 * WORD_BYTES]) {
      const key = c.addBits(c.load(STATE, offset), 0x9e3779b97f4a7c15n);
      const once = c.mulBits(stir(key, 30), 0xbf58476d1ce4e5b9n);
      c.store(STATE, stir(c.mulBits(stir(once, 27), 0x94d049bb133111ebn), 31), offset);
    }
    withGenerator(c, (next) => {
      const left = c.int.variable(WARM_UP);
      c.repeat(() => {
        next();
        c.assign(left, c.int.sub(left, 1));
        return left;
      });
    });
  },
  DRAWING,
);

const mixing = sequence([calling(mixState)]);

/**
 * Starts the generators on a stream. No two streams or lanes get the same words, and a step is
 * invertible and counts, so none of them runs into another within 2⁶⁴ steps.
 */
export function seedGenerators(backEnd: BackEnd, { seed, purpose, chunk }: Stream): void {
  const { words } = heap();
  const start = STATE / 4;
  const write = (index: number, low: number, high: number): void => {
    words[start + 2 * index] = low;
    words[start + 2 * index + 1] = high;
  };
  for (let lane = 0; lane < GENERATORS; lane++) {
    write(lane, seed, seed / 2 ** 32);
    write(GENERATORS + lane, chunk, chunk / 2 ** 32);
    write(2 * GENERATORS + lane, purpose, lane);
  }
  write(3 * GENERATORS, 1, 0);
  mixing(backEnd, 0);
}

/** The top 52 bits as the middle of one of 2⁵² equal parts of the unit interval: never 0 or 1. */
export const toUniform = (c: Coder, bits: Vector): Vector =>
  c.sub(c.or(c.shiftRight(bits, 12), 1), 1 - 2 ** -53);

/** A uniform number from 104 bits, which keeps its resolution down to 1e-31. */
export function fineUniform(c: Coder, next: () => Vector): Vector {
  const coarse = c.sub(c.or(c.shiftRight(next(), 12), 1), 1);
  return c.add(coarse, c.mul(toUniform(c, next()), 2 ** -52));
}

/** `(bytes, out)` */
export const drawUniforms = routine(
  'uniforms',
  (c, bytes, out): undefined => {
    withGenerator(c, (next) =>
      overColumn(c, bytes, (offset) => c.store(c.int.add(out, offset), toUniform(c, next()))),
    );
  },
  DRAWING,
);
