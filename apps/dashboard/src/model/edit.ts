import { familyNamed, fold, isBareValue, type Path, parameterNamed, withoutWrapping } from '@betaproof/core';
import {
  type Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  type Node,
  type Pair,
  parseDocument,
  stringify,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';

/** Sets the value at a path, adding what is missing on the way. With no `value` it removes it. */
export interface Change {
  path: Path;
  value?: unknown;
  /** Renames the path's last key, and leaves its value. */
  rename?: string;
}

type Collection = YAMLMap | YAMLSeq;
type Range = readonly [start: number, end: number];

/** As a model is read: a code fence and comments in JSON count as blanks, so every offset holds in `text`. */
export const parse = (text: string): Document =>
  parseDocument(withoutWrapping(text), {
    schema: 'core',
    uniqueKeys: false,
    merge: true,
    prettyErrors: false,
    logLevel: 'error',
  });

let last: { text: string; document: Document } | undefined;

/** An edit is of the text that was outlined last, and need not parse it again. So leave the document as it is. */
export function documentOf(text: string): Document {
  if (last?.text !== text) last = { text, document: parse(text) };
  return last.document;
}

const splice = (text: string, [start, end]: Range, insert = ''): string =>
  text.slice(0, start) + insert + text.slice(end);
const lineStart = (text: string, at: number): number => (at ? text.lastIndexOf('\n', at - 1) + 1 : 0);
const lineEnd = (text: string, at: number): number => `${text}\n`.indexOf('\n', at);

/** Where an item's own text lies, without the comments and blank lines after it. */
function extent(text: string, item: unknown): Range {
  if (isPair(item)) {
    const key = extent(text, item.key);
    return [key[0], isNode(item.value) ? Math.max(key[1], extent(text, item.value)[1]) : key[1]];
  }
  const [start, end] = (item as Node).range ?? [0, 0];
  if (isCollection(item) && !item.flow) return [start, extent(text, item.items.at(-1))[1]];
  return [start, start + text.slice(start, end).trimEnd().length];
}

/** Stands for a new line until its indent is known. A value's own control codes are written as escapes. */
const BREAK = '\0';

const withBreaks = (text: string): string =>
  text.replace(
    /^( *(?:- )*)(.*\0.*)$/gm,
    (_, lead: string, rest: string) => lead + rest.replaceAll(BREAK, `\n${' '.repeat(lead.length + 2)}`),
  );

/** A value on one line, or a table with one line a row, in a form that is safe between braces too. */
function inline(value: unknown, json: boolean): string {
  if (Array.isArray(value) && value.length > 1 && value.every((item) => item?.constructor === Object))
    return `[${value.map((item) => BREAK + inline(item, json)).join(',')} ]`;
  if (Array.isArray(value)) return `[${value.map((item) => inline(item, json)).join(', ')}]`;
  if (value && typeof value === 'object') {
    const pairs = Object.entries(value).filter(([, item]) => item !== undefined);
    return `{ ${pairs.map(([key, item]) => `${inline(key, json)}: ${inline(item, json)}`).join(', ')} }`;
  }
  if (typeof value === 'number' && /0{6}$|^-?0\.0{4}/.test(`${value}`))
    return value.toExponential().replace('+', '');
  if (json || (typeof value === 'string' && /[,[\]{}\p{Cc}]/u.test(value))) return JSON.stringify(value);
  return stringify(value, { lineWidth: 0 }).trimEnd();
}

/** The keys of the format may be spelled in several ways. Users' own names, one level down, may not. */
function indexOf(node: Collection, path: Path, depth: number): number {
  const step = path[depth];
  if (!isMap(node)) return Number(step) < node.items.length ? Number(step) : -1;
  const exact = node.items.findIndex(({ key }) => `${key}`.normalize() === `${step}`.normalize());
  const ofStudy =
    path[0] === 'calibration' &&
    (depth === 1 || typeof path[depth - 1] === 'number' || step === 'target_beta');
  const ofFormat = depth === 0 || (depth === 2 && path[0] === 'variables') || ofStudy;
  if (exact >= 0 || !ofFormat) return exact;
  const dist = depth
    ? familyNamed(`${node.items.find(({ key }) => fold(`${key}`) === 'dist')?.value}`)
    : undefined;
  return node.items.findIndex(
    ({ key }) => fold(dist ? parameterNamed(dist, `${key}`) : `${key}`) === fold(`${step}`),
  );
}

const nested = (path: Path, value: unknown): unknown =>
  path.reduceRight((inner, step) => (typeof step === 'number' ? [inner] : { [step]: inner }), value);

/** A section of the model, with one entry a line. */
function block(value: unknown): string {
  if (!value || typeof value !== 'object') return ` ${inline(value, false)}`;
  const lines = Array.isArray(value)
    ? value.map((item) => `- ${inline(item, false)}`)
    : Object.entries(value).map(([key, item]) => `${inline(key, false)}: ${inline(item, false)}`);
  return lines.map((line) => `\n  ${line}`).join('');
}

function append(text: string, node: Collection, entry: string): string {
  const last = node.items.at(-1);
  const [start, end] = extent(text, node);
  if (!last) return splice(text, [start + 1, end - 1], isMap(node) ? ` ${entry} ` : entry);
  const [from, to] = extent(text, last);
  if (node.flow) {
    const before = text.slice(lineStart(text, from), from);
    return splice(text, [to, to], `,${before.trim() ? ' ' : `\n${before}`}${entry}`);
  }
  const at = lineEnd(text, to);
  const indent = ' '.repeat(start - lineStart(text, start));
  return splice(text, [at, at], `\n${indent}${isMap(node) ? '' : '- '}${entry}`);
}

function remove(text: string, node: Collection, index: number): string {
  const [start, end] = extent(text, node.items[index]);
  // The first key of a list's item shares its line with the dash.
  if (!node.flow && isMap(node) && text.slice(lineStart(text, start), start).trim()) {
    const next = node.items[index + 1];
    return next ? splice(text, [start, extent(text, next)[0]]) : splice(text, [start, end], '{}');
  }
  if (!node.flow) return splice(text, [lineStart(text, start), lineEnd(text, end) + 1]);
  const comma = /^\s*,[ \t]*/.exec(text.slice(end));
  if (comma) return splice(text, [start, end + comma[0].length]);
  const earlier = /,\s*$/.exec(text.slice(0, start));
  return splice(text, [earlier?.index ?? start, end]);
}

function replace(text: string, item: unknown, written: string): string {
  const value = isPair(item) ? item.value : item;
  const [start, end] = extent(text, item);
  if (!isPair(item)) return splice(text, [start, end], written);
  const own = isNode(value) && extent(text, value);
  if (own && own[0] < own[1] && (!isCollection(value) || value.flow)) return splice(text, own, written);
  return splice(text, [extent(text, item.key)[1], end], `: ${written}`);
}

function applyOne(text: string, change: Change): string {
  const { path, value, rename } = change;
  const document = documentOf(text);
  if (document.errors.length) throw new Error('The model is not valid YAML. Mend it in the editor first.');
  const root = document.contents;
  const json = isMap(root) && Boolean(root.flow) && /^\s*\{\s*"/.test(withoutWrapping(text));
  const section = (): string => `${path[0]}:${block(nested(path.slice(1), value))}`;
  if (!isMap(root)) return value === undefined ? text : `${text.trimEnd()}\n${section()}\n`.trimStart();

  let node: Collection = root;
  for (let depth = 0; ; depth++) {
    const index = indexOf(node, path, depth);
    const isLast = depth === path.length - 1;
    const rest = nested(path.slice(depth + 1), value);
    if (index < 0) {
      if (value === undefined) return text;
      if (node === root && !root.flow) return append(text, node, section());
      return append(
        text,
        node,
        `${isMap(node) ? `${inline(path[depth], json)}: ` : ''}${inline(rest, json)}`,
      );
    }
    const item: unknown = node.items[index];
    const child: unknown = isPair(item) ? item.value : item;
    if (isLast && rename !== undefined)
      return splice(text, extent(text, (item as Pair).key), inline(rename, json));
    if (isLast && value === undefined) {
      // An empty block would read as null, so it goes with its last entry.
      const emptied = node.items.length === 1 && depth === 1;
      return emptied ? applyOne(text, { path: path.slice(0, -1) }) : remove(text, node, index);
    }
    if (isAlias(child) && !isLast) {
      // Only this use changes, so it gets a copy of its own.
      const copy = inline(child.resolve(document)?.toJS(document), json);
      return applyOne(withBreaks(replace(text, item, copy)), change);
    }
    if (path[0] === 'variables' && depth === 1 && !isLast && isScalar(child) && isBareValue(child.value)) {
      // A fixed variable that is written as its value alone stays so until it gets another key.
      if (value === undefined && path[2] !== 'value') return text;
      if (path[2] === 'value' && value !== undefined) return replace(text, item, inline(value, json));
      return applyOne(
        replace(text, item, inline({ dist: 'deterministic', value: child.value }, json)),
        change,
      );
    }
    if (!isLast && isCollection(child)) node = child;
    else if (value === undefined) return text;
    else if (node === root && !root.flow && !isLast && isScalar(child))
      return splice(text, extent(text, item), section());
    else return replace(text, item, inline(rest, json));
  }
}

/** Changes a model's text in place. All else stays as the user wrote it: comments, spacing and spelling. */
export const edited = (text: string, changes: readonly Change[]): string =>
  changes.reduce((before, change) => withBreaks(applyOne(before, change)), text);
