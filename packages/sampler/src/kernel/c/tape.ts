/** A sequence of steps as machine code reads it, and the C that does so. */
import { heap } from '../heap.ts';
import { MOST_ARGUMENTS, type Routine } from '../routine.ts';
import type { Runner, Step } from '../sequence.ts';

/** A loaded library. Any one of them can play a tape, whichever its routines are from. */
export interface Library {
  /** Where its routines are in this process, as two words each. */
  addresses: Int32Array;
  play(memory: ArrayBuffer, tape: ArrayBuffer): void;
}

/** What `process.dlopen` gives. */
export interface Exports extends Pick<Library, 'play'> {
  list(addresses: ArrayBuffer): void;
}

/** The end of a module: Node-API, of which it declares the little that it needs. */
export const player = (names: readonly string[]): string => `
typedef void *Callback(void *env, void *info);
int napi_get_cb_info(void *, void *, __SIZE_TYPE__ *, void **, void **, void **);
int napi_get_arraybuffer_info(void *, void *, void *, __SIZE_TYPE__ *);
int napi_create_function(void *, const char *, __SIZE_TYPE__, Callback *, void *, void **);
int napi_set_named_property(void *, void *, const char *, void *);

typedef unsigned Routine(char *memory, U bytes, const unsigned *args);
typedef struct { Routine *routine; unsigned bytes, args[${MOST_ARGUMENTS + 1}]; } Step;
typedef struct { unsigned at, to, bytes, count; Step steps[]; } Tape;

static void buffers(void *env, void *info, __SIZE_TYPE__ count, void **data) {
  void *values[2];
  napi_get_cb_info(env, info, &count, values, 0, 0);
  while (count--) napi_get_arraybuffer_info(env, values[count], data + count, 0);
}

static void *list(void *env, void *info) {
  Routine **addresses;
  buffers(env, info, 1, (void **)&addresses);
  ${names.map((name, i) => `addresses[${i}] = ${name};`).join(' ')}
  return 0;
}

static void *play(void *env, void *info) {
  void *data[2];
  buffers(env, info, 2, data);
  Tape *tape = data[1];
  for (unsigned i = tape->at % tape->count; tape->at < tape->to; tape->at++, i = i + 1 < tape->count ? i + 1 : 0) {
    Step *step = tape->steps + i;
    if (!step->routine || step->routine(data[0], step->bytes ? step->bytes : tape->bytes, step->args)) break;
  }
  return 0;
}

void *napi_register_module_v1(void *env, void *exports) {
  void *made;
  napi_create_function(env, "list", 4, list, 0, &made);
  napi_set_named_property(env, exports, "list", made);
  napi_create_function(env, "play", 4, play, 0, &made);
  napi_set_named_property(env, exports, "play", made);
  return exports;
}
`;

/** The words of `Tape` ahead of its steps, and of a `Step`. */
const [HEAD, STEP] = [4, 4 + MOST_ARGUMENTS];

/** Undefined unless every routine has its library. */
export function tapeRunner(
  steps: readonly Step[],
  libraryOf: (unit: Routine['unit']) => Library | undefined,
): Runner | undefined {
  const tape = new Int32Array(HEAD + STEP * steps.length);
  let library: Library | undefined;
  for (const [i, { routine, bytes = 0, args = [] }] of steps.entries()) {
    if (!routine) continue;
    library = libraryOf(routine.unit);
    if (!library) return undefined;
    const { addresses } = library;
    tape.set(
      [addresses[2 * routine.index], addresses[2 * routine.index + 1], bytes, ...args],
      HEAD + STEP * i,
    );
  }
  if (!library) return undefined;
  const [{ play }, { buffer }] = [library, tape];
  tape[3] = steps.length;
  return (from, to, bytes) => {
    tape[0] = from;
    tape[1] = to;
    tape[2] = bytes;
    play(heap().buffer, buffer);
    return tape[0];
  };
}
