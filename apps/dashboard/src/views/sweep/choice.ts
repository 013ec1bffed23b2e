import { sweepableKeys, valuesOf } from '@betaproof/analysis/sweep';
import { type MethodName, type Model, unlessRefused } from '@betaproof/core';

/** What the user has asked of the sweep. A number is absent while its field is empty. */
export interface Choice {
  over: string;
  from?: number;
  to?: number;
  count?: number;
  log: boolean;
  /** The second name, with its values as they were typed. */
  by?: { name: string; values: string };
  /** `none` is for values only. */
  method: MethodName | 'auto' | 'none';
  target?: number;
  x?: string;
  /** Absent until the user chooses. */
  y?: string[];
  shade?: string[];
}

export const sweepable = ({ constants, variables }: Model): string[] =>
  Object.keys({ ...constants, ...variables });

/** The parameters that can be swept, where the name is a random variable's. */
export const keysOf = ({ variables = {} }: Model, name: string): string[] =>
  Object.hasOwn(variables, name) ? sweepableKeys(variables[name]) : [];

export function canSweep(model: Model, name: string): boolean {
  const [owner, key] = name.split('.');
  return key === undefined ? sweepable(model).includes(owner) : keysOf(model, owner).includes(key);
}

/** What to sweep of a name at first. A variable is more often moved than fixed. */
export function usualFor(model: Model, name: string): string {
  const [key] = keysOf(model, name);
  return key ? `${name}.${key}` : name;
}

/** Numbers between commas, or else between spaces, so that decimal commas are refused and not misread. */
export const listedValues = (text: string): number[] =>
  text
    .replace(/[\s,]+$/, '')
    .trim()
    .split(text.includes(',') ? ',' : /\s+(?!%)/)
    .map((word) => (word.trim() ? Number(word.replace(/\s*%\s*$/, 'e-2')) : Number.NaN));

/** Three values, with the model's own in the middle. */
export const valuesAround = (centre: number | undefined): string =>
  (centre ? [0.75, 1, 1.25].map((share) => Number((share * centre).toPrecision(3))) : [0, 0.5, 1]).join(', ');

/** Half the value to one and a half times it. */
export function rangeAround(
  centre: number | null | undefined,
): Pick<Choice, 'from' | 'to' | 'count' | 'log'> {
  const [from, to] = centre ? [0.5, 1.5].map((share) => Number((share * centre).toPrecision(3))) : [0, 1];
  return { from: Math.min(from, to), to: Math.max(from, to), count: 11, log: false };
}

function familyIn(flag = '', model: Model): Choice['by'] {
  const [name, list = '', to, count, spacing] = flag.split(/[=:]/);
  const range = { from: Number(list), to: Number(to), count: Number(count), log: spacing === 'log' };
  const values = to === undefined ? list.split(',') : unlessRefused(() => valuesOf(range));
  return values && canSweep(model, name) ? { name, values: values.join(', ') } : undefined;
}

/** The sweep that a comment in the model gives as a command, as the examples do. */
export function choiceInComment(text: string, model: Model): Choice | undefined {
  const command = /#\s*betaproof sweep (.*)/.exec(text.replace(/\\\r?\n\s*#/g, ' '))?.[1] ?? '';
  const flag = (name: string): string | undefined => new RegExp(`--${name} +(\\S+)`).exec(command)?.[1];
  const [over, ...range] = flag('over')?.split(/[=:]/) ?? [];
  const [from, to, count] = range.map(Number);
  if (!canSweep(model, over ?? '') || ![from, to, count].every(Number.isFinite)) return undefined;
  const method = command.includes('--values-only') ? 'none' : 'auto';
  return {
    over,
    from,
    to,
    count,
    log: range[3] === 'log',
    by: familyIn(flag('by'), model),
    method,
    x: flag('x'),
    y: flag('y')?.split(','),
    shade: flag('shade')?.split(','),
  };
}
