import { type OperatorName, operators } from '../../graph/operators.ts';
import type { Program } from '../../graph/program.ts';
import { ln, pow } from '../../numerics/elementary.ts';
import { digamma } from '../../numerics/gamma.ts';
import { findRoot } from '../../numerics/root.ts';
import { atan2, tan } from '../../numerics/trigonometric.ts';
import {
  ANY,
  around,
  EMPTY,
  holds,
  hull,
  isBounded,
  isEmpty,
  isZero,
  mayCancel,
  minus,
  negate,
  ONE,
  plus,
  type Range,
  reciprocal,
  times,
  ZERO,
} from './range.ts';

/** What interval arithmetic proves about a function of two inputs over a box. */
export interface Enclosure {
  /** Its values, apart from NaN. Empty where it is always NaN. */
  value: Range;
  /** Its derivative by each input. A jump counts as an infinite one. They say nothing if `invalid`. */
  slopes: readonly [Range, Range];
  /** It may be NaN somewhere. */
  invalid: boolean;
  /** It may have a kink, a jump or a pole. */
  rough: boolean;
}

/** One operation over the ranges of its arguments, with its derivative by each of them. */
interface Step {
  value: Range;
  by: readonly Range[];
  invalid?: boolean;
  rough?: boolean;
}

type Rule = (a: Range, b: Range) => Step;

const FLAT = [ZERO, ZERO] as const;
const MINUS_ONE: Range = [-1, -1];
const UNIT: Range = [0, 1];
const JUMP_UP: Range = [0, Infinity];
const NOT_A_NUMBER: Enclosure = { value: EMPTY, slopes: FLAT, invalid: true, rough: false };
const NO_VALUE: Step = { value: EMPTY, by: FLAT, invalid: true };
const UNKNOWN: Step = { value: ANY, by: [ANY, ANY], rough: true };

/** A function that, like its derivative, is monotone between the points of `turns`. */
function curve(op: OperatorName, a: Range, turns: readonly number[], domain = ANY, b = 0): Step {
  const inside: Range = [Math.max(a[0], domain[0]), Math.min(a[1], domain[1])];
  if (isEmpty(inside)) return NO_VALUE;
  const { value, slopes } = operators[op];
  const points = [inside[0], inside[1]];
  for (const x of turns) if (holds(inside, x)) points.push(x);
  const values = points.map((x) => value(x, b, 0));
  return {
    value: around(values),
    by: [around(points.map((x, i) => slopes[0](values[i], x, b, 0))), ZERO],
    invalid: a[0] < domain[0] || a[1] > domain[1],
  };
}

/** The multiples of π/2 over one period from the start of a range. */
const quarterTurns = (a: Range): number[] =>
  [0, 1, 2, 3].map((k) => (Math.ceil(a[0] / (Math.PI / 2)) + k) * (Math.PI / 2));

const wave =
  (op: 'sin' | 'cos'): Rule =>
  (a) =>
    a[1] - a[0] < 2 * Math.PI
      ? curve(op, a, quarterTurns(a))
      : { value: [-1, 1], by: [[-1, 1]], invalid: !isBounded(a) };

function stairs(round: (x: number) => number): Rule {
  return (a) => {
    const value: Range = [round(a[0]), round(a[1])];
    return value[0] === value[1] ? { value, by: FLAT } : { value, by: [JUMP_UP], rough: true };
  };
}

const truth = (holdsAlways: boolean): Step => ({ value: holdsAlways ? ONE : ZERO, by: FLAT });

const below =
  (test: (a: number, b: number) => boolean): Rule =>
  (a, b) =>
    test(a[1], b[0]) === test(a[0], b[1])
      ? truth(test(a[1], b[0]))
      : { value: UNIT, by: [negate(JUMP_UP), JUMP_UP], rough: true };

const equal =
  (answer: boolean): Rule =>
  (a, b) => {
    const gap = minus(a, b);
    return isZero(gap) || !holds(gap, 0) ? truth(isZero(gap) === answer) : { ...UNKNOWN, value: UNIT };
  };

function extreme(pick: (a: number, b: number) => number): Rule {
  const wins = (a: Range, b: Range): boolean => a.every((x) => pick(x, b[0]) === x && pick(x, b[1]) === x);
  return (a, b) => {
    const value: Range = [pick(a[0], b[0]), pick(a[1], b[1])];
    if (wins(a, b)) return { value, by: [ONE, ZERO] };
    return wins(b, a) ? { value, by: [ZERO, ONE] } : { value, by: [UNIT, UNIT], rough: true };
  };
}

