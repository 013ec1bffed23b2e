import { exp, expm1, hypot, ln, log1p } from '../../numerics/elementary.ts';
import type { Integral } from '../../numerics/integrate.ts';
import { clamp } from '../../numerics/special.ts';
import type { Steps } from '../../steps.ts';
import { invertSum } from './invert.ts';
import { type Meter, type Profile, piecesWithin, profileOf, workOfValue } from './pieces.ts';
import type { Estimate, Side } from './plane.ts';
import type { Sum } from './terms.ts';
import { endValues, logBound, NEGLIGIBLE, saddlepoint, settle, total, trim } from './tilt.ts';

/** About the fewest values of each term that an answer takes. */
const LEAST_VALUES = 1000;
/** About half a second, and a few seconds where the terms are very many. */
const BUDGET = { usual: 6e7, most: 5e8 };
const SMALLEST = 1e-280;

/** A value in the bulk of a term, and a measure of its spread. */
function bulkOf(profile: Profile): { centre: number; spread: number } {
  const near = piecesWithin(profile, 2);
  const values = endValues(profile.at, near.length ? near : profile.pieces).filter(Number.isFinite);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return { centre: (least + most) / 2, spread: (most - least) / 4 };
}

/** P(Σ profiles ≤ 0, and none is NaN). `spread` is roughly the sum's sd. */
function* lowerTail(profiles: readonly Profile[], spread: number, meter: Meter): Steps<Integral> {
  if (total(profiles, ({ at, pieces }) => Math.min(...endValues(at, pieces))) >= 0)
    return { value: 0, error: 0 };
  let theta = 3 / spread;
  let result = { value: 0, error: Infinity };
  // How far the tails matter depends on the answer, so a guess at it is lowered until it holds.
  for (let expected = 1e-6; expected >= SMALLEST && meter.work < meter.budget; ) {
    const { terms, certain, dropped } = trim(profiles, expected, spread);
    yield;
    const possible = total(terms, ({ least }) => least) < 0;
    if (possible) theta = saddlepoint(terms, theta);
    const bound = certain + (possible ? exp(logBound(terms, theta)) : 0);
    meter.work += 50 * terms.reduce((sum, { values }) => sum + values.length, 0);
    if (bound < expected && expected > 1e12 * SMALLEST) {
      expected = Math.max(bound / 1e3, expected * 1e-12);
      continue;
    }
    let rest = { value: 0, error: 0 };
    if (possible) {
      yield;
      const tilting = settle({ terms, theta });
      if (!tilting) break;
      theta = tilting.theta;
      rest = yield* invertSum(tilting, expected, certain, meter);
    }
    result = { value: certain + rest.value, error: rest.error + dropped };
    if (result.value > expected / 30) break;
    expected = Math.max(result.value / 10, expected * 1e-12);
  }
  return result;
}

/** The probability of one side of a sum's 0, where NaN has failed. A text says why there is none. */
export function* sumProbability({ constant, terms }: Sum, side: Side): Steps<Estimate | string> {
  const least = terms.reduce((work, term) => work + LEAST_VALUES * workOfValue(term), 0);
  if (least > BUDGET.most / 3) return 'the sum has too many different terms';
  const meter = { work: 0, evaluations: 0, budget: clamp(5 * least, BUDGET.usual, BUDGET.most) };
  const profiles: Profile[] = [];
  for (const term of terms) {
    const profile = meter.work < meter.budget ? profileOf(term, meter) : undefined;
    if (!profile) return 'a term of the sum has too many turns, kinks or jumps';
    if (!profile.pieces.length) return 'a term of the sum is never a number';
    profiles.push(profile);
    yield;
  }

  // Each term is centred and takes an equal part of the rest, so that no large numbers cancel.
  const bulks = profiles.map(bulkOf);
  const part = (constant + total(profiles, (_, i) => bulks[i].centre)) / total(profiles, () => 1);
  const spread = bulks.reduce((sum, bulk, i) => hypot(sum, Math.sqrt(profiles[i].count) * bulk.spread), 0);
  const sign = side === 'failed' ? 1 : -1;
  const centred = profiles.map((profile, i) => ({
    ...profile,
    at: (z: number) => sign * (profile.at(z) - bulks[i].centre + part),
  }));

  // Where every term can be constant at once, the sum has steps, at which a transform cannot tell < from ≤.
  const steps = exp(total(profiles, ({ flat }) => ln(flat)));
  if (steps > 1e-3 || !(spread > 0)) return 'the sum takes single values with a probability above 0';
  const { value, error } = yield* lowerTail(centred, spread, meter);
  const invalid = side === 'failed' ? -expm1(total(profiles, (profile) => log1p(-profile.invalid))) : 0;
  return {
    value: value + invalid,
    error: error + steps + NEGLIGIBLE * value + total(profiles, ({ lost }) => lost),
    evaluations: meter.evaluations,
    invalid,
  };
}
