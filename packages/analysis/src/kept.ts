// Compiled models that are kept from one run to the next.
import { type CompiledModel, type Model, withPositions } from '@betaproof/core';
import { type SetOptions, withCompiled } from './compile.ts';
import { isParameter } from './parameters/set.ts';

/** As `withCompiled`. */
export type Compile = <T>(model: Model, options: SetOptions, work: (compiled: CompiledModel) => T) => T;

const MOST_KEPT = 8;

/** A copy of plain data. It is several times as quick as `structuredClone`. */
function copyOf<T>(data: T): T {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(copyOf) as T;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, copyOf(value)])) as T;
}

/** The order of keys counts, since it is the order of the variables. */
function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b);
  const [ours, theirs] = [Object.entries(a), Object.entries(b)];
  return (
    Array.isArray(a) === Array.isArray(b) &&
    ours.length === theirs.length &&
    ours.every(([key, value], i) => key === theirs[i][0] && isSame(value, theirs[i][1]))
  );
}

/** The same, but it compiles each further formula once. What is known of a program is then known in the next run too. */
function remembering(compiled: CompiledModel): CompiledModel {
  const known = new Map<string, ReturnType<CompiledModel['formula']>>();
  return {
    ...compiled,
    formula(path, formula) {
      const key = JSON.stringify([path, formula]);
      const made = known.get(key) ?? compiled.formula(path, formula);
      known.set(key, made);
      return made;
    },
  };
}

/**
 * Gives a `withCompiled` that keeps the last few models. It knows one by its content, so a model that has been
 * changed in place is compiled anew. The numbers of `set` are inputs of the graph, and may differ.
 */
export function keepingCompiled(): Compile {
  let kept: { source: unknown; compiled: CompiledModel }[] = [];
  return (model, options, work) => {
    const settings = Object.entries(options.set ?? {});
    // These change the model itself.
    if (settings.some(([name]) => isParameter(name))) return withCompiled(model, options, work);
    const numbers = settings.filter((entry): entry is [string, number] => Number.isFinite(entry[1]));
    const source = [model, settings.map(([name, value]) => (Number.isFinite(value) ? name : [name, value]))];
    const entry =
      kept.find((other) => isSame(other.source, source)) ??
      withCompiled(model, options, (compiled) => ({
        source: copyOf(source),
        compiled: remembering(compiled),
      }));
    kept = [entry, ...kept.filter((other) => other !== entry)].slice(0, MOST_KEPT);

    const { compiled } = entry;
    const values = Object.fromEntries(numbers.map(([name, value]) => [name.normalize(), value]));
    return withPositions(model, () =>
      work({
        ...compiled,
        // It becomes a part of the result, which is the caller's to change.
        model: copyOf(compiled.model),
        instantiate: (given) => compiled.instantiate({ ...values, ...given }),
      }),
    );
  };
}
