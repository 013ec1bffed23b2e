// What a model states, in words that need no knowledge of the model file.
import { RIVALS } from '@betaproof/analysis/sweep';
import {
  capitalised,
  type Formula,
  formatNumber,
  type GivenEntry,
  listOf,
  PARAMETER_KEYS,
  type ProcessDefinition,
  type TimeDefinition,
  type VariableDefinition,
} from '@betaproof/core';

const FAMILIES: Record<string, string> = {
  lognormal3: 'Shifted lognormal',
  weibull3: 'Shifted Weibull',
  gumbel_min: 'Gumbel of minima',
  frechet: 'Fréchet',
  gev: 'Generalised extreme value',
  gpd: 'Generalised Pareto',
  student_t: "Student's t",
  piecewise: 'Piecewise linear',
  deterministic: 'Fixed',
};
export const familyText = (family: string): string => FAMILIES[family] ?? capitalised(family);

export const formulaText = (formula: Formula): string =>
  typeof formula === 'number' ? formatNumber(formula, 10) : formula.trim();

const MOST_LISTED = 12;
const listed = (items: readonly string[]): string => listOf(items, 'and', MOST_LISTED);

/** Its parameters as they are stated, and then its modifiers in the order in which they act. */
export function parameterText(definition: VariableDefinition, swept: readonly string[] = []): string {
  const { points, values, parts, truncate, present, max_of: count } = definition;
  const [lower, upper] = (truncate ?? []).map((end) => (end === null ? undefined : formulaText(end)));
  const replaced = [...swept, ...RIVALS.filter((keys) => keys.some((key) => swept.includes(key))).flat()];
  const stated = PARAMETER_KEYS.flatMap((key) =>
    definition[key] === undefined || replaced.includes(key) ? [] : `${key} ${formulaText(definition[key])}`,
  );
  return [
    stated.join(', '),
    points && `(x, density) ${listed(points.map((point) => `(${point.map(formulaText).join(', ')})`))}`,
    values && listed(values.map(([x, p]) => `${formulaText(x)} with probability ${formulaText(p)}`)),
    ...(parts ?? []).map(
      (part) => `${formulaText(part.weight)} × ${familyText(part.dist)} (${parameterText(part)})`,
    ),
    (lower ?? upper) && `truncated to [${lower ?? '−∞'}, ${upper ?? '∞'}]`,
    present !== undefined && `present with probability ${formulaText(present)}`,
    count !== undefined && `largest of ${formulaText(count)}`,
    swept.length && `${listOf(swept)} swept`,
  ]
    .filter(Boolean)
    .join('; ');
}

export function processText(process: ProcessDefinition = {}): string {
  const {
    renews_every: every,
    renewal_rate: rate,
    pulse_rate: pulses,
    duration,
    correlation_time: time,
  } = process;
  if (every !== undefined) return `renews every ${formulaText(every)}`;
  if (rate !== undefined) return `renews at a rate of ${formulaText(rate)}`;
  if (time !== undefined) return `smooth, with a correlation time of ${formulaText(time)}`;
  if (pulses === undefined) return '';
  return `pulses at a rate of ${formulaText(pulses)}${duration ? `, each lasting ${formulaText(duration)}` : ''}`;
}

export const timeText = ({ horizon, period = 1, target_for: targetFor }: TimeDefinition): string =>
  `The time t runs from 0 to ${formulaText(horizon)}, in periods of ${formulaText(period)}. A target holds for ${targetFor === 'period' ? 'each period' : 'the whole of that time'}.`;

export function evidenceText(entry: GivenEntry): string {
  if (typeof entry !== 'object') return `${formulaText(entry)} is known to hold.`;
  if ('survived' in entry) return `It has survived until t = ${formulaText(entry.survived)}.`;
  const when = entry.at === undefined ? '' : ` at t = ${formulaText(entry.at)}`;
  const all = (readings: Formula | readonly Formula[]): string =>
    listOf([readings].flat().map(formulaText), 'and', 100);
  if ('holds' in entry) return `${formulaText(entry.holds)} is known to hold${when}.`;
  if ('tests' in entry) return `Tests of ${entry.of} on other specimens${when} gave ${all(entry.tests)}.`;
  if ('likelihood' in entry)
    return `What was seen${when} has the likelihood ${formulaText(entry.likelihood)}.`;
  return `${formulaText(entry.of)} was measured${when} as ${all(entry.measured)}, with a normal error of sd ${formulaText(entry.sd)}.`;
}
