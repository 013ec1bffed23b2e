import type { HistoryPoint, SimulationMethod } from '@betaproof/core';

/** When a simulation stops. */
export interface Goal {
  samples?: number;
  cov: number;
  maxSamples: number;
  /** A further limit, in units of `Context.cost`, for a method that `auto` is only trying out. */
  mostWork?: number;
  /** The evaluations that `mostWork` allows however dear they are. */
  fewest?: number;
  /** Ends as soon as it is plain that the CoV is beyond the budget, for another method to be tried. */
  givesWay?: boolean;
  /** It checks an exact answer, which would show up a failure region that it missed. */
  isCheck?: boolean;
  /** Histories go on until their rows are of use too. */
  forRows?: boolean;
}

/** The state of the simulation that is running. */
export interface Progress {
  method: SimulationMethod | 'active';
  samples: number;
  evaluations: number;
  failures: number;
  /** `null` until the first failure. */
  pf: number | null;
  cov: number | null;
  ci95: [number, number];
  /** Since this method started. */
  seconds: number;
  /** Evaluations of g a second, of late. */
  rate: number;
  /** Seconds left, if the estimate holds. */
  eta: number | null;
  history: readonly HistoryPoint[];
}
