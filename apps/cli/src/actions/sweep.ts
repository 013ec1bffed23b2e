import type { SweepProgress, SweepRange } from '@betaproof/analysis/sweep';
import { formatNumber, stageText } from '@betaproof/core';
import { writeAtomically } from '@betaproof/jobs/files';
import { sweep } from '@betaproof/library';
import { sweepReport } from '@betaproof/report/charts';
import { checkPlot, sweepCsv, sweepDocument, sweepWarnings } from '@betaproof/report/sweep';
import type { ModelFlags, SamplingFlags } from '../flags.ts';
import { modelWithText } from '../model-text.ts';
import { checkOutputs, writeReport } from '../outputs.ts';
import { EXIT, interruption } from '../status.ts';
import { showDocument } from '../table-flag.ts';
import { note, printJson } from '../terminal/output.ts';
import { describeProgress, statusLine } from '../terminal/progress.ts';

export type NamedRange = SweepRange & { name: string };

export interface SweepFlags extends ModelFlags, SamplingFlags {
  over: NamedRange;
  by?: NamedRange;
  valuesOnly?: boolean;
  target?: number;
  x?: string;
  y?: string[];
  shade?: string[];
  /** `true` for standard output. */
  csv?: string | true;
  report?: string;
}

const progressText = (flags: SweepFlags, { done, count, value, by, simulation }: SweepProgress): string =>
  `${done < count ? `Row ${done + 1} of ${count}` : 'Finding the crossing'}, ${flags.over.name} = ${formatNumber(value, 6)}${flags.by ? `, ${flags.by.name} = ${formatNumber(by, 6)}` : ''}${simulation ? `, ${describeProgress(simulation)}` : ''}`;

export async function sweepFile(file: string, flags: SweepFlags): Promise<void> {
  checkOutputs(flags, [file]);
  const { model, text: modelText } = await modelWithText(file, flags.encoding);
  const { name: over, ...range } = flags.over;
  checkPlot(model, { over, by: flags.by?.name, valuesOnly: flags.valuesOnly }, flags);
  const { json, encoding, csv, report, x, y, shade, ...options } = flags;
  const line = statusLine();
  const result = await sweep(model, {
    ...options,
    ...range,
    over,
    signal: interruption(),
    onProgress: (progress) => line.show(progressText(flags, progress)),
    onStage: (stage) => line.show(stageText(stage)),
  }).finally(line.clear);

  const piped = flags.csv === true || flags.csv === '-';
  if (flags.json || piped) for (const warning of sweepWarnings(result)) note(`warning: ${warning}`);
  if (flags.json) printJson(result);
  // The byte-order mark is for a spreadsheet that opens a file. In a pipe it would spoil the first heading.
  else if (piped) process.stdout.write(sweepCsv(result).slice(1));
  else showDocument(sweepDocument(result, flags));

  if (flags.csv && !piped) writeAtomically(`${flags.csv}`, sweepCsv(result));
  if (flags.report) await writeReport(flags.report, { ...sweepReport(result, flags, flags), modelText });
  if (result.interrupted) process.exitCode = EXIT.interrupted;
  else if (result.rows.every(({ status }) => status === 'failed')) {
    note('error: No row has an answer.');
    process.exitCode = EXIT.failed;
  }
}
