import { type Path, refuse } from '../errors.ts';
import { BUILTIN_FUNCTIONS, YIELDING } from '../formula/builtins.ts';
import { checkName, type Parsed, type ParsedFunction, parseAt, parseFunction } from '../formula/functions.ts';
import { quoted, suggest } from '../text/suggest.ts';
import type { Formula } from './definitions.ts';
import type { Model } from './model.ts';
import { type ParsedVariable, parseVariable } from './variable.ts';

/** Something that a model names, with its formulas parsed. */
export type Entry = { path: Path; needs: Set<string> } & (
  | { kind: 'constant' | 'define'; formula: Parsed }
  | { kind: 'variable'; variable: ParsedVariable; fixedAt?: Parsed }
  | { kind: 'function'; parsed: ParsedFunction }
);

/** A caller without types can give `set` anything. */
export function checkSetting(path: Path, value: unknown): void {
  if (typeof value === 'string' || (typeof value === 'number' && !Number.isNaN(value))) return;
  if (typeof value === 'object' && value !== null)
    refuse(
      path,
      'This is no number or formula.',
      'To change a distribution, set its parameters, such as R.mean.',
    );
  refuse(path, `This is ${String(value)}.`, 'Give a number or a formula.');
}

function applySetting(entries: Map<string, Entry>, name: string, value: Formula): void {
  const entry = entries.get(name);
  const path = [`--set ${name}`];
  checkSetting(path, value);
  if (entry?.path[0] === 'time')
    refuse(
      path,
      'In a model with "time", t runs over the whole horizon.',
      'Read the rows, or change the horizon.',
    );
  if (entry?.kind === 'constant') {
    const formula = parseAt(path, value);
    entries.set(name, { ...entry, formula, needs: formula.needs });
  } else if (entry?.kind === 'variable') {
    entry.fixedAt = parseAt(path, value);
    // The value may use the variable's own statistics, as in R=nominal(R).
    for (const need of entry.fixedAt.needs) if (need !== name) entry.needs.add(need);
  } else if (entry) {
    refuse(
      path,
      `"${name}" is worked out under "define".`,
      'Set what it depends on, or move it to "constants".',
    );
  } else {
    const settable = [...entries].filter(([, { kind }]) => kind === 'constant' || kind === 'variable');
    const mend = suggest(
      name,
      settable.map(([known]) => known),
    );
    refuse(path, `The model has no constant or variable ${quoted(name)}.`, mend);
  }
}

/** Parses everything that a model names, and applies `set`. Functions have `()` after their key. */
export function symbolsOf(model: Model, set: Readonly<Record<string, Formula>>): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const declare = (name: string, entry: Entry): void => {
    checkName(name, entry.path);
    const key = entry.kind === 'function' ? `${name}()` : name;
    const earlier = entries.get(key);
    if (earlier?.path[0] === 'time')
      refuse(entry.path, 'In a model with "time", t is the time.', 'Give this another name.', {
        atKey: true,
      });
    if (earlier) {
      refuse(entry.path, `"${name}" is already under "${earlier.path[0]}".`, 'Rename one of them.', {
        atKey: true,
      });
    }
    entries.set(key, entry);
  };

  // Programs read the time as one more constant, which the methods for time then move.
  if (model.time)
    declare('t', { kind: 'constant', formula: parseAt(['time'], 0), path: ['time'], needs: new Set() });
  for (const [kind, section] of [
    ['constant', 'constants'],
    ['define', 'define'],
  ] as const) {
    for (const [name, text] of Object.entries(model[section] ?? {})) {
      const formula = parseAt([section, name], text);
      declare(name, { kind, formula, path: formula.path, needs: formula.needs });
    }
  }
  for (const [name, definition] of Object.entries(model.variables ?? {})) {
    const variable = parseVariable(name, definition);
    const { path, needs, formulas } = variable;
    // Its value is its first formula. If it has none, building the variable says so.
    const fixedAt = definition.dist === 'deterministic' ? formulas[0] : undefined;
    declare(name, { kind: 'variable', variable, path, needs, fixedAt });
  }
  for (const [name, definition] of Object.entries(model.functions ?? {})) {
    if (BUILTIN_FUNCTIONS.includes(name) && !YIELDING.includes(name)) {
      refuse(['functions', name], `${name}() is built in.`, 'Give yours another name.', { atKey: true });
    }
    const parsed = parseFunction(name, definition);
    declare(name, { kind: 'function', parsed, path: parsed.path, needs: parsed.needs });
  }
  // A copula's numbers come before its members.
  for (const [c, { variables, tau, dof = 1 }] of model.copulas?.entries() ?? []) {
    const needs = [
      ...parseAt(['copulas', c, 'tau'], tau).needs,
      ...parseAt(['copulas', c, 'dof'], dof).needs,
    ];
    for (const name of variables) for (const need of needs) entries.get(name)?.needs.add(need);
  }
  for (const [name, value] of Object.entries(set)) applySetting(entries, name.normalize(), value);
  return entries;
}
