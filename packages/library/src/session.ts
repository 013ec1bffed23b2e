import { keepingCompiled } from '@betaproof/analysis';
import { coreCount, createPool, type Pool } from '@betaproof/sampler';
import { type calibrate, calibrateWith } from './calibrate.ts';
import type { Lend } from './kept.ts';
import { type run, runWith } from './run.ts';
import { type sweep, sweepWith } from './sweep.ts';

/** The verbs of the same names, with the same results. They keep their workers, and `run` its compiled models. */
export interface Session {
  run: typeof run;
  sweep: typeof sweep;
  calibrate: typeof calibrate;
  /** Ends the workers, once the calls under way are done. Idle workers never keep a program from ending. */
  close(): void;
}

/**
 * For many calls in a row. A model is compiled again only if it has changed, and the numbers in `set` are no change.
 *
 * @example
 * const session = createSession();
 * for (const L of spans) betas.push((await session.run(model, { method: 'form', set: { L } })).answer.beta);
 * session.close();
 */
export function createSession(): Session {
  const compile = keepingCompiled();
  const cores = coreCount();
  type Crew = { pool: Pool; workers: number; users: number };
  let current: Crew | undefined;

  function replace(next?: Crew): void {
    if (!current?.users) current?.pool.close();
    current = next;
  }

  const lend: Lend = async (wanted, work) => {
    const workers = wanted ?? cores;
    // A pool does not replace a worker that has crashed.
    if (current?.workers !== workers || current.pool.crashes.length)
      replace({ pool: createPool({ workers }), workers, users: 0 });
    const crew = current as Crew;
    crew.users++;
    try {
      return await work({ compile, pool: crew.pool });
    } finally {
      if (!--crew.users && crew !== current) crew.pool.close();
    }
  };

  return {
    run: (model, options = {}) => runWith(lend, model, options),
    sweep: (model, options) => sweepWith(lend, model, options),
    calibrate: (model, options = {}) => calibrateWith(lend, model, options),
    close: () => replace(),
  };
}
