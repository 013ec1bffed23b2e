import {
  canonical,
  familyNamed,
  isBareValue,
  PARAMETER_KEYS,
  parameterNamed,
  publishedModel,
} from '@betaproof/core';
import { type Document, type Scalar, visit } from 'yaml';
import { documentOf, parse } from './edit.ts';
import { type StudyOutline, studyOutline } from './study-outline.ts';

/** A model as it is written, right or wrong, with each value as the text that a table cell shows. */
export interface Outline {
  variables: { name: string; fields: Record<string, string>; process?: Record<string, string> }[];
  constants: [name: string, formula: string][];
  define: [name: string, formula: string][];
  correlations: string[][];
  copulas: Record<string, string>[];
  /** A bare condition has the key `''`. */
  given: Record<string, string>[];
  time?: Record<string, string>;
  /** The cells of `correlation_matrix`, if there is one. */
  matrix?: Record<string, string>;
  /** The top-level values, such as `title` and `limit_state`. */
  fields: Record<string, string>;
  /** The limit state is a command. */
  isOutside: boolean;
  study?: StudyOutline;
}

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

const TOP_KEYS = [
  'title',
  'description',
  'constants',
  'variables',
  'correlations',
  'correlation_matrix',
  'copulas',
  'given',
  'time',
  'define',
  'limit_state',
  'target_beta',
  'calibration',
];
/** The keys that state a variable's distribution. */
export const DISTRIBUTION_KEYS: readonly string[] = [
  'dist',
  ...PARAMETER_KEYS,
  'points',
  'values',
  'parts',
  'truncate',
  'present',
  'max_of',
];
const VARIABLE_KEYS = [...DISTRIBUTION_KEYS, 'from', 'process', 'role', 'gamma', 'unit', 'description'];

const entriesOf = (value: unknown): [string, unknown][] =>
  value && typeof value === 'object' && !Array.isArray(value) ? Object.entries(value) : [];

/** An item of a list, as YAML reads it back. */
function itemText(item: unknown): string {
  if (item === null || Array.isArray(item)) return item ? cellText(item) : 'null';
  if (typeof item === 'object')
    return `{${entriesOf(item)
      .map(([key, part]) => `${key}: ${itemText(part)}`)
      .join(', ')}}`;
  return /[,:#[\]{}]/.test(`${item}`) ? JSON.stringify(item) : cellText(item);
}

function cellText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(itemText).join(', ')}]`;
  if (value === null || value === undefined) return '';
  return typeof value === 'object' ? JSON.stringify(value) : `${value}`.trim().replaceAll('\n', ' ');
}

const spelled = (value: unknown, known: readonly string[]): [string, unknown][] =>
  entriesOf(value).map(([key, item]) => [canonical(key, known) ?? key, item]);
const cells = (entries: [string, unknown][]): [string, string][] =>
  entries.map(([key, item]) => [key, cellText(item)]);

const blocksOf = (list: unknown, known: readonly string[]): Record<string, string>[] =>
  (Array.isArray(list) ? list : []).map((item) =>
    item && typeof item === 'object'
      ? Object.fromEntries(cells(spelled(item, known)))
      : { '': cellText(item) },
  );

function processOf(variable: unknown): Record<string, string> | undefined {
  const process = spelled(variable, ['process']).find(([key]) => key === 'process')?.[1];
  return process
    ? blocksOf([process], ['renews_every', 'renewal_rate', 'pulse_rate', 'duration', 'correlation_time'])[0]
    : undefined;
}

function fieldsOf(variable: unknown): Record<string, string> {
  const written = Object.fromEntries(
    cells(spelled(isBareValue(variable) ? { value: variable } : variable, VARIABLE_KEYS)),
  );
  const published = publishedModel(written.from ?? '')?.variable;
  if (published?.role) written.role ??= published.role;
  const dist = familyNamed(written.dist ?? published?.dist ?? ('value' in written ? 'deterministic' : ''));
  const fields: Record<string, string> = dist
    ? {
        ...Object.fromEntries(
          Object.entries(written).map(([key, text]) => [parameterNamed(dist, key), text]),
        ),
        dist,
      }
    : written;
  if (fields.role) fields.role = canonical(fields.role, ['resistance', 'load']) ?? fields.role;
  return fields;
}

/** The document's data, with each number as it is written: 2.1e11 and 0.10, not 210000000000 and 0.1. */
function asWritten(document: Document): unknown {
  const numbers = new Map<Scalar, number>();
  visit(document, {
    Pair: (_, { key }) => (`${key}` === 'limit_state' ? visit.SKIP : undefined),
    Scalar(key, node) {
      if (key === 'key' || typeof node.value !== 'number' || !DECIMAL.test(node.source ?? '')) return;
      numbers.set(node, node.value);
      node.value = node.source;
    },
  });
  try {
    return document.toJS({ maxAliasCount: 20_000 });
  } finally {
    for (const [node, value] of numbers) node.value = value;
  }
}

/** Undefined where the text is not YAML, or is too tangled to show. */
export function outlineOf(text: string): Outline | undefined {
  try {
    const document = documentOf(text);
    if (document.errors.length) return undefined;
    const {
      variables,
      constants,
      define,
      correlations,
      calibration,
      copulas,
      given,
      time,
      correlation_matrix: matrix,
      ...rest
    } = Object.fromEntries(spelled(asWritten(document), TOP_KEYS));
    return {
      variables: entriesOf(variables).map(([name, variable]) => ({
        name,
        fields: fieldsOf(variable),
        process: processOf(variable),
      })),
      constants: cells(entriesOf(constants)),
      define: cells(entriesOf(define)),
      correlations: (Array.isArray(correlations) ? correlations : []).map((row) =>
        [row].flat().map(cellText),
      ),
      copulas: blocksOf(copulas, ['family', 'variables', 'tau', 'dof']),
      given: blocksOf(given, ['holds', 'measured', 'of', 'sd', 'tests', 'likelihood', 'survived', 'at']),
      ...(time !== undefined && { time: blocksOf([time], ['horizon', 'period', 'target_for'])[0] }),
      ...(matrix !== undefined && { matrix: blocksOf([matrix], ['variables', 'rows', 'file'])[0] }),
      fields: Object.fromEntries(cells(Object.entries(rest).filter(([key]) => TOP_KEYS.includes(key)))),
      ...(calibration !== undefined && { study: studyOutline(calibration) }),
      isOutside: entriesOf(rest.limit_state).some(([key]) => key === 'command'),
    };
  } catch {
    return undefined;
  }
}

/** What the text of a cell stands for: a number, a list such as [0, null], or else itself. */
export function valueOfCell(cell: string): unknown {
  const text = cell.trim();
  if (DECIMAL.test(text) && Number.isFinite(Number(text))) return Number(text);
  if (!text.startsWith('[')) return text;
  const document = parse(text);
  return document.errors.length ? text : document.toJS();
}
