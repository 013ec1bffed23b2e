/**
 * What a routine comes down to, before it is WebAssembly or C. Each instruction has one exactly specified
 * result, which fused multiply-add and the processors' estimates lack.
 */

/** On doubles, on 64-bit integers (`…Bits`) or on plain bits. A comparison gives a mask: all ones or all zeros. */
export const BINARY = [
  'add',
  'sub',
  'mul',
  'div',
  'min',
  'max',
  // `b < a ? b : a`: one machine instruction, where `min` takes about eight. A NaN in `a` stays.
  'atMost',
  // `a < b ? b : a`.
  'atLeast',
  'eq',
  'ne',
  'lt',
  'le',
  'and',
  'andNot',
  'or',
  'xor',
  'addBits',
  'subBits',
  'mulBits',
] as const;
export const UNARY = ['abs', 'neg', 'sqrt', 'ceil', 'floor', 'nearest', 'not'] as const;
/** On whole numbers from 0 to 2³² − 1, which must stay in that range. */
export const WHOLE = ['add', 'sub', 'and', 'shiftLeft', 'shiftRight', 'lt', 'ge'] as const;

export type Binary = (typeof BINARY)[number];
export type Unary = (typeof UNARY)[number];
export type WholeBinary = (typeof WHOLE)[number];

/** The instructions that are no more than their operands. */
export type Plain = Binary | Unary | 'select' | `int.${WholeBinary}`;

/** The others are described by the `Coder` method that writes them. */
export type Operation =
  | Plain
  | 'constant'
  | 'shiftLeft'
  | 'shiftRight'
  | 'rotateLeft'
  | 'zip'
  | 'broadcast'
  | 'lowWords'
  | 'any'
  | 'load'
  | 'loadSplat'
  | 'loadPairs'
  | 'loadQuads'
  | 'gather'
  | 'store'
  | 'storeLane'
  | 'int.constant'
  | 'int.load'
  | 'int.store'
  | 'copy'
  | 'if'
  | 'endIf'
  | 'do'
  | 'while'
  | 'return';

export interface Instruction {
  op: Operation;
  /** The locals that it reads, and those that it sets. */
  args: readonly number[];
  results: readonly number[];
  /** An offset, a lane, a count of bits or a whole constant. */
  immediate: number;
  /** A vector constant: the bits of each even lane, and of each odd one. */
  bits?: readonly [bigint, bigint];
}

export type ValueType = 'vector' | 'scalar';

/** A function that takes whole numbers and returns one. Its parameters are the first locals. */
export interface Code {
  name: string;
  parameters: number;
  locals: readonly ValueType[];
  instructions: readonly Instruction[];
}
