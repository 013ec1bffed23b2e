import { quoted } from '@betaproof/core';
import { type Backend, type Journal, Misaligned, type Point, SolverError } from './types.ts';

export function numberFrom(reply: unknown): number {
  if (typeof reply === 'number') return reply;
  if (reply === null) return Number.NaN;
  const shown =
    typeof reply === 'string' ? quoted(reply) : typeof reply === 'object' ? 'an object' : String(reply);
  throw new Error(
    `It replied ${shown}, which is not a number. Reply with g alone, or with null for no value.`,
  );
}

export interface Dispatch {
  backend: Backend;
  journal?: Journal;
  signal?: AbortSignal;
  /** Called for a fault that did not come back when its points were tried again. */
  onPassingFault(what: string): void;
}

/** g for each point: from the journal, or else from the backend's lanes side by side. */
export async function dispatch(
  { backend, journal, signal, onPassingFault }: Dispatch,
  points: readonly Point[],
): Promise<number[]> {
  const keys = journal && points.map((point) => JSON.stringify(point));
  const g = points.map((_, i) => keys && journal.get(keys[i]));
  let ended = false;

  async function work(lane: number, wanted: readonly number[]): Promise<void> {
    let saving: { error: unknown } | undefined;
    const reply = (k: number, value: unknown): void => {
      const number = numberFrom(value);
      g[wanted[k]] = number;
      try {
        if (keys) journal.set(keys[wanted[k]], number);
      } catch (error) {
        saving = { error };
        throw error;
      }
    };
    try {
      await backend.call(
        lane,
        wanted.map((i) => points[i]),
        reply,
      );
    } catch (error) {
      // A journal that cannot be written is no fault of the solver's.
      if (saving || ended || signal?.aborted) throw saving?.error ?? error;
      if (error instanceof Misaligned) {
        for (const i of wanted) {
          g[i] = undefined;
          if (keys) journal.delete(keys[i]);
        }
      }
      const what = error instanceof Error ? error.message : String(error);
      const open = wanted.filter((i) => g[i] === undefined);
      if (wanted.length === 1 || !open.length)
        throw new SolverError(what, points[open[0] ?? wanted.at(-1)], { cause: error });
      // The first point without a reply is the likely cause, but a program that buffers its output loses
      // earlier replies too. Trying the rest in halves finds the very point.
      const middle = Math.ceil(open.length / 2);
      for (const part of [open.slice(0, 1), open.slice(1, middle), open.slice(Math.max(1, middle))]) {
        if (part.length) await work(lane, part);
      }
      onPassingFault(what);
    }
  }

  // Points beyond a solver's reach are drawn in to it, where several may meet.
  const last = new Map(keys?.map((key, i) => [key, i]));
  const sourceOf = (i: number): number => (keys && last.get(keys[i])) ?? i;
  const open = [...g.keys()].filter((i) => g[i] === undefined && sourceOf(i) === i);
  const size = Math.ceil(open.length / backend.lanes);
  const shares = Array.from({ length: open.length && Math.ceil(open.length / size) }, (_, lane) =>
    open.slice(lane * size, (lane + 1) * size),
  );
  await Promise.all(shares.map((share, lane) => work(lane, share))).finally(() => {
    ended = true;
  });
  return g.map((_, i) => g[sourceOf(i)] as number);
}
