import type { AnalysisOptions, RunResult } from '@betaproof/analysis';
import { reportOfRun } from '@betaproof/library/run-report';
import { writeReport } from '../outputs.ts';

export async function writeRunReport(
  file: string,
  result: RunResult,
  options: AnalysisOptions,
  modelText: string,
  isOutside?: boolean,
): Promise<void> {
  await writeReport(file, { ...(await reportOfRun(result, options, isOutside)), modelText });
}
