import { functionLibrary } from '@betaproof/analysis';
import {
  argumentsOf,
  BUILTIN_FUNCTIONS,
  canonical,
  FAMILY_NAMES,
  type FunctionDefinition,
  familyKeys,
  familyNamed,
  PARAMETER_KEYS,
  type Quantity,
} from '@betaproof/core';
import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { BUILTINS } from '../help/builtins.ts';
import { schemaAt } from '../help/keys.ts';
import type { Outline } from '../model/outline.ts';
import { type Place, placeAt } from './place.ts';

const TEXT_KEYS = ['title', 'description', 'unit', 'format', 'name', 'file', 'assumptions'];

const described = (name: string, { unit, description }: Quantity): string =>
  `${name}${unit ? ` (${unit})` : ''}${description ? `: ${description}` : ''}`;

function functionOption([label, definition]: [string, FunctionDefinition]): Completion {
  const all = argumentsOf(definition);
  const outputs = Object.entries(definition.outputs ?? {}).map(([name, output]) =>
    described(`.${name}`, output),
  );
  const lines = all.map((one) =>
    described(one.default === undefined ? one.name : `${one.name} = ${one.default}`, one),
  );
  return {
    label,
    type: 'function',
    detail: `(${all.map(({ name }) => name).join(', ')})`,
    info: [described(label, definition), lines.join('\n'), outputs.join('\n')].filter(Boolean).join('\n\n'),
  };
}

function keyOptions({ path, dist }: Place): Completion[] {
  const schema = schemaAt(path);
  const family = familyNamed(dist ?? '');
  const fits = (key: string): boolean => {
    if (!family) return key !== '$schema';
    if (key === 'points') return family === 'piecewise';
    return !(PARAMETER_KEYS as readonly string[]).includes(key) || familyKeys(family).includes(key);
  };
  return Object.entries(schema?.properties ?? {})
    .filter(([key]) => fits(key))
    .map(([label, { description }]) => ({ label, apply: `${label}: `, type: 'property', info: description }));
}

/** The named arguments and the outputs of the library function that the cursor is in or after. */
function callOptions(formula: string): { options: Completion[]; only: boolean } {
  let flat = formula;
  for (let before = ''; before !== flat; ) [before, flat] = [flat, flat.replace(/\([^()]*\)/g, '§')];
  const definitionIn = (pattern: RegExp): FunctionDefinition | undefined => {
    const name = pattern.exec(flat)?.[1] ?? '';
    return Object.hasOwn(functionLibrary, name) ? functionLibrary[name] : undefined;
  };
  if (flat.endsWith('.')) {
    const outputs = Object.entries(definitionIn(/(\w+)§\.$/)?.outputs ?? {});
    const options = outputs.map(([label, output]) => ({
      label,
      type: 'property',
      info: described(label, output),
    }));
    return { options, only: true };
  }
  const open = definitionIn(/(\w+)\(([^(]*,)?\s*$/);
  const options = (open ? argumentsOf(open) : []).map((argument) => ({
    label: `${argument.name} =`,
    apply: `${argument.name} = `,
    type: 'property',
    info: described(argument.name, argument),
  }));
  return { options, only: false };
}

function valueOptions({ path, formula }: Place, outline: Outline | undefined): Completion[] {
  const key = canonical(path.at(-1) ?? '', ['dist', 'role', ...TEXT_KEYS]);
  const isOwnName = path.length === 2 && ['constants', 'define'].includes(path[0]);
  if (key && !isOwnName) {
    const choices = key === 'dist' ? FAMILY_NAMES : key === 'role' ? ['resistance', 'load'] : [];
    return choices.map((label) => ({ label, type: 'enum' }));
  }
  const call = callOptions(formula);
  if (call.only) return call.options;
  const { variables = [], constants = [], define = [] } = outline ?? {};
  return [
    ...variables.map(({ name, fields }) => ({
      label: name,
      type: 'variable',
      detail: fields.dist,
      boost: 2,
    })),
    ...[...constants, ...define].map(([label, value]) => ({
      label,
      type: 'constant',
      detail: value.slice(0, 30),
      boost: 2,
    })),
    ...call.options,
    ...BUILTIN_FUNCTIONS.map((label) => ({
      label,
      type: 'function',
      info: BUILTINS.find(({ names }) => names.includes(label))?.meaning,
    })),
    ...Object.entries(functionLibrary).map(functionOption),
    { label: 'pi', type: 'constant' },
  ];
}

/** Offers the keys of the format where a key belongs, and names and functions within a formula. */
export const completionsFor =
  (outline: () => Outline | undefined) =>
  (context: CompletionContext): CompletionResult | null => {
    const line = context.state.doc.lineAt(context.pos);
    const word = /[\p{L}\p{N}_]*$/u.exec(line.text.slice(0, context.pos - line.from))?.[0] ?? '';
    const from = context.pos - word.length;
    const before = context.state.sliceDoc(0, from);
    if (/^\d/.test(word) || (!word && !context.explicit && !before.endsWith(').'))) return null;
    const place = placeAt(before);
    if (!place) return null;
    const options = place.atKey ? keyOptions(place) : valueOptions(place, outline());
    return { from, options, validFor: /^[\p{L}\p{N}_]*$/u };
  };
