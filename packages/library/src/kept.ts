import type { Compile } from '@betaproof/analysis';
import type { Pool } from '@betaproof/sampler';

/** What a session lends to a call. */
export interface Kept {
  compile?: Compile;
  pool?: Pool;
}

/** Runs `work` with what is kept for so many workers. */
export type Lend = <T>(workers: number | undefined, work: (kept: Kept) => Promise<T>) => Promise<T>;

export const lendNothing: Lend = (_workers, work) => work({});
