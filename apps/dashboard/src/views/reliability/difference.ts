// A pinned result beside the present one.
import type { RunResult } from '@betaproof/analysis';
import { formatPath, type MethodResult, type Model, normalPdf, type Path } from '@betaproof/core';
import { isApproximate } from '@betaproof/report';

export interface Difference {
  /** The two that are compared. */
  before: MethodResult;
  after: MethodResult;
  /** Absent unless both have a finite β. */
  change?: number;
  /** Half of its 95% interval, from the scatter of simulations. */
  margin: number;
}

const errorOfBeta = ({ pf, beta, cov }: MethodResult): number =>
  pf && cov && beta !== null ? (cov * pf) / normalPdf(beta) : 0;

/** Where one answer is an approximation, the other side's own is taken, or Δβ would hold that method's error. */
export function differenceOf(pinned: RunResult, present: RunResult): Difference {
  const like = ({ results, answer }: RunResult, other: MethodResult): MethodResult =>
    (isApproximate(other) && results.find(({ method, beta }) => method === other.method && beta !== null)) ||
    answer;
  const before = like(pinned, present.answer);
  const after = like(present, before);
  return {
    before,
    after,
    change: before.beta === null || after.beta === null ? undefined : after.beta - before.beta,
    margin: 1.96 * Math.hypot(errorOfBeta(before), errorOfBeta(after)),
  };
}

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
