import type { RunResult } from '@betaproof/analysis';
import {
  capitalised,
  formatCount,
  formatDuration,
  formatNumber,
  formatProbability,
  listOf,
  METHOD_LABELS,
  type MethodResult,
  ranked,
} from '@betaproof/core';
import { variableOf } from '../published.ts';
import { type Column, cellOf, type TextTable, tableOf } from '../table.ts';
import { betaText, intervalText, pfText } from './words.ts';

/** Effort is in evaluations of g, since a sample is a point to one method and a whole line to another. */
export function methodTable({ results, comparisons }: RunResult): TextTable {
  function verdictOf({ method, status }: MethodResult): string {
    const { verdict = '', pfRatio } = comparisons.find((comparison) => comparison.method === method) ?? {};
    const ratio = verdict === 'differs' && pfRatio ? ` (×${formatNumber(pfRatio, 3)})` : '';
    const words = comparisons[0]?.against === method ? 'reference' : verdict + ratio;
    return [words, status === 'ok' ? '' : status].filter(Boolean).join(', ');
  }
  return tableOf(results, [
    ['Method', ({ method }) => capitalised(METHOD_LABELS[method]), 'left'],
    ['Pf', pfText],
    ['β', betaText],
    ['95% interval', intervalText, 'left'],
    ['Evaluations', ({ evaluations }) => (evaluations ? formatCount(evaluations) : '')],
    ['Time', ({ seconds }) => formatDuration(seconds)],
    ['Verdict', verdictOf, 'left'],
  ]);
}

const byImportance = (alpha: Record<string, number>): string[] =>
  ranked(Object.keys(alpha), (name) => -Math.abs(alpha[name]), { floor: 1 });

/** The design point, α and the derivatives of β, the most important variables first if there are more than `most`. */
export function designPointTable({ results, model }: RunResult, most = Infinity): TextTable | undefined {
  const source =
    results.find((result) => result.sensitivities) ?? results.find((result) => result.designPoint);
  const { designPoint, alpha, sensitivities } = source ?? {};
  if (!designPoint || !alpha) return undefined;
  const all = Object.keys(designPoint);
  const names = all.length > most ? byImportance(alpha) : all;
  const isIdle = (name: string): boolean => Math.abs(alpha[name]) < 1e-6;
  const slope = (by: 'mean' | 'sd'): Column<string> => [
    `dβ/d${by}`,
    (name) => {
      const value = sensitivities?.[by][name];
      return value === undefined ? '' : isIdle(name) ? '0' : cellOf(value, 3);
    },
  ];
  return tableOf(names, [
    ['Variable', (name) => name, 'left'],
    [
      'Design point',
      (name) => formatNumber(Math.abs(designPoint[name]) < 1e-6 && isIdle(name) ? 0 : designPoint[name], 5),
    ],
    ['Unit', (name) => variableOf(model, name).unit ?? '', 'left'],
    ['α', (name) => (Math.round(1000 * alpha[name]) / 1000 + 0).toFixed(3)],
    ['α²', (name) => `${(100 * alpha[name] ** 2).toFixed(1)}%`],
    slope('mean'),
    slope('sd'),
  ]);
}

/** Why a variable has no derivatives. */
export function slopeNotes({ results }: RunResult): string[] {
  const { sensitivities, alpha = {} } = results.find((result) => result.sensitivities) ?? {};
  const names = Object.keys(sensitivities?.sd ?? {}).filter(
    (name) => sensitivities?.sd[name] === null && Math.abs(alpha[name]) >= 1e-6,
  );
  return names.length
    ? [`β has no derivative by the moments of ${listOf(names, 'or', 6)}, as where the variance is infinite.`]
    : [];
}

/** Where FORM has found several design points: each with its β, and the variables that lead there. */
export function designPointsTable({ results }: RunResult): TextTable | undefined {
  const points = results.find(({ designPoints }) => designPoints)?.designPoints ?? [];
  if (points.length < 2) return undefined;
  return {
    columns: [{ heading: 'Point' }, { heading: 'β', numeric: true }, { heading: 'Its main variables' }],
    rows: points.map(({ beta, designPoint, alpha }, k) => {
      const main = byImportance(alpha);
      const shown = main.slice(0, 4).filter((name, rank) => !rank || Math.abs(alpha[name]) > 0.01);
      return [
        `${k + 1}`,
        beta.toFixed(4),
        shown.map((name) => `${name} = ${formatNumber(designPoint[name])}`).join(', '),
      ];
    }),
  };
}

/** The derivative of β by each constant. */
export function constantTable({ results }: RunResult): TextTable | undefined {
  const { constants = {} } = results.find((result) => result.sensitivities)?.sensitivities ?? {};
  return tableOf(
    Object.keys(constants).filter((name) => constants[name]),
    [
      ['Constant', (name) => name, 'left'],
      ['dβ/dconstant', (name) => formatNumber(constants[name], 3)],
    ],
  );
}

/** FORM for each mode of a system, or for the `most` likeliest, and for the system with its bounds. */
export function modeTable({ results }: RunResult, most = Infinity): TextTable | undefined {
  const system = results.find((result) => result.system)?.system;
  if (!system) return undefined;
  const shown =
    system.modes.length > most ? ranked(system.modes, ({ pf }) => -(pf ?? 1)).slice(0, most) : system.modes;
  const modes = shown.map((mode) => ({ ...mode, bounds: null }));
  return tableOf(
    [...modes, { ...system, name: `${capitalised(system.kind)} system` }],
    [
      ['Mode', ({ name }) => (name.length > 44 ? `${name.slice(0, 43)}…` : name), 'left'],
      ['FORM Pf', pfText],
      ['β', betaText],
      ['Bounds', ({ bounds }) => bounds?.map((end) => formatProbability(end)).join(' to ') ?? '', 'left'],
    ],
  );
}

export function checkTable({ check, model }: RunResult): TextTable | undefined {
  if (!check) return undefined;
  const rows = Object.keys(model.variables ?? {}).map((name) => {
    const { role = '', unit = '', gamma } = variableOf(model, name);
    const [nominal, design] = [check.nominal[name], check.design[name]];
    const applied =
      nominal && design ? (role === 'resistance' ? nominal / design : design / nominal) : Number(gamma);
    return { name, role, unit, nominal, design, gamma: gamma === undefined ? '' : formatNumber(applied) };
  });
  return tableOf(rows, [
    ['Variable', ({ name }) => name, 'left'],
    ['Role', ({ role }) => role, 'left'],
    ['Characteristic', ({ nominal }) => cellOf(nominal, 5)],
    ['γ', ({ gamma }) => gamma],
    ['Design value', ({ design }) => cellOf(design, 5)],
    ['Unit', ({ unit }) => unit, 'left'],
  ]);
}
