/** A limit state as failure modes: it fails when enough of them do. One is a series system, and all are a parallel one. */
import type { Program } from '../../graph/program.ts';

/** Whether `part` fails decides which of two earlier decisions to go on with. 0 is safe, 1 is failed, and 2 is the first. */
type Decision = readonly [part: number, ifFails: number, ifHolds: number];

export interface Modes {
  /** A margin fails where it is at most 0. */
  parts: readonly Mode[];
  /** The last is the whole. */
  decisions: readonly Decision[];
}

export type Mode = Modes | Program;

export const isMargin = (mode: Mode): mode is Program => 'nodes' in mode;

const MOST_DECISIONS = 40_000;

/**
 * The modes that fail when the weights of the failed parts reach `needed`. Undefined if the weights can add
 * up in too many ways, or if the parts make no difference.
 */
export function modesOfWeights(
  weighted: readonly { part: Mode; weight: number }[],
  needed: number,
): Modes | undefined {
  // With the heaviest first, the parts along a path to failure are a minimal cut set.
  const sorted = weighted.toSorted((a, b) => b.weight - a.weight);
  const reach = [0];
  for (const { weight } of sorted.toReversed()) reach.push(weight + reach[reach.length - 1]);
  reach.reverse();
  const settled = (level: number, need: number): number | undefined =>
    need <= 0 ? 1 : need > reach[level] ? 0 : undefined;
  const keyOf = (need: number): number => Math.round((need / reach[0]) * 1e12);

  // What may still be needed when each part is reached.
  const levels = [new Map(settled(0, needed) === undefined ? [[keyOf(needed), needed]] : [])];
  let count = 0;
  for (const [i, { weight }] of sorted.entries()) {
    count += levels[i].size;
    if (count > MOST_DECISIONS) return undefined;
    const next = [...levels[i].values()].flatMap((need) => [need - weight, need]);
    levels.push(
      new Map(next.filter((need) => settled(i + 1, need) === undefined).map((need) => [keyOf(need), need])),
    );
  }

  const decisions: Decision[] = [];
  let later = new Map<number, number>();
  for (let i = sorted.length - 1; i >= 0; i--) {
    const after = (need: number): number => settled(i + 1, need) ?? (later.get(keyOf(need)) as number);
    const made = [...levels[i]].map(
      ([key, need]) => [key, decisions.push([i, after(need - sorted[i].weight), after(need)]) + 1] as const,
    );
    later = new Map(made);
  }
  return decisions.length ? { parts: sorted.map(({ part }) => part), decisions } : undefined;
}

/** A way to work out something of the whole from the same of its margins. */
export interface Reckoning<T> {
  safe: T;
  failed: T;
  margin(program: Program): T;
  decide(part: T, ifFails: T, ifHolds: T): T;
}

export function reckon<T>(mode: Mode, way: Reckoning<T>): T {
  if (isMargin(mode)) return way.margin(mode);
  const parts = mode.parts.map((part) => reckon(part, way));
  const found = [way.safe, way.failed];
  for (const [part, ifFails, ifHolds] of mode.decisions)
    found.push(way.decide(parts[part], found[ifFails], found[ifHolds]));
  return found[found.length - 1];
}

/** With any that comes twice. */
export const marginsIn = (mode: Mode): Program[] => (isMargin(mode) ? [mode] : mode.parts.flatMap(marginsIn));
