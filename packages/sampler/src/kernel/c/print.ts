import type { Source } from '../code/coder.ts';
import type { Code, Instruction, Plain } from '../code/instructions.ts';
import { record } from '../code/record.ts';
import { prelude } from './prelude.ts';
import { player } from './tape.ts';

/** With `a`, `b` and `c` for the arguments. The rest are functions of the prelude. */
// biome-ignore format: a table
const EXPRESSIONS: Partial<Record<Plain | 'copy', string>> = {
  add: 'a + b', sub: 'a - b', mul: 'a * b', div: 'a / b', neg: '-a', abs: '(V)((W)a & ~SIGN)', copy: 'a',
  eq: '(V)(a == b)', ne: '(V)(a != b)', lt: '(V)(a < b)', le: '(V)(a <= b)',
  not: '(V)~(W)a', and: '(V)((W)a & (W)b)', andNot: '(V)((W)a & ~(W)b)', or: '(V)((W)a | (W)b)', xor: '(V)((W)a ^ (W)b)',
  addBits: '(V)((W)a + (W)b)', subBits: '(V)((W)a - (W)b)', mulBits: '(V)((W)a * (W)b)',
  'int.add': 'a + b', 'int.sub': 'a - b', 'int.and': 'a & b', 'int.shiftLeft': 'a << b', 'int.shiftRight': 'a >> b',
  'int.lt': 'a < b', 'int.ge': 'a >= b',
};

function statement({ op, args, results, immediate: n, bits = [0n, 0n] }: Instruction): string {
  const names = args.map((local) => `x${local}`);
  const [a, b] = names;
  const at = (address: string): string => `m + ${address} + ${n}`;
  const is = (value: string): string => `x${results[0]} = ${value};`;
  switch (op) {
    case 'constant':
      return is(`v_constant(${bits.map((lane) => `0x${lane.toString(16)}`)})`);
    case 'int.constant':
      return is(`${n}`);
    case 'shiftLeft':
      return is(`(V)((W)${a} << ${n})`);
    case 'shiftRight':
      return is(`(V)((W)${a} >> ${n})`);
    case 'rotateLeft':
      return is(`(V)((W)${a} << ${n} | (W)${a} >> ${64 - n})`);
    case 'zip':
      return is(`v_zip${n}(${names})`);
    case 'broadcast':
      return is(`v_splat(${a}[${n}])`);
    case 'lowWords': {
      // The way through memory spares the vector units. The compiler must not find a way round it.
      const words = results.map((local, lane) => `x${local} = held.words[${2 * lane}];`);
      return `{ Held held = {${a}}; __asm__("" : "+m"(held)); ${words.join(' ')} }`;
    }
    case 'load':
      return is(`*(V *)(${at(a)})`);
    case 'loadSplat':
      return is(`v_splat(*(double *)(${at(a)}))`);
    case 'loadPairs':
      return is(`v_loadPairs(${names.map(at)})`);
    case 'loadQuads':
      return `v_loadQuads(${results.map((local) => `&x${local}`)}, ${names.map(at)});`;
    case 'gather':
      return is(`(V){${names.map((address) => `*(double *)(v_opaque(m + ${n}) + ${address})`)}}`);
    case 'store':
      return `*(V *)(${at(a)}) = ${b};`;
    case 'storeLane':
      return `*(U *)(m + ${a}) = ((W)${b})[${n}];`;
    case 'int.load':
      return is(`*(unsigned *)(${at(a)})`);
    case 'int.store':
      return `*(unsigned *)(${at(a)}) = ${b};`;
    case 'if':
      return `if (__builtin_expect(${a} != 0, 0)) {`;
    case 'endIf':
      return '}';
    case 'do':
      return 'do {';
    case 'while':
      return `} while (${a});`;
    case 'return':
      return `return ${a};`;
    default:
      return is(
        EXPRESSIONS[op as Plain]?.replace(/\b[ab]\b/g, (arg) => (arg === 'a' ? a : b)) ?? `v_${op}(${names})`,
      );
  }
}

function definition({ name, parameters, locals, instructions }: Code): string {
  const declarations = locals.map((type, i) =>
    type === 'vector'
      ? `V x${i};`
      : `U x${i}${i < parameters ? ` = ${i ? `args[${i - 1}]` : 'bytes'}` : ''};`,
  );
  const lines = [declarations.join(' '), ...instructions.map(statement)];
  return `static unsigned ${name}_(char *m, U bytes, const unsigned *args) {\n  ${lines.join('\n  ')}\n}`;
}

/**
 * Routines as a module in C, for vectors of up to `bits`. It is made of numbers and the kernel's own names:
 * no text of a model comes this far.
 */
export function printModule(sources: readonly Source[], bits: number): string {
  const size = sources.reduce((most, { lanes = most }) => Math.min(most, lanes), bits / 64);
  const definitions = sources.map((source) => definition(record(source, size)));
  return [prelude(size), ...definitions, player(sources.map(({ name }) => `${name}_`))].join('\n');
}
