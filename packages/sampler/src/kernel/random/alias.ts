import type { Coder, Operand, Vector, Whole } from '../code/coder.ts';
import { gatherPair, laneOffsets, ROUNDER } from '../code/idioms.ts';

/** Walker's alias table: for each index, the chance of keeping it and the index to take otherwise. */
export function aliasTable(weights: readonly number[]): Float64Array {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const shares = weights.map((weight) => (weight * weights.length) / total);
  const table = new Float64Array(2 * weights.length);
  const short: number[] = [];
  const spare: number[] = [];
  shares.forEach((share, index) => {
    table[2 * index] = 1;
    (share < 1 ? short : spare).push(index);
  });
  while (short.length && spare.length) {
    const taker = short.pop() as number;
    const giver = spare[spare.length - 1];
    table[2 * taker] = shares[taker];
    table[2 * taker + 1] = giver;
    shares[giver] -= 1 - shares[taker];
    if (shares[giver] < 1) short.push(spare.pop() as number);
  }
  return table;
}

/** Picks from the alias table at `table`, which has `size` entries. The index is in the lane's low word. */
export function pickAlias(c: Coder, uniform: Vector, table: Whole, size: Operand): Vector {
  const scaled = c.mul(uniform, size);
  const index = c.atMost(c.floor(scaled), c.sub(size, 1));
  const [kept, other] = gatherPair(c, c.int.add(laneOffsets(c, c.add(index, ROUNDER), 4), table), 0);
  return c.add(c.select(c.lt(c.sub(scaled, index), kept), index, other), ROUNDER);
}
