import type { RunResult } from '@betaproof/analysis';
import type { Fault } from '@betaproof/core';
import type { Ledger, Progress } from '@betaproof/sampler';
import type { Settings } from '../../state/settings.ts';

/** A simulation of one model, under way or ended. */
export interface Run {
  /** The `modelKey` that it is of. */
  model: string;
  settings: Settings;
  phase: 'running' | 'stopping' | 'stopped' | 'done';
  /** The last word from each method so far. The one that is running comes last. */
  progress: Progress[];
  ledger: Ledger;
  result?: RunResult;
  fault?: Fault;
  /** It went on from a stopped one. */
  isContinued?: boolean;
  /** An edit has stopped it, and it goes on if the model turns out to be the same. */
  resumes?: boolean;
}
