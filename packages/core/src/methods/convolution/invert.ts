import { exp, hypot, ln, pow } from '../../numerics/elementary.ts';
import { type Spectrum, transformOfMasses } from '../../numerics/fourier.ts';
import { forEachNode, type Integral } from '../../numerics/integrate.ts';
import { erfc, LOG_SQRT_2PI, logNormalPdf } from '../../numerics/special.ts';
import { atan2, cos } from '../../numerics/trigonometric.ts';
import type { Steps } from '../../steps.ts';
import type { Meter } from './pieces.ts';
import { logBound, logMoment, NEGLIGIBLE, type Tilting, type Trimmed, total } from './tilt.ts';

// P(S ≤ 0) = (1/2π) ∫ E[exp(−sS)] / s dω along s = θ + iω. At the saddlepoint θ the integrand is of
// the size of the answer, so the far tail keeps its relative accuracy.

const FIRST_COUNT = 32;
const LAST_COUNT = 2 ** 15;
const TOLERANCE = 1e-8;
/** The phase, in radians, that one Kronrod panel follows to 13 digits. */
const PHASE_PER_PANEL = 10;
/** A tilted density this far below its mean height is left out. */
const LOG_FAINT = -37;
/** The relative error of one term's transform. */
const ROUNDING = 1e-14;

/** The transform of the tilted term, scaled to an area of 1, at the first `count` multiples of 2π / period. */
function transform(term: Trimmed, theta: number, period: number, count: number): Spectrum {
  const logScale = logMoment(term, theta);
  const frequency = (2 * Math.PI * count) / period;
  return transformOfMasses(count, (add) => {
    function addNode(z: number, weight: number): void {
      const value = term.at(z);
      const mass = weight * exp(logNormalPdf(z) - theta * value - logScale);
      if (mass > 0) add((value / period) % 1, mass);
    }
    function cover(from: number, to: number, first: number, last: number): void {
      const nearest = from * to > 0 ? Math.min(from * from, to * to) : 0;
      const peak = -nearest / 2 - LOG_SQRT_2PI - theta * Math.min(first, last) - logScale;
      if (!(peak > LOG_FAINT)) return;
      if (frequency * Math.abs(last - first) < PHASE_PER_PANEL || to - from < 1e-12) {
        forEachNode([from, to], addNode);
        return;
      }
      const middle = (from + to) / 2;
      const value = term.at(middle);
      cover(from, middle, first, value);
      cover(middle, to, value, last);
    }
    for (const points of term.panels) {
      const values = points.map((z) => term.at(z));
      for (let i = 1; i < points.length; i++) cover(points[i - 1], points[i], values[i - 1], values[i]);
    }
  });
}

/** The inversion integral by the trapezoidal rule, over E[exp(−θ · sum)]. */
function* inversion({ terms, theta }: Tilting, period: number, count: number): Steps<Integral> {
  const sizes = new Float64Array(count).fill(1);
  const phases = new Float64Array(count);
  for (const term of terms) {
    yield;
    const { re, im } = transform(term, theta, period, count);
    for (let k = 0; k < count; k++) {
      sizes[k] *= pow(re[k] * re[k] + im[k] * im[k], term.count / 2);
      phases[k] += term.count * atan2(im[k], re[k]);
    }
  }
  let value = 0;
  let size = 0;
  for (let k = 0; k < count; k++) {
    const omega = (2 * Math.PI * k) / period;
    // A smooth cut-off keeps the ringing of a kink in the sum's density close to that kink.
    const weight = (k ? 1 : 0.5) * erfc(11 * (k / count - 0.55));
    const height = (weight * sizes[k]) / hypot(theta, omega) / period;
    value += height * cos(phases[k] - atan2(omega, theta));
    size += height;
  }
  return { value, error: ROUNDING * size };
}

/** The trapezoidal rule adds in the sum's distribution function a period away. This makes that negligible. */
function periodFor(terms: readonly Trimmed[], theta: number, expected: number): number {
  const logAllowed = ln(NEGLIGIBLE) + ln(expected);
  const chernoff = [1.1, 1.4, 2, 4].map(
    (ratio) => (logBound(terms, ratio * theta) - logAllowed) / ((ratio - 1) * theta),
  );
  const below = Math.min(-total(terms, ({ least }) => least), ...chernoff);
  return Math.max(-logAllowed / theta, below);
}

/** P(sum ≤ 0) for trimmed terms, as a part of a probability near `expected` of which `known` is in hand. */
export function* invertSum(tilting: Tilting, expected: number, known: number, meter: Meter): Steps<Integral> {
  const { terms, theta } = tilting;
  const scale = exp(logBound(terms, theta));
  let period = periodFor(terms, theta, expected);
  let last = Number.NaN;
  let lastChange = 0;
  for (let count = FIRST_COUNT; ; count *= 2) {
    const before = meter.work;
    // Each pass has a new period and new nodes, so that their agreement tests both.
    period *= 1.07;
    const pass = yield* inversion(tilting, period, count);
    meter.work += 50 * count * terms.length;
    const value = pass.value * scale;
    const rounding = pass.error * scale * Math.sqrt(total(terms, () => 1));
    const change = Math.abs(value - last);
    // Two passes may agree by chance. The further off the one before was, the closer they must be.
    const trust = Math.min(1, lastChange ? (1e-5 * (known + value)) / lastChange : 0.01);
    if (change < Math.max(trust * TOLERANCE * (known + value), rounding))
      return { value, error: change + rounding };
    if (
      count > FIRST_COUNT &&
      (count === LAST_COUNT || meter.work + 2 * (meter.work - before) > meter.budget)
    ) {
      return { value, error: Math.max(change, lastChange / 4) + rounding };
    }
    last = value;
    lastChange = change || 0;
  }
}
