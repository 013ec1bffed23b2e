import { scored, type Tally } from '../chunks/tally.ts';
import type { AnyEngine } from '../engine/engine.ts';
import { createProbe, type Probe, uniformBlock } from './probe.ts';

/** Straight lines base + t·direction. Both are blocks of `count` points. */
export interface Lines {
  count: number;
  base: Float64Array;
  direction: Float64Array;
  /** Each line is searched over this range of t. Beyond it, g is taken to keep its sign. */
  from: number;
  to: number;
  /** The probability of a stretch of line `i`. */
  mass(i: number, from: number, to: number): number;
  /** The score of line `i`, where that is not just its probability of failure. */
  score?(i: number, probability: number): number;
}

interface Bracket {
  line: number;
  low: number;
  high: number;
  gLow: number;
  gHigh: number;
  /** Whether g was not a number at the first point found beyond the crossing. */
  intoInvalid: boolean;
  /** Which end moved last: −1, 0 or 1. */
  moved: number;
}

const GRID_STEP = 0.5;
/** A stretch over which the density hardly changes. */
const SHORT = 1e-4;
/** In standard deviations. The error in a score is about β times this. */
const ROOT_TOLERANCE = 2e-8;

function blockAt(
  { count, base, direction }: Lines,
  picked: ArrayLike<number>,
  t: ArrayLike<number>,
): Float64Array {
  const block = new Float64Array((base.length / count) * picked.length);
  for (let from = 0, to = 0; to < block.length; from += count) {
    for (let k = 0; k < picked.length; k++)
      block[to++] = base[from + picked[k]] + t[k] * direction[from + picked[k]];
  }
  return block;
}

function gridAt(offsets: Float64Array, from: number, step: number): Float64Array<ArrayBuffer> {
  const t = new Float64Array(offsets.length);
  for (let i = 0; i < t.length; i++) t[i] = from + (step + offsets[i]) * GRID_STEP;
  return t;
}

/** Narrows all brackets together by the Illinois rule. Every third step halves, which settles a jump. */
async function narrow(probe: Probe, lines: Lines, brackets: readonly Bracket[]): Promise<void> {
  for (let round = 1, open = brackets; open.length; round++) {
    const t = open.map(({ low, high, gLow, gHigh }) => {
      const share = gLow / (gLow - gHigh);
      const guess = low + (high - low) * (round % 3 && Number.isFinite(gLow - gHigh) ? share : 0.5);
      // Staying off the ends closes the bracket from both sides once the root is hit.
      return Math.min(high - ROOT_TOLERANCE / 3, Math.max(low + ROOT_TOLERANCE / 3, guess));
    });
    const g = await probe.evaluate(
      blockAt(
        lines,
        open.map(({ line }) => line),
        t,
      ),
      open.length,
    );
    for (const [k, bracket] of open.entries()) {
      const moved = g[k] > 0 === bracket.gLow > 0 ? -1 : 1;
      // Halving must not turn the smallest positive g into a failure.
      const damp = (value: number): number =>
        moved === bracket.moved && value / 2 !== 0 ? value / 2 : value;
      if (moved < 0) {
        bracket.low = t[k];
        bracket.gLow = g[k];
        bracket.gHigh = damp(bracket.gHigh);
      } else {
        bracket.high = t[k];
        bracket.gHigh = g[k];
        bracket.gLow = damp(bracket.gLow);
      }
      bracket.moved = moved;
    }
    open = open.filter(({ low, high }) => high - low > ROOT_TOLERANCE);
  }
}

/**
 * Scores each line by the probability of all its failing stretches. Signs are read on a grid with a
 * random offset, which finds a stretch shorter than its step only by a known chance. Such a stretch
 * counts by the inverse of that chance, so thin failure bands and thin safe gaps cause no bias.
 */
export async function scoreLines(engine: AnyEngine, lines: Lines): Promise<Tally> {
  const { count, from, to, mass } = lines;
  const probe = createProbe(engine);
  const all = Int32Array.from({ length: count }, (_, i) => i);
  const offsets = uniformBlock(engine, count);
  const brackets: Bracket[] = [];
  // Where g loses its value inside a failing stretch there is no crossing, so the grid estimates that part.
  const gridInvalid = new Float64Array(count);

  let t = new Float64Array(count).fill(from);
  let g = await probe.evaluate(blockAt(lines, all, t), count);
  const first = g;
  for (let step = 0; from + (step - 1) * GRID_STEP < to; step++) {
    const nextT = gridAt(offsets, from, step);
    const nextG = await probe.evaluate(blockAt(lines, all, nextT), count);
    for (let line = 0; line < count; line++) {
      if (nextG[line] === -Infinity && probe.counts.invalid)
        gridInvalid[line] += mass(line, nextT[line], nextT[line] + SHORT) * (GRID_STEP / SHORT);
      if (g[line] > 0 === nextG[line] > 0) continue;
      const intoInvalid = nextG[line] === -Infinity;
      brackets.push({
        line,
        low: t[line],
        high: nextT[line],
        gLow: g[line],
        gHigh: nextG[line],
        intoInvalid,
        moved: 0,
      });
    }
    [t, g] = [nextT, nextG];
  }
  await narrow(probe, lines, brackets);

  const scores = new Float64Array(count);
  const starts = new Float64Array(count).fill(-Infinity);
  const invalid = Array.from(first, (value) => value === -Infinity);
  const sawInvalid = probe.counts.invalid > 0;
  const wholeInvalid = new Float64Array(count);
  const close = (line: number, end: number, failing: boolean): void => {
    const unseen = Math.max(0, GRID_STEP / Math.max(end - starts[line], ROOT_TOLERANCE) - 1);
    if (!failing && !unseen) return;
    const score = mass(line, starts[line], end) * (failing ? 1 + unseen : -unseen);
    scores[line] += score;
    if (failing && sawInvalid && invalid[line]) wholeInvalid[line] += score;
  };
  for (const { line, low, high, gLow, gHigh, intoInvalid } of brackets) {
    close(line, (low + high) / 2, gLow <= 0);
    starts[line] = (low + high) / 2;
    invalid[line] = intoInvalid && gHigh === -Infinity;
  }
  for (let line = 0; line < count; line++) close(line, Infinity, g[line] <= 0);

  const invalidSum = wholeInvalid.reduce((sum, whole, line) => sum + (whole || gridInvalid[line]), 0);
  const failures = scores.reduce((n, score) => n + Number(score > 0), 0);
  return {
    samples: count,
    ...probe.counts,
    failures,
    ...scored(
      scores.map((p, i) => lines.score?.(i, p) ?? p),
      invalidSum,
    ),
  };
}

/** About how many evaluations of g a line of this length takes. */
export const evaluationsPerLine = (length: number): number => length / GRID_STEP + 8;
