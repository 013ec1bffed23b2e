import type { BenchmarkResult, RunResult } from '@betaproof/analysis';
import type { SweepResult } from '@betaproof/analysis/sweep';
import type { CalibrationResult } from '@betaproof/calibration';
import type { PublishedModel } from '@betaproof/core';
import type { FitResult } from '@betaproof/data';
import type { EvalResult } from './evaluate.ts';

export type AnyResult =
  | RunResult
  | SweepResult
  | CalibrationResult
  | FitResult
  | EvalResult
  | BenchmarkResult
  | readonly PublishedModel[];
