import type { Binary, Unary, WholeBinary } from './instructions.ts';

/**
 * One or more registers side by side. An instruction is written once for each, which interleaves
 * independent work and so hides its latency. A lone register serves all the others.
 */
export interface Vector {
  readonly type: 'vector';
  readonly locals: readonly number[];
}

/** The same for whole numbers: addresses, counts and flags. There is one, or one for each lane. */
export interface Scalar {
  readonly type: 'scalar';
  readonly locals: readonly number[];
}

export type Value = Vector | Scalar;
/** A number is that double in every lane, and a bigint is those 64 bits. */
export type Operand = Vector | number | bigint;
export type Whole = Scalar | number;

/**
 * Writes one routine, for registers of any size. Each method appends its instructions and returns the
 * result. A run is the samples that `width` registers hold.
 */
export interface Coder
  extends Record<Binary, (a: Operand, b: Operand) => Vector>,
    Record<Unary, (a: Operand) => Vector> {
  readonly width: number;
  /** The lanes of a run. */
  readonly lanes: number;
  readonly int: Record<WholeBinary, (a: Whole, b: Whole) => Scalar> & {
    load(address: Whole, offset?: number): Scalar;
    store(address: Whole, value: Whole, offset?: number): void;
    variable(initial: Whole): Scalar;
  };
  select(mask: Vector, whereTrue: Operand, whereFalse: Operand): Vector;
  shiftLeft(a: Vector, bits: number): Vector;
  shiftRight(a: Vector, bits: number): Vector;
  /** By whole bytes, which takes one instruction where shifts take three. */
  rotateLeft(a: Vector, bytes: number): Vector;
  /** In each pair of lanes, the first lanes of `a` and `b`, or their second lanes. */
  zip(a: Vector, b: Vector, side: 0 | 1): Vector;
  /** One lane's value in all. */
  broadcast(a: Vector, lane: number): Vector;
  /** The low 32 bits of each lane, or those of them in `mask`. It may write over the run at `spare` to get them. */
  lowWords(a: Vector, mask?: number, spare?: Scalar): Scalar;
  /** Not 0 if the mask holds in any lane. Only its sign bits count. */
  any(mask: Vector): Scalar;
  /** A run. */
  load(address: Whole, offset?: number): Vector;
  /** One double in every lane. At a fixed address it is read once, when the routine starts. */
  loadSplat(address: Whole, offset?: number): Vector;
  /** A double from each lane's own address. */
  gather(addresses: Scalar, offset?: number): Vector;
  /** For each pair of lanes, the two doubles at the address of its first lane, or of its second. */
  loadPairs(addresses: Scalar, side: 0 | 1, offset: number): Vector;
  /** The same for four doubles: the first two, and the next two. */
  loadQuads(addresses: Scalar, side: 0 | 1, offset: number): [Vector, Vector];
  /** A run. */
  store(address: Whole, value: Operand, offset?: number): void;
  storeLane(address: Whole, value: Vector, lane: number): void;
  /** A copy in `width` registers of its own, which `assign` may change. */
  variable(initial: Operand, width?: number): Vector;
  assign<T extends Value>(variable: T, value: T): void;
  when(condition: Scalar, body: () => void): void;
  /** Runs `body` once, and again for as long as it returns other than 0. */
  repeat(body: () => Scalar): void;
}

/** The registers of a vector, or the lanes of a scalar, one at a time. */
export const split = <T extends Value>(value: T): T[] =>
  value.locals.map((local) => ({ ...value, locals: [local] }));

/** A routine as it is written, once for all back ends. It returns what `write` does, or 0. */
export interface Source {
  name: string;
  parameters: number;
  /** The most registers to handle side by side. */
  width: number;
  /** The lanes of a run, where its results depend on their number. */
  lanes?: number;
  write(c: Coder, ...parameters: Scalar[]): Scalar | undefined;
}

/** No run is longer, and a column's length is a multiple of this. */
export const RUN = 8;
