import type { Coder, Operand, Scalar, Vector } from '../code/coder.ts';
import { overColumn } from '../code/idioms.ts';
import { routine } from '../routine.ts';
import { calling } from '../sequence.ts';
import { type Schedule, type Term, written } from './schedule.ts';

/**
 * Chandrupatla's method, as in core's `findRoot`, on a whole block at once. A pass evaluates the body
 * at each sample's trial point x, and then moves that point. A sample that is done keeps its answer
 * in x, and is marked by a NaN in `floor`.
 */
const STATE = ['x', 'x1', 'f1', 'x2', 'f2', 'floor'] as const;
type Column = (typeof STATE)[number] | 'residual';

interface Columns {
  get(column: Column): Vector;
  set(column: Column, value: Operand): void;
  /** Reports samples that need another pass. */
  keep(mask: Vector): void;
}

type Pass = (c: Coder, columns: Columns) => void;

const afterFirstEnd: Pass = (c, { get, set, keep }) => {
  set('x1', get('x'));
  set('f1', get('residual'));
  set('x', get('x2'));
  keep(c.variable(-1));
};

const afterSecondEnd: Pass = (c, { get, set, keep }) => {
  const [x1, f1, x2, f2] = [get('x1'), get('f1'), get('x2'), get('residual')];
  const width = c.sub(x2, x1);
  const opposite = c.or(c.and(c.lt(f1, 0), c.lt(0, f2)), c.and(c.lt(f2, 0), c.lt(0, f1)));
  const open = c.and(opposite, c.lt(c.abs(width), Infinity));
  const answer = c.select(c.eq(f1, 0), x1, c.select(c.eq(f2, 0), x2, Number.NaN));
  set('f2', f2);
  set('floor', c.select(open, c.add(c.mul(c.abs(width), 1e-30), 2 ** -1022), Number.NaN));
  set('x', c.select(open, c.add(x1, c.mul(width, 0.5)), answer));
  keep(open);
};

const afterTrial: Pass = (c, { get, set, keep }) => {
  const floor = get('floor');
  const active = c.eq(floor, floor);
  c.when(c.any(active), () => {
    // x1 is the newest point, x2 the other end of the bracket, and x3 the point just dropped.
    const [x1, f1] = [get('x'), get('residual')];
    const crossed = c.xor(c.lt(0, f1), c.lt(0, get('f1')));
    const reorder = (newer: Vector, other: Vector): Vector[] => {
      const change = c.and(crossed, c.xor(newer, other));
      return [c.xor(other, change), c.xor(newer, change)];
    };
    const [x2, x3] = reorder(get('x1'), get('x2'));
    const [f2, f3] = reorder(get('f1'), get('f2'));
    set('x1', x1);
    set('f1', f1);
    set('x2', x2);
    set('f2', f2);

    const best = c.select(c.lt(c.abs(f1), c.abs(f2)), x1, x2);
    const width = c.sub(x2, x1);
    const perWidth = c.div(1, width);
    const least = c.mul(c.add(c.mul(c.abs(best), 2 * Number.EPSILON), floor), c.abs(perWidth));
    // Done samples fail the first test by their NaN, and a residual of 0 or NaN fails the second.
    const open = c.and(c.le(least, 0.5), c.lt(0, c.abs(f1)));

    const xi = c.div(c.sub(x1, x2), c.sub(x3, x2));
    const perSpan = c.div(1, c.sub(f3, f2));
    const phi = c.mul(c.sub(f1, f2), perSpan);
    const rest = c.sub(1, phi);
    const smooth = c.and(c.lt(c.mul(phi, phi), xi), c.lt(c.mul(rest, rest), c.sub(1, xi)));
    // Inverse quadratic interpolation, with each residual as a share of f3 − f2.
    const [p1, p2, p3] = [f1, f2, f3].map((f) => c.mul(f, perSpan));
    const far = c.mul(c.mul(c.sub(x3, x1), perWidth), c.mul(p2, phi));
    const interpolated = c.div(c.mul(p1, c.add(c.mul(p3, rest), far)), c.mul(phi, rest));
    const t = c.atMost(c.sub(1, least), c.atLeast(least, c.select(smooth, interpolated, 0.5)));

    const answer = c.select(active, c.or(best, c.ne(f1, f1)), x1);
    const step = c.mul(t, width);
    set('x', c.select(open, c.add(x1, step), answer));
    // So small a step, between points so close, ends within rounding. Two more passes would only confirm it.
    const size = c.abs(x1);
    const isClose = c.lt(c.atMost(c.abs(width), c.abs(c.sub(x3, x1))), c.mul(size, 1e-5));
    const isLast = c.and(c.and(smooth, isClose), c.lt(c.abs(step), c.mul(size, 1e-12)));
    const goesOn = c.andNot(open, isLast);
    set('floor', c.or(floor, c.not(goesOn)));
    keep(goesOn);
  });
};

const start = routine('rootStart', (c, bytes, passes, a, b, x, x2): undefined => {
  c.int.store(passes, 0);
  overColumn(c, bytes, (offset) => {
    c.store(c.int.add(x, offset), c.load(c.int.add(a, offset)));
    c.store(c.int.add(x2, offset), c.load(c.int.add(b, offset)));
  });
});

/** The pass that is due. It returns other than 0 while a sample is not done. */
const advance = routine(
  'rootPass',
  (c, bytes, passes, residual, ...state): Scalar => {
    const busy = c.int.variable(0);
    const due = c.int.load(passes);
    c.int.store(passes, c.int.add(due, c.int.lt(due, 2)));
    for (const [index, pass] of [afterFirstEnd, afterSecondEnd, afterTrial].entries()) {
      c.when(c.int.and(c.int.ge(due, index), c.int.ge(index, due)), () =>
        overColumn(c, bytes, (offset) => {
          const at = (column: Column): Scalar =>
            c.int.add(column === 'residual' ? residual : state[STATE.indexOf(column)], offset);
          pass(c, {
            get: (column) => c.load(at(column)),
            set: (column, value) => c.store(at(column), value),
            keep: (mask) => c.assign(busy, c.int.add(busy, c.any(mask))),
          });
        }),
      );
    }
    return busy;
  },
  { parameters: 3 + STATE.length, width: 2 },
);

/** Schedules the search for the x between `a` and `b` where `body` is zero. */
export function scheduleRoot(schedule: Schedule, a: Term, b: Term, body: (x: Term) => Term): Term {
  const ends = [a, b].map(schedule.column);
  const state = STATE.map(written);
  // A column, of which only the first word is used.
  const passes = written();

  schedule.flush();
  schedule.call({
    reads: ends,
    writes: [passes, ...state],
    bind: (addressOf) =>
      calling(start, ...[passes, ...ends, state[0], state[STATE.indexOf('x2')]].map(addressOf)),
  });

  const top = schedule.stages.length;
  const residual = schedule.column(body(state[0]));
  schedule.flush();
  // What the body takes from outside must keep its column through every pass.
  const inner = schedule.stages.slice(top);
  const own = new Set<Term>(inner.flatMap(({ writes }) => writes));
  const borrowed = inner.flatMap(({ reads }) => reads.filter((term) => !own.has(term)));
  schedule.call({
    reads: [passes, residual, ...state, ...borrowed],
    writes: [],
    bind: (addressOf) => ({
      ...calling(advance, ...[passes, residual, ...state].map(addressOf)),
      after: () => inner.length,
    }),
  });
  return state[0];
}
