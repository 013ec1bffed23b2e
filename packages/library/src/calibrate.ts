import { type CalibrationResult, calibrateStudy, type StudyOptions, studyOf } from '@betaproof/calibration';
import { isOutside, type Model, validateModel } from '@betaproof/core';
import type { CheckpointOptions } from '@betaproof/jobs';
import { loadTables, withSimulator } from '@betaproof/jobs/calibration';
import type { OutsideOptions } from '@betaproof/solvers';
import { type Lend, lendNothing } from './kept.ts';
import { withMap } from './mapped.ts';
import { CHECKPOINT, type Names, OUTSIDE, SAMPLING, withOptions } from './options.ts';

export interface CalibrateOptions extends StudyOptions, CheckpointOptions, OutsideOptions {}

export const CALIBRATE_OPTIONS: Names<CalibrateOptions> = {
  ...SAMPLING,
  ...CHECKPOINT,
  ...OUTSIDE,
  target: 1,
  period: 1,
  tables: 1,
  verify: 1,
  correct: 1,
};

/**
 * Runs the study in a model's `calibration` block: derives partial factors from design points, or assesses
 * or optimises those of a design equation. A `file:` table that is not in `tables` is read from the folder
 * of the model's file, or else from the current one.
 *
 * @throws InputError for a bad model, table or option. A situation that has no β is in `failures` instead.
 * @example
 * const { factors, meanBeta } = await calibrate(await loadModel('eurocode-optimum.yaml'));
 * factors; // { gG: 1.216, gQ: 1.750 }
 */
export function calibrate(model: Model, given: CalibrateOptions = {}): Promise<CalibrationResult> {
  return calibrateWith(lendNothing, model, given);
}

export function calibrateWith(lend: Lend, model: Model, given: CalibrateOptions): Promise<CalibrationResult> {
  return withOptions('calibrate', given, CALIBRATE_OPTIONS, async (meant) => {
    const options = { ...meant, tables: await loadTables(model, meant.tables) };
    if (isOutside(validateModel(model), options)) {
      const { calibrateOutside } = await import('@betaproof/calibration/outside');
      return withSimulator(model, options, async () => withMap(await calibrateOutside(model, options)));
    }
    const study = await studyOf(model, options);
    const result = await lend(options.workers, ({ pool }) =>
      withSimulator(model, options, (simulator) =>
        calibrateStudy(model, study, { ...options, pool }, simulator),
      ),
    );
    return withMap({ study, result });
  });
}
