import { checkStudyPeriod, studyOf } from '@betaproof/calibration';
import { identifySharedRun } from '@betaproof/jobs';
import { identifyCalibration, packTables } from '@betaproof/jobs/calibration';
import type { CalibrateOptions, RunOptions } from '@betaproof/library';
import type { ClusterFlags } from '../cluster-flags.ts';
import type { ModelFlags } from '../flags.ts';
import type { ModelFile } from '../model-text.ts';
import { submitJob } from './slurm.ts';

/** `run` with --slurm. */
export async function submitRun(
  { model, ...source }: ModelFile,
  options: Omit<RunOptions, 'startFrom'> & ClusterFlags & ModelFlags,
): Promise<void> {
  const { identity } = identifySharedRun(model, options, '--slurm');
  const { method, samples, seed, outside } = identity;
  const { maxSamples, engine } = options;
  const flags = { method, samples, 'max-samples': maxSamples, seed, engine, 'allow-commands': outside };
  await submitJob({ ...source, identity, flags }, options);
}

/** `calibrate` with --slurm. */
export async function submitCalibration(
  { model, ...source }: ModelFile,
  options: CalibrateOptions & ClusterFlags & ModelFlags,
): Promise<void> {
  const identity = identifyCalibration(model, options, '--slurm');
  // A fault in the study should show now, and not in every task's log.
  checkStudyPeriod(await studyOf(model, options), options.period);
  const { samples, cov, maxSamples, target, period, engine } = options;
  const { seed } = identity;
  const flags = { verify: true, samples, cov, 'max-samples': maxSamples, seed, engine, target, period };
  const tables = JSON.stringify(packTables(options.tables));
  await submitJob({ ...source, tables, identity, flags }, options);
}
