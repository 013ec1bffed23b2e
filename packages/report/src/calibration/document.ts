import { type Calibration, type CalibrationResult, isBiased } from '@betaproof/calibration';
import { formatCount, formatNumber } from '@betaproof/core';
import { type ResultDocument, type Section, setFacts, subjectSection } from '../document.ts';
import { counted, factorText, fixed, solvedText } from './cells.ts';
import { calibrationParts, cautionParts } from './sections.ts';

/** The result in one line. */
function calibrationHeadline(result: Calibration): string {
  const { mode, factors, meanBeta, situations, failures, rows, targetBeta } = result;
  if (failures.length) return `No β in ${formatCount(failures.length)} of ${counted(rows.length, 'design')}`;
  const target = targetBeta === null ? '' : `, target ${formatNumber(targetBeta)}`;
  const [{ cheapest }] = rows;
  if (mode === 'design-values' && cheapest && situations === 1)
    return `The cost is least at ${result.solveFor} = ${solvedText(cheapest.solved)}, where β = ${fixed(targetBeta)}`;
  if (mode === 'design-values') return `Design values for ${counted(situations, 'situation')}${target}`;
  const mean = `mean β = ${fixed(meanBeta)} over ${counted(situations, 'situation')}${target}`;
  if (mode === 'assess') return `M${mean.slice(1)}`;
  if (result.groups) return `Factors for ${counted(result.groups.length, 'group')}: ${mean}`;
  return `${Object.entries(factors)
    .map(([name, value]) => `${name} = ${factorText(value)}`)
    .join(', ')}: ${mean}`;
}

function surrogateText({ surrogate }: Calibration): string {
  if (!surrogate) return '';
  const { evaluations, points, designs, borneOut } = surrogate;
  return `The solver was called ${formatCount(evaluations)} times. These numbers are from a surrogate of ${formatCount(points)} of those calls, and the others bear out ${formatCount(borneOut)} of ${counted(designs, 'design')}.`;
}

/** The constants and variables that a study gives values or distributions of its own. */
function variedBy({ model, solveFor }: CalibrationResult): string[] {
  const { situations = {}, cases = {}, optimise = {} } = model.calibration ?? {};
  const ofAxes = Object.entries(situations).flatMap(([name, axis]) => {
    if ('file' in axis) return [];
    if ('from' in axis) return name;
    return axis.flatMap((row) =>
      typeof row === 'object' ? Object.keys({ ...row.set, ...row.variables }) : name,
    );
  });
  return [solveFor, ...Object.keys(optimise), ...ofAxes, ...Object.values(cases).flatMap(Object.keys)];
}

export type CalibrationDocument = ResultDocument<
  Record<'about' | 'answer' | 'inputs' | 'figures' | 'curves', Section> &
    Record<'cautions' | 'main' | 'details', Section[]>
>;

/** No table has more than `most` entries, and no list of cautions more than `cautions`. */
export function calibrationDocument(
  result: CalibrationResult,
  { most, situations = most, cautions = most }: { most: number; situations?: number; cautions?: number },
): CalibrationDocument {
  const { model, interrupted, verification, spotCheck } = result;
  const { main, details } = calibrationParts(result, most, situations);
  const isMisled =
    result.status === 'unreliable' || spotCheck?.verdict === 'differs' || isBiased(verification);
  const stopped = interrupted ? 'The simulation was interrupted.' : '';
  const lead = calibrationHeadline(result) + (result.status === 'unreliable' ? ' [unreliable]' : '');
  const parts: CalibrationDocument['parts'] = {
    about: { paragraphs: [model.description ?? ''] },
    answer: { lead, paragraphs: [stopped, surrogateText(result)] },
    cautions: cautionParts(result, cautions),
    main,
    figures: {},
    curves: { heading: 'β over the situations' },
    details,
    inputs: {
      inputs: { model, set: result.set, varied: variedBy(result), isOutside: Boolean(result.surrogate) },
    },
  };
  return {
    title: model.title ?? 'Calibration',
    facts: { seed: (verification ?? spotCheck)?.seed, ...setFacts(result) },
    parts,
    // The end of the output is what stays on the screen, so the answer and its cautions come last.
    brief: [
      subjectSection(result),
      { paragraphs: isMisled ? [`Warning: ${result.warnings[0]}`] : [] },
      ...details,
      ...main,
      ...parts.cautions,
      { paragraphs: [stopped, surrogateText(result), lead] },
    ],
  };
}
