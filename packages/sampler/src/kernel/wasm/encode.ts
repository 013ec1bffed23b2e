/** The binary format of WebAssembly, as far as the kernel needs it. */

import type { Source } from '../code/coder.ts';
import type { Code } from '../code/instructions.ts';
import { record } from '../code/record.ts';
import { encodeInstructions, pushUnsigned, WASM_LANES } from './body.ts';

const TYPES = { scalar: 0x7f, vector: 0x7b };

function unsigned(value: number): number[] {
  const bytes: number[] = [];
  pushUnsigned(bytes, value);
  return bytes;
}

const sized = (bytes: readonly number[]): number[] => unsigned(bytes.length).concat(bytes);
const list = (items: readonly (readonly number[])[]): number[] => unsigned(items.length).concat(...items);
const text = (ascii: string): number[] => sized(Array.from(ascii, (letter) => letter.charCodeAt(0)));

const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTION = { custom: 0, types: 1, imports: 2, functions: 3, exports: 7, code: 10 };
const [FUNCTION_TYPE, MEMORY_KIND, FUNCTION_KIND, FUNCTION_NAMES, END] = [0x60, 2, 0, 1, 0x0b];

function encodeBody(code: Code): number[] {
  const locals = code.locals.slice(code.parameters);
  const declarations = unsigned(locals.length);
  for (const type of locals) declarations.push(1, TYPES[type]);
  return sized(declarations.concat(encodeInstructions(code), END));
}

/** A module that imports `kernel.memory`, nothing else, and exports each function by its name. */
export function encodeModule(sources: readonly Source[]): Uint8Array<ArrayBuffer> {
  const functions = sources.map((source) => record(source, WASM_LANES));
  const section = (id: number, items: number[][]): number[] => [id].concat(sized(list(items)));
  const typeOf = ({ parameters }: Code): number[] => [
    FUNCTION_TYPE,
    ...sized(new Array(parameters).fill(TYPES.scalar)),
    ...sized([TYPES.scalar]),
  ];
  return new Uint8Array(
    HEADER.concat(
      section(SECTION.types, functions.map(typeOf)),
      section(SECTION.imports, [[...text('kernel'), ...text('memory'), MEMORY_KIND, 0, 1]]),
      section(
        SECTION.functions,
        functions.map((_, index) => unsigned(index)),
      ),
      section(
        SECTION.exports,
        functions.map(({ name }, index) => [...text(name), FUNCTION_KIND, ...unsigned(index)]),
      ),
      section(SECTION.code, functions.map(encodeBody)),
      // With these, a profiler shows each routine by its name.
      SECTION.custom,
      sized(
        text('name').concat(
          section(
            FUNCTION_NAMES,
            functions.map(({ name }, index) => unsigned(index).concat(text(name))),
          ),
        ),
      ),
    ),
  );
}
