import type { Code, Instruction, Plain } from '../code/instructions.ts';

/** WebAssembly's vectors hold two doubles. */
export const WASM_LANES = 2;

/** Appends `value` as unsigned LEB128. */
export function pushUnsigned(bytes: number[], value: number): void {
  let rest = value;
  for (; rest > 0x7f; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80);
  bytes.push(rest);
}

function pushSigned(bytes: number[], value: number): void {
  let rest = value;
  for (; rest > 0x3f || rest < -0x40; rest >>= 7) bytes.push((rest & 0x7f) | 0x80);
  bytes.push(rest & 0x7f);
}

/** Those on vectors are all from fixed-width SIMD, and follow its prefix. */
// biome-ignore format: a table
const OPCODES: Record<Plain, number> = {
  add: 0xf0, sub: 0xf1, mul: 0xf2, div: 0xf3, min: 0xf4, max: 0xf5, atMost: 0xf6, atLeast: 0xf7,
  eq: 0x47, ne: 0x48, lt: 0x49, le: 0x4b,
  not: 0x4d, and: 0x4e, andNot: 0x4f, or: 0x50, xor: 0x51, select: 0x52,
  addBits: 0xce, subBits: 0xd1, mulBits: 0xd5,
  abs: 0xec, neg: 0xed, sqrt: 0xef, ceil: 0x74, floor: 0x75, nearest: 0x94,
  'int.add': 0x6a, 'int.sub': 0x6b, 'int.and': 0x71, 'int.shiftLeft': 0x74, 'int.shiftRight': 0x76,
  'int.lt': 0x49, 'int.ge': 0x4f,
};
// biome-ignore format: a table
const VECTOR = {
  load: 0x00, loadPairs: 0x00, loadSplat: 0x0a, store: 0x0b, constant: 0x0c, shuffle: 0x0d, swizzle: 0x0e,
  extractWord: 0x1b, loadLane: 0x57, storeLane: 0x5b, loadLow: 0x5d, signs: 0xc4, shiftLeft: 0xcb, shiftRight: 0xcd,
};
// biome-ignore format: a table
const CORE = {
  loop: 0x03, if: 0x04, end: 0x0b, branchIf: 0x0d, get: 0x20, set: 0x21, 'int.load': 0x28, 'int.store': 0x36,
  noResult: 0x40, constant: 0x41, vectorPrefix: 0xfd,
};

/** The bytes that take one lane from each of two vectors. */
const shuffleOf = (lane: number): number[] =>
  Array.from({ length: 16 }, (_, byte) => (byte < 8 ? byte : byte + 8) + 8 * lane);

/** A function's instructions in WebAssembly's binary format. */
export function encodeInstructions({ instructions }: Code): number[] {
  const bytes: number[] = [];
  /** The immediates of a memory access are its alignment, here unstated, and its offset. */
  function put(opcode: number, ...immediates: number[]): void {
    bytes.push(opcode);
    for (const immediate of immediates) pushUnsigned(bytes, immediate);
  }
  const vector = (...codes: number[]): void => put(CORE.vectorPrefix, ...codes);

  /** With its arguments on the stack. It leaves its results there, the last on top. */
  function encode({ op, args, immediate, bits = [0n, 0n] }: Instruction): unknown {
    switch (op) {
      case 'constant':
        vector(VECTOR.constant);
        return bytes.push(...new Uint8Array(BigUint64Array.from(bits).buffer));
      case 'int.constant':
        put(CORE.constant);
        return pushSigned(bytes, immediate);
      case 'shiftLeft':
      case 'shiftRight':
        put(CORE.constant, immediate);
        return vector(VECTOR[op]);
      case 'rotateLeft':
        return vector(VECTOR.swizzle);
      case 'broadcast':
      case 'zip':
        if (op === 'broadcast') put(CORE.get, args[0]);
        return vector(VECTOR.shuffle, ...shuffleOf(immediate));
      case 'lowWords':
        vector(VECTOR.extractWord, 0);
        put(CORE.get, args[0]);
        return vector(VECTOR.extractWord, 2);
      case 'any':
        return vector(VECTOR.signs);
      case 'load':
      case 'loadPairs':
      case 'loadSplat':
      case 'store':
        return vector(VECTOR[op], 0, immediate);
      case 'loadQuads':
        vector(VECTOR.load, 0, immediate);
        put(CORE.get, args[0]);
        return vector(VECTOR.load, 0, immediate + 16);
      case 'gather':
        vector(VECTOR.loadLow, 0, immediate);
        return vector(VECTOR.loadLane, 0, immediate, 1);
      case 'storeLane':
        return vector(VECTOR.storeLane, 0, 0, immediate);
      case 'int.load':
      case 'int.store':
        return put(CORE[op], 0, immediate);
      case 'if':
        return put(CORE.if, CORE.noResult);
      case 'endIf':
        return put(CORE.end);
      case 'do':
        return put(CORE.loop, CORE.noResult);
      case 'while':
        return put(CORE.branchIf, 0, CORE.end);
      case 'copy':
      case 'return':
        return undefined;
      default:
        return op.startsWith('int.') ? put(OPCODES[op]) : vector(OPCODES[op]);
    }
  }

  for (const instruction of instructions) {
    const { op, args, results } = instruction;
    // A gather loads its first lane first, so that address goes on top.
    for (const arg of op === 'gather' ? args.toReversed() : args) put(CORE.get, arg);
    encode(instruction);
    for (let i = results.length; i--; ) put(CORE.set, results[i]);
  }
  return bytes;
}
