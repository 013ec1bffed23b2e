import { SIMULATION_METHODS, type SimulationMethod } from '@betaproof/core';
import type { Layout } from '../chunks/layout.ts';
import type { Prefix } from '../chunks/prefix.ts';
import type { Schedule } from '../chunks/schedule.ts';
import type { Shard, ShardTallies } from '../chunks/shards.ts';
import type { Tally } from '../chunks/tally.ts';
import type { Work } from '../tasks/tasks.ts';
import type { Estimator } from './estimators.ts';

/** A method's main run, after any pilot. */
export interface Simulation {
  method: SimulationMethod;
  attempt?: number;
  work: Work;
  /** Its work is for the context's `guide`. */
  isGuided?: boolean;
  estimator: Estimator;
  chunk: Pick<Layout, 'kind' | 'size'>;
  /** Evaluations of g that the pilot or the search for design points has spent. */
  spent?: number;
  /** About how many evaluations of g one sample takes. */
  evaluationsPerSample?: number;
  /** The work of one evaluation with all that the method does around it, where that is not the usual. */
  cost?: number;
  /** No fewer samples than this, even where the CoV is reached. */
  fewest?: number;
  /** A further reason to stop. */
  giveUp?(tally: Tally): boolean;
  basis?: string;
}

/** Each method, attempt and pilot has streams of its own, so that one can check another. */
export const purposeOf = (method: SimulationMethod, attempt = 0, pilot = false): number =>
  SIMULATION_METHODS.indexOf(method) + (pilot ? 128 : 0) + 256 * attempt;

/** What a method's pilot has settled. A run is repeated exactly only under an equal plan. */
export interface Plan extends Pick<Simulation, 'method' | 'work' | 'chunk' | 'basis'> {
  spent: number;
  /** The samples in all, where the chunks depend on it. */
  total?: number;
}
/** A simulation as plain data, from which it can go on without its pilot. */
export type Recipe = Omit<Simulation, 'estimator' | 'giveUp'>;

/** How a simulation's samples are cut up: those of the `whole` run, and those to draw here. */
export interface Cut {
  whole: Layout;
  layout: Layout;
  plan: Plan;
}

/** The name of a simulation's work in a ledger. */
export const ledgerKey = (method: SimulationMethod, attempt = 0): string => `${method}/${attempt}`;

/** How a run that is saved as it goes, or shared among machines, steps in. */
export interface Steering {
  /** The saved work is from a version that checked an exact answer at full length, and must not be passed by. */
  isThorough?: boolean;
  /** The recipe to go on with, in place of a pilot. */
  recall?(key: string): Recipe | undefined;
  /** Fits saved work and a simulation to each other, and gives the size of the chunks to go on with. */
  adopt?(prefix: Prefix, recipe: Recipe, cutInto: (size: number) => Cut): number;
  /** Takes the place of `runChunks`. */
  extend?(schedule: Schedule, prefix: Prefix): Promise<void>;
  /** Draws only this shard's samples, and hands them over. */
  part?: { shard: Shard; keep(plan: Plan, tallies: ShardTallies): void };
}