function power(a: Range, b: Range): Step {
  if (!isBounded(b)) return { ...UNKNOWN, invalid: true };
  if (b[0] === b[1]) {
    if ((b[0] < 0 && holds(a, 0)) || a[0] === -Infinity)
      return { ...UNKNOWN, invalid: !Number.isInteger(b[0]) };
    return curve('pow', a, [0], Number.isInteger(b[0]) ? ANY : JUMP_UP, b[0]);
  }
  if (!(a[0] > 0)) return { ...UNKNOWN, invalid: a[0] < 0 };
  const value = around([pow(a[0], b[0]), pow(a[0], b[1]), pow(a[1], b[0]), pow(a[1], b[1])]);
  return {
    value,
    by: [times(times(value, b), reciprocal(a)), times(value, [ln(a[0]), ln(a[1])])],
  };
}

/** Between two poles |Γ| is convex, with one turn. */
function gamma(a: Range): Step {
  if (a[0] <= 0 && Math.ceil(a[0]) <= a[1]) return { ...UNKNOWN, invalid: true };
  const turns = digamma(a[0]) < 0 && digamma(a[1]) > 0;
  return curve('gamma', a, turns ? [findRoot(digamma, a[0], Math.min(a[1], 2))] : []);
}

const plain =
  (op: OperatorName, domain = ANY, turn = 0): Rule =>
  (a) =>
    curve(op, a, [turn], domain);

const RULES: Partial<Record<string, Rule>> = {
  add: (a, b) => ({ value: plus(a, b), by: [ONE, ONE], invalid: mayCancel(a, b) }),
  sub: (a, b) => ({ value: minus(a, b), by: [ONE, MINUS_ONE], invalid: mayCancel(a, negate(b)) }),
  neg: (a) => ({ value: negate(a), by: [MINUS_ONE] }),
  mul: (a, b) => ({
    value: times(a, b),
    by: [b, a],
    invalid: (holds(a, 0) && !isBounded(b)) || (holds(b, 0) && !isBounded(a)),
  }),
  div(a, b) {
    const invalid = (holds(a, 0) && holds(b, 0)) || !(isBounded(a) || isBounded(b));
    if (holds(b, 0)) return { ...UNKNOWN, invalid };
    const inverse = reciprocal(b);
    const value = times(a, inverse);
    return { value, by: [inverse, negate(times(value, inverse))], invalid };
  },
  pow: power,
  lt: below((a, b) => a < b),
  le: below((a, b) => a <= b),
  eq: equal(true),
  ne: equal(false),
  min: extreme(Math.min),
  max: extreme(Math.max),
  abs: (a) =>
    a[0] < 0 && a[1] > 0
      ? { value: [0, Math.max(-a[0], a[1])], by: [[-1, 1]], rough: true }
      : { value: around(a.map(Math.abs)), by: [a[0] < 0 ? MINUS_ONE : ONE] },
  sign: stairs(Math.sign),
  gamma,
  floor: stairs(Math.floor),
  ceil: stairs(Math.ceil),
  sin: wave('sin'),
  cos: wave('cos'),
  tan: (a) =>
    a[1] - a[0] < 3 && tan(a[0]) <= tan(a[1])
      ? curve('tan', a, quarterTurns(a))
      : { ...UNKNOWN, invalid: !isBounded(a) },
  atan2(a, b) {
    if (b[0] <= 0 && holds(a, 0)) return { ...UNKNOWN, value: [-Math.PI, Math.PI] };
    const inverse = reciprocal(plus(power(a, [2, 2]).value, power(b, [2, 2]).value));
    const value = around(a.flatMap((y) => b.map((x) => atan2(y, x))));
    return { value, by: [times(b, inverse), negate(times(a, inverse))] };
  },
  ...Object.fromEntries([
    ...(['exp', 'expm1', 'atan', 'sinh', 'cosh', 'tanh', 'erf', 'erfc', 'Phi'] as const).map((op) => [
      op,
      plain(op),
    ]),
    ...(['sqrt', 'ln', 'log10'] as const).map((op) => [op, plain(op, JUMP_UP)]),
    ['log1p', plain('log1p', [-1, Infinity])],
    ...(['asin', 'acos', 'erfinv'] as const).map((op) => [op, plain(op, [-1, 1])]),
  ]),
  erfcinv: plain('erfcinv', [0, 2], 1),
  Phi_inv: plain('Phi_inv', UNIT, 0.5),
};

