import type { Routine } from './routine.ts';

/** One call of a routine on a block. */
export interface Step {
  routine?: Routine;
  args?: readonly number[];
  /** In place of the block's own. */
  bytes?: number;
  /**
   * What is left for JavaScript, where the routine returns other than 0 or there is none. To loop, it
   * returns how many steps back to go on from.
   */
  after?(bytes: number): number | undefined;
}

/**
 * Goes round the steps from one position to another, counting on through each round. It stops early at a
 * step that needs JavaScript, and returns where it stopped.
 */
export type Runner = (from: number, to: number, bytes: number) => number;

/** All back ends work on the same memory, to the same bits. */
export type BackEnd = (steps: readonly Step[]) => Runner;

/** Does its steps on each of so many blocks. Machine code goes through them without coming back to JavaScript. */
export type Sequence = (backEnd: BackEnd, bytes: number, blocks?: number) => void;

export function sequence(steps: readonly Step[]): Sequence {
  const runners = new Map<BackEnd, Runner>();
  return (backEnd, bytes, blocks = 1) => {
    if (!runners.has(backEnd)) runners.set(backEnd, backEnd(steps));
    const runner = runners.get(backEnd) as Runner;
    const end = blocks * steps.length;
    for (let at = 0; at < end; ) {
      at = runner(at, end, bytes);
      if (at < end) at -= steps[at % steps.length].after?.(bytes) ?? -1;
    }
  };
}

/** The step that calls a routine, and needs nothing more. */
export const calling = (routine: Routine, ...args: number[]): Step => ({ routine, args });
