import {
  type Coder,
  type Operand,
  RUN,
  type Scalar,
  type Source,
  split,
  type Value,
  type Vector,
  type Whole,
} from './coder.ts';
import {
  BINARY,
  type Code,
  type Instruction,
  type Operation,
  UNARY,
  type ValueType,
  WHOLE,
} from './instructions.ts';

const literal = new DataView(new ArrayBuffer(8));

function bitsOf(value: number): bigint {
  literal.setFloat64(0, value);
  return literal.getBigUint64(0);
}

/** For each byte of a lane that starts at byte `start`, where it comes from. */
const byteOrder = (start: number, rotation: number): bigint =>
  [7, 6, 5, 4, 3, 2, 1, 0].reduce((order, i) => (order << 8n) | BigInt(start + ((i - rotation) & 7)), 0n);

function methods<Name extends string, Method>(
  names: readonly Name[],
  make: (name: Name) => Method,
): Record<Name, Method> {
  const made = {} as Record<Name, Method>;
  for (const name of names) made[name] = make(name);
  return made;
}

const range = (length: number): number[] => [...new Array(length).keys()];

/** A routine's instructions, for registers that hold `size` doubles. */
export function record({ name, parameters, write, ...shape }: Source, size: number): Code {
  const lanes = shape.lanes ?? Math.min(RUN, shape.width * size);
  const width = lanes / size;
  const locals: ValueType[] = new Array(parameters).fill('scalar');
  const prologue: Instruction[] = [];
  const main: Instruction[] = [];
  let body = main;
  const invariant = new Set<Value>();
  const constants = new Map<number | string, Value>();

  const fresh = (type: ValueType): number => locals.push(type) - 1;
  const pick = ({ locals: all }: Value, index: number): number => all[index % all.length];
  function append(op: Operation, args: number[] = [], results: number[] = [], immediate = 0): void {
    body.push({ op, args, results, immediate });
  }

  /** An instruction for each register or lane. The `immediate` grows by `step` from one to the next. */
  function emit<T extends ValueType>(
    type: T,
    op: Operation,
    args: readonly Value[],
    { immediate = 0, step = 0, least = 1 } = {},
  ): { type: T; locals: number[] } {
    let count = least;
    for (const arg of args) count = Math.max(count, arg.locals.length);
    const results: number[] = [];
    for (let i = 0; i < count; i++) {
      const operands = args.map((arg) => pick(arg, i));
      results.push(fresh(type));
      append(op, operands, [results[i]], immediate + i * step);
    }
    return { type, locals: results };
  }

  /** What cannot change goes ahead of all loops. Newer compilers leave an instruction where it stands. */
  function hoisting<T extends Value>(args: readonly Value[], make: () => T): T {
    if (!args.every((arg) => invariant.has(arg))) return make();
    body = prologue;
    const result = make();
    body = main;
    invariant.add(result);
    return result;
  }

  function constant<T extends Value>(key: number | string, make: () => T): T {
    if (!constants.has(key)) constants.set(key, hoisting([], make));
    return constants.get(key) as T;
  }

  const pattern = (even: bigint, odd = even): Vector =>
    constant(`${even} ${odd}`, () => {
      const made = emit('vector', 'constant', []);
      body[body.length - 1].bits = [even, odd];
      return made;
    });
  const vector = (x: Operand): Vector =>
    typeof x === 'object' ? x : pattern(typeof x === 'number' ? bitsOf(x) : BigInt.asUintN(64, x));
  const scalar = (x: Whole): Scalar =>
    typeof x === 'object' ? x : constant(x, () => emit('scalar', 'int.constant', [], { immediate: x }));
  const address = (x: Whole): number => scalar(x).locals[0];

  function apply(op: Operation, operands: readonly Operand[], immediate = 0): Vector {
    const args = operands.map(vector);
    return hoisting(args, () => emit('vector', op, args, { immediate }));
  }

  /** Instructions that each turn `takes` of these locals into `gives` new ones. */
  function regroup(
    type: ValueType,
    op: Operation,
    from: readonly number[],
    takes: number,
    gives: number,
    immediate = 0,
  ): number[][] {
    return range(from.length / takes).map((i) => {
      const results = range(gives).map(() => fresh(type));
      append(op, from.slice(i * takes, (i + 1) * takes), results, immediate);
      return results;
    });
  }

  function lowWords(a: Vector, mask?: number, spare?: Scalar): Scalar {
    // One instruction masks all the lanes of a wide register. With two lanes the vector units are the busier.
    if (mask && size > 2) return lowWords(coder.and(a, BigInt(mask)));
    if (spare) coder.store(spare, a);
    const words: Scalar = spare
      ? emit('scalar', 'int.load', [spare], { step: 8, least: lanes })
      : { type: 'scalar', locals: regroup('scalar', 'lowWords', a.locals, 1, size).flat() };
    return mask ? coder.int.and(words, mask) : words;
  }

  function loadRows(op: Operation, addresses: Scalar, side: number, offset: number, pairs: number): Vector[] {
    const chosen = addresses.locals.filter((_, lane) => lane % 2 === side);
    const made = regroup('vector', op, chosen, size / 2, pairs, offset);
    return range(pairs).map((pair) => ({ type: 'vector', locals: made.map((results) => results[pair]) }));
  }

  const holderOf = (a: Vector, lane: number): Vector => split(a)[Math.floor(lane / size) % a.locals.length];

  const coder: Coder = {
    width,
    lanes,
    ...methods(BINARY, (op) => (a: Operand, b: Operand) => apply(op, [a, b])),
    ...methods(UNARY, (op) => (a: Operand) => apply(op, [a])),
    int: {
      ...methods(WHOLE, (op) => (a: Whole, b: Whole) => emit('scalar', `int.${op}`, [scalar(a), scalar(b)])),
      load: (at, offset = 0) => emit('scalar', 'int.load', [scalar(at)], { immediate: offset }),
      store: (at, value, offset) => append('int.store', [address(at), address(value)], [], offset),
      variable: (initial) => emit('scalar', 'copy', [scalar(initial)]),
    },
    select: (mask, a, b) => apply('select', [a, b, mask]),
    shiftLeft: (a, bits) => apply('shiftLeft', [a], bits),
    shiftRight: (a, bits) => apply('shiftRight', [a], bits),
    rotateLeft: (a, bytes) =>
      apply('rotateLeft', [a, pattern(byteOrder(0, bytes), byteOrder(8, bytes))], 8 * bytes),
    zip: (a, b, side) => apply('zip', [a, b], side),
    broadcast: (a, lane) => apply('broadcast', [holderOf(a, lane)], lane % size),
    lowWords,
    any: (mask) => emit('scalar', 'any', [split(mask).reduce((a, b) => coder.or(a, b))]),
    load: (at, offset = 0) =>
      emit('vector', 'load', [scalar(at)], { immediate: offset, step: 8 * size, least: width }),
    loadSplat(at, offset = 0): Vector {
      const args = [scalar(at)];
      return hoisting(args, () => emit('vector', 'loadSplat', args, { immediate: offset }));
    },
    gather: ({ locals: all }, offset) => ({
      type: 'vector',
      locals: regroup('vector', 'gather', all, size, 1, offset).flat(),
    }),
    loadPairs: (addresses, side, offset) => loadRows('loadPairs', addresses, side, offset, 1)[0],
    loadQuads: (addresses, side, offset) =>
      loadRows('loadQuads', addresses, side, offset, 2) as [Vector, Vector],
    store(at, value, offset = 0): void {
      for (const i of range(width))
        append('store', [address(at), pick(vector(value), i)], [], offset + 8 * size * i);
    },
    storeLane: (at, value, lane) =>
      append('storeLane', [address(at), ...holderOf(value, lane).locals], [], lane % size),
    variable: (initial, least) => emit('vector', 'copy', [vector(initial)], { least }),
    assign(variable, value): void {
      if (invariant.has(variable)) throw new Error('Only a variable can be assigned.');
      for (const [i, local] of variable.locals.entries()) append('copy', [pick(value, i)], [local]);
    },
    when(condition, then): void {
      append('if', [address(condition)]);
      then();
      append('endIf');
    },
    repeat(pass): void {
      append('do');
      append('while', [address(pass())]);
    },
  };

  const inputs = range(parameters).map((local): Scalar => ({ type: 'scalar', locals: [local] }));
  for (const input of inputs) invariant.add(input);
  append('return', [address(write(coder, ...inputs) ?? 0)]);
  return { name, parameters, locals, instructions: prologue.concat(main) };
}
