// Holds the output that a page quotes against what the command prints now.
import { expect } from 'vitest';

/** Four standard errors of the difference between two estimates, in those of one. */
const APART = 4 * Math.SQRT2;
const DEFAULT_COV = 0.02;

/** Those up to any effort and time, which are no part of an answer. The verdict after them rests on a simulation. */
function cellsOf(line) {
  const cells = line.trim().split(/ {2,}/);
  const time = cells.findIndex((cell) => /^[\d.]+ (ms|s|min)$/.test(cell));
  return time < 0 ? cells : cells.slice(0, /^[\d,]+$/.test(cells[time - 1]) ? time - 1 : time);
}

const rowsOf = (text) =>
  [...text.matchAll(/^(.*)\n-+(?: {2}-+)+\n((?:.*\S {2,}\S.*\n)+)/gm)].flatMap(([, head, rows]) =>
    rows
      .trimEnd()
      .split('\n')
      .map((row) => ({ ofMethods: head.includes('Evaluations'), cells: cellsOf(row) })),
  );

/** A page may leave lines out. Analytical figures must be the same, and simulated ones within their error. */
export function expectQuoted(quoted, printed) {
  const answerIn = (text) => /^Pf = (\S+), β = (-?[\d.]+).*/m.exec(text) ?? [];
  const [headline, pf, beta] = answerIn(quoted);
  const offBy = (other) => Math.abs(other / answerIn(printed)[1] - 1);
  // A simulated β has three decimals. The tables under it are then simulated too.
  if (/\.\d{3}$/.test(beta ?? '')) return expect(offBy(pf)).toBeLessThan(APART * DEFAULT_COV);

  for (const line of [headline ?? [], quoted.match(/^β (falls|rises|crosses) .*/gm) ?? []].flat())
    expect(printed).toContain(line);
  const actual = rowsOf(printed).map(({ cells }) => cells.join(' | '));
  for (const { ofMethods, cells } of rowsOf(quoted)) {
    const [, low, high] = (ofMethods && /^(\S+) to (\S+)$/.exec(cells[3])) || [];
    if (high) expect(offBy(cells[1])).toBeLessThan((APART * (high - low)) / (2 * 1.96 * cells[1]));
    else expect(actual).toContain(cells.join(' | '));
  }
}