/** One more term of the chain rule. Most slopes are 0 or 1. */
function chained(sum: Range, by: Range, slope: Range): Range {
  if (slope === ZERO) return sum;
  const term = by === ONE ? slope : slope === ONE ? by : times(by, slope);
  return sum === ZERO ? term : plus(sum, term);
}

function chain({ value, by, invalid = false, rough = false }: Step, args: readonly Enclosure[]): Enclosure {
  let first = ZERO;
  let second = ZERO;
  for (let k = 0; k < args.length; k++) {
    const arg = args[k];
    invalid ||= arg.invalid;
    if (isZero(by[k])) continue;
    rough ||= arg.rough;
    first = chained(first, by[k], arg.slopes[0]);
    second = chained(second, by[k], arg.slopes[1]);
  }
  return { value, slopes: [first, second], invalid, rough };
}

/** `yes` where `test` is not zero, and `no` where it is. */
function choose(test: Enclosure, yes: Enclosure, no: Enclosure): Enclosure {
  if (isEmpty(test.value)) return NOT_A_NUMBER;
  if (isZero(test.value) || !holds(test.value, 0)) {
    const taken = isZero(test.value) ? no : yes;
    return { ...taken, invalid: taken.invalid || test.invalid };
  }
  // A test that is never negative turns true only by rising.
  const jump = times(test.value[0] < 0 ? ANY : JUMP_UP, minus(yes.value, no.value));
  const slope = (k: 0 | 1): Range => plus(hull(yes.slopes[k], no.slopes[k]), times(jump, test.slopes[k]));
  return {
    value: hull(yes.value, no.value),
    slopes: [slope(0), slope(1)],
    invalid: test.invalid || yes.invalid || no.invalid,
    rough: true,
  };
}

const fixed = (value: Range, slopes: Enclosure['slopes'] = FLAT): Enclosure => ({
  value,
  slopes,
  invalid: false,
  rough: false,
});
const [FALSE, TRUE] = [fixed(ZERO), fixed(ONE)];

/** `and` or `or`. Either side may settle the answer although the other is NaN. */
function connect(settled: Enclosure, a: Enclosure, b: Enclosure): Enclosure {
  const [first, second] = a.invalid ? [b, a] : [a, b];
  const other = choose(second, TRUE, FALSE);
  const result = settled === TRUE ? choose(first, TRUE, other) : choose(first, other, FALSE);
  return first.invalid ? { ...result, value: hull(result.value, settled.value), rough: true } : result;
}

const BRANCHES: Partial<Record<string, (a: Enclosure, b: Enclosure, c: Enclosure) => Enclosure>> = {
  if: choose,
  require: (test, a) => choose(test, a, NOT_A_NUMBER),
  and: (a, b) => connect(FALSE, a, b),
  or: (a, b) => connect(TRUE, a, b),
};

/** Whether `enclose` knows every operation of a program. */
export const canEnclose = ({ nodes }: Program): boolean =>
  nodes.every(({ op }) => op === 'number' || op === 'input' || op in RULES || op in BRANCHES);

/** Bounds a program, whose inputs are 0 and perhaps 1, and its derivatives over the ranges of those inputs. */
export function enclose({ nodes }: Program, box: readonly Range[]): Enclosure {
  const found: Enclosure[] = [];
  for (const node of nodes) {
    if (node.op === 'number') {
      found.push(Number.isNaN(node.value) ? NOT_A_NUMBER : fixed([node.value, node.value]));
    } else if (node.op === 'input') {
      found.push(fixed(box[node.index], node.index ? [ZERO, ONE] : [ONE, ZERO]));
    } else {
      const args = node.args.map((id) => found[id]);
      const branch = BRANCHES[node.op];
      const rule = node.op === 'mul' && node.args[0] === node.args[1] ? square : (RULES[node.op] as Rule);
      if (branch) found.push(branch(args[0], args[1], args[2]));
      // NaN to the power 0 is 1.
      else if (node.op === 'pow' && args[0].invalid && holds(args[1].value, 0))
        found.push(chain(UNKNOWN, args));
      else if (args.some(({ value }) => isEmpty(value))) found.push(NOT_A_NUMBER);
      else found.push(chain(rule(args[0].value, args[1]?.value), args));
    }
  }
  return found[nodes.length - 1];
}

/** x · x is never negative, which the rule for a product cannot know. */
function square(a: Range): Step {
  return power(a, [2, 2]);
}

/** 1 where a slope proves that the function never falls, −1 where it never rises, and 0 where it is in doubt. */
export const directionOf = (slope: Range): number => (slope[0] >= 0 ? 1 : slope[1] <= 0 ? -1 : 0);
