import { type Lanes, log2, pow } from '@betaproof/core';
import type { Binary, Unary } from '../code/instructions.ts';
import { type ColumnFunction, columnRoutine, fillGaps } from '../columns.ts';
import { functions } from '../functions/index.ts';
import { calling } from '../sequence.ts';
import { type Schedule, type Term, written } from './schedule.ts';

export interface KernelLanes extends Lanes<Term, Term> {
  /** e^(a·x + b). */
  expOfLinear(x: Term, a: Term, b: Term): Term;
  /** The same, and ln x, for arguments that are known to be far from overflow and underflow. */
  expOfDraw(x: Term, a: Term, b: Term): Term;
  logOfDraw(x: Term): Term;
  /** `min` at a fraction of its cost, where neither argument is NaN. */
  atMost(a: Term, b: Term): Term;
}

const literalOf = (term: Term): number | undefined => (term.kind === 'shared' ? term.literal : undefined);

/** The arithmetic of the kernel: each operation adds itself to the schedule. */
export function kernelLanes(schedule: Schedule): KernelLanes {
  const { inline } = schedule;
  const unary = (name: Unary) => (a: Term) => inline((c, x) => c[name](x), a);
  const binary = (name: Binary) => (a: Term, b: Term) => inline((c, x, y) => c[name](x, y), a, b);

  function apply(f: ColumnFunction, args: readonly Term[]): Term {
    const { fallback } = f;
    const reads = fallback ? args.map(schedule.column) : args;
    const result = written();
    schedule.call({
      reads,
      writes: [result],
      bind(addressOf) {
        const shared = reads.map(({ kind }) => kind === 'shared');
        const [out, ...args] = [result, ...reads].map(addressOf);
        const step = calling(columnRoutine(f, shared), out, ...args);
        return fallback ? { ...step, after: (bytes) => fillGaps(bytes, out, args[0], fallback) } : step;
      },
    });
    return result;
  }

  const call =
    (name: keyof typeof functions) =>
    (...args: Term[]): Term =>
      apply(functions[name], args);

  /** x^0.5, which differs from √x at −0 and −∞. */
  const halfPower = (a: Term): Term =>
    inline((c, x) => c.select(c.eq(x, -Infinity), Infinity, c.abs(c.sqrt(x))), a);

  return {
    number: schedule.shared,
    literal: literalOf,
    add: binary('add'),
    sub: binary('sub'),
    mul: binary('mul'),
    div(a, b): Term {
      // Dividing by a power of two is exactly a product, which is several times faster.
      const divisor = Math.abs(literalOf(b) ?? 0);
      const exact = divisor > 1e-300 && divisor < 1e300 && divisor === pow(2, Math.round(log2(divisor)));
      return exact ? binary('mul')(a, schedule.shared(1 / (literalOf(b) as number))) : binary('div')(a, b);
    },
    neg: unary('neg'),
    abs: unary('abs'),
    sqrt: unary('sqrt'),
    floor: unary('floor'),
    ceil: unary('ceil'),
    min: binary('min'),
    max: binary('max'),
    atMost: binary('atMost'),
    lt: binary('lt'),
    le: binary('le'),
    eq: binary('eq'),
    ne: binary('ne'),
    ordered: (a, b) => inline((c, x, y) => c.and(c.eq(x, x), c.eq(y, y)), a, b),
    either: binary('or'),
    both: binary('and'),
    select: (mask, a, b) => inline((c, m, x, y) => c.select(m, x, y), mask, a, b),
    exp: call('exp'),
    expOfLinear: call('expOfLinear'),
    expOfDraw: call('expOfDraw'),
    logOfDraw: call('logOfDraw'),
    expm1: call('expm1'),
    log: call('log'),
    log1p: call('log1p'),
    pow: (a, b) => (literalOf(b) === 0.5 ? halfPower(a) : call('pow')(a, b)),
    sin: call('sin'),
    cos: call('cos'),
    atan2: call('atan2'),
    erf: call('erf'),
    erfc: call('erfc'),
    erfinv: call('erfinv'),
    normalQuantile: call('normalQuantile'),
  };
}
