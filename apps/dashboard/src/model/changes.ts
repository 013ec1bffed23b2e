// How one model differs from another, in words.
import { formatPath, type Model, type Path } from '@betaproof/core';

const isBlock = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const textOf = (value: unknown): string =>
  typeof value === 'object' ? JSON.stringify(value).replaceAll('"', '') : `${value}`;
const WORDS = ['title', 'description', 'unit'];
const SECTIONS = ['variables', 'constants', 'define'];

function changesIn(before: unknown, after: unknown, path: Path): string[] {
  const isSection = path.length === 1 && SECTIONS.includes(`${path[0]}`);
  const [a, b] = isSection ? [before ?? {}, after ?? {}] : [before, after];
  if (isBlock(a) && isBlock(b)) {
    return Object.keys({ ...a, ...b })
      .filter((key) => isSection || !WORDS.includes(key))
      .flatMap((key) => changesIn(a[key], b[key], [...path, key]));
  }
  if (JSON.stringify(a) === JSON.stringify(b)) return [];
  const name = formatPath(SECTIONS.includes(`${path[0]}`) ? path.slice(1) : path);
  if (a === undefined || b === undefined) return [`${name} ${a === undefined ? 'added' : 'removed'}`];
  const both = `${textOf(a)} → ${textOf(b)}`;
  return [`${name}${both.length > 80 ? ' changed' : `: ${both}`}`];
}

/** Such as "R.cov: 0.18 → 0.25". */
export const changesOf = (pinned: Model, present: Model): string[] => changesIn(pinned, present, []);
