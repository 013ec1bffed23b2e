// The public library. Whatever is exported here keeps working in every later release.

export type {
  BenchmarkOptions,
  BenchmarkResult,
  Comparison,
  EarlierRun,
  RunResult,
  SampleOptions,
} from '@betaproof/analysis';
export type {
  Crossing,
  SweepOptions,
  SweepProgress,
  SweepRange,
  SweepResult,
  SweepRow,
} from '@betaproof/analysis/sweep';
export type { CalibrationResult, CalibrationRow } from '@betaproof/calibration';
export { classTarget, convertBeta, convertPf } from '@betaproof/calibration/periods';
export { type StructuralFunctions, structural } from '@betaproof/concrete';
export {
  type CodeCheck,
  type Fault,
  type Formula,
  type FunctionDefinition,
  type HistoryPoint,
  InputError,
  type MethodName,
  type MethodResult,
  type Model,
  type PublishedModel,
  publishedModels,
  type ReadOptions,
  readModel,
  type Status,
  type VariableDefinition,
  VERSION,
} from '@betaproof/core';
export type { Fit, FitOptions, FitResult, FitTableOptions, FittedVariable } from '@betaproof/data';
export type { ShardOptions, ShardReport } from '@betaproof/jobs';
export type { Progress } from '@betaproof/sampler';
export { type Columns, type OutsideLimitState, type Point, SolverError } from '@betaproof/solvers';
export { benchmark } from './benchmark.ts';
export { type CalibrateOptions, calibrate } from './calibrate.ts';
export { calibrateShard } from './calibrate-shard.ts';
export { type Chart, charts } from './charts.ts';
export { type Distribution, distribution } from './distribution.ts';
export { type EvalResult, evaluate } from './evaluate.ts';
export { fit } from './fit.ts';
export { fitTable } from './fit-table.ts';
export { loadModel } from './load-model.ts';
export { merge } from './merge.ts';
export { type Rendered, type RenderOptions, render } from './render.ts';
export { type RunOptions, run } from './run.ts';
export { runShard } from './run-shard.ts';
export { type Samples, sample } from './sample.ts';
export { createSession, type Session } from './session.ts';
export { sweep } from './sweep.ts';
