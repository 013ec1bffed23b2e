import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type ModelOptions,
  type SetOptions,
  type Settings,
  settingsOf,
  withCompiled,
} from '@betaproof/analysis';
import { fileOf, formatCount, listOf, type Model, type Problem, problemOf, VERSION } from '@betaproof/core';
import { createEngine, type EngineName, hasSimd, samplingProblem } from '@betaproof/sampler';
import { OUTSIDE_BUDGET, outsideOf } from '@betaproof/solvers';
import { digest, digestOfText } from './stored.ts';

/** All that decides a run's numbers. Work is taken over only from a run with the same, whatever its `Edition`. */
export interface Identity extends Omit<Settings, 'mostWork' | 'fewest' | 'givesWay' | 'isCheck' | 'forRows'> {
  command: 'run' | 'calibrate';
  version: string;
  /** A digest, as are `tables` and `stream`. */
  model: string;
  set: string;
  /** A few numbers that the engine drew. */
  stream: string;
  outside?: true;
  tables?: string;
  target?: number | string;
  period?: number;
  correct?: true;
  /** A digest of the earlier runs that active learning was given. */
  startFrom?: string;
}

/** What drew some samples. They are valid whichever did, so it decides only whether a run repeats exactly. */
export type Edition = Pick<Identity, 'version' | 'stream'>;

export const isSameEdition = (a: Edition, b: Edition): boolean =>
  a.version === b.version && a.stream === b.stream;

/** Other editions than this one, to follow "with". */
export const editionsInWords = (editions: readonly Edition[]): string =>
  listOf([
    ...new Set(
      editions.map(({ version }) => (version === VERSION ? 'another sample stream' : `Betaproof ${version}`)),
    ),
  ]);

const GOAL = ['method', 'samples', 'cov', 'maxSamples', 'batch', 'startFrom'] as const;
type Part = Exclude<keyof Identity, keyof Edition>;

const flag = (name: string) => (value: unknown) =>
  value === undefined ? `no --${name}` : value === true ? `--${name}` : `--${name} ${value}`;
const count = (name: string) => (value: unknown) =>
  flag(name)(value && formatCount(value as number).replaceAll(',', ''));

/** How to name each part, by its value where that means something to a reader. The most telling come first. */
const PARTS: Record<Part, string | ((value: unknown) => string)> = {
  command: (value) => `"betaproof ${value}"`,
  model: 'another model',
  outside: 'another limit state',
  tables: 'other tables',
  set: (value) => (value ? `--set ${value}` : 'no --set'),
  seed: flag('seed'),
  engine: flag('engine'),
  target: flag('target'),
  period: flag('period'),
  correct: flag('correct'),
  method: flag('method'),
  samples: count('samples'),
  cov: flag('cov'),
  maxSamples: count('max-samples'),
  batch: flag('batch'),
  startFrom: 'another --start-from',
};

/** What `found` was made with that `wanted` was not, such as "--seed 2, not --seed 1". */
export function differenceOf(found: Identity, wanted: Identity): string | undefined {
  const part = (Object.keys(PARTS) as Part[]).find((key) => found[key] !== wanted[key]);
  const name = part && PARTS[part];
  return typeof name === 'function'
    ? `${name(found[part as Part])}, not ${name(wanted[part as Part])}`
    : name;
}

export const withGoalOf = (identity: Identity, other: Identity): Identity => ({
  ...identity,
  ...Object.fromEntries(GOAL.map((key) => [key, other[key]])),
});

/** A seed's stream is promised within one version only, and builds between releases share a version. */
function streamOf(problem: Problem, name: EngineName, seed: number): string {
  const engine = createEngine(samplingProblem(problem), name);
  const [u, uniforms, g] = [8 * engine.dimension, 8, 8].map((length) => new Float64Array(length));
  const x = new Float64Array(u.length);
  engine.seed({ seed, purpose: 0, chunk: 1 });
  engine.normals(u);
  engine.uniforms(uniforms);
  engine.evaluate(u, 8, g, x);
  return digest([...u, ...uniforms, ...x, ...g]);
}

/** `problem` is one whose draws stand for those of the run. `model` is what counts of the model. */
export function identityOf(
  command: Identity['command'],
  { title, description, ...model }: Omit<Model, 'limit_state'> & { limit_state?: unknown },
  { set = {} }: SetOptions,
  settings: Settings,
  problem: Problem,
): Identity {
  // Machine code draws the same samples, so work that was done with it and without it mixes.
  const engine = hasSimd() && settings.engine !== 'reference' ? 'simd' : 'reference';
  const pairs = Object.entries(set).map(([name, value]) => `${name}=${value}`);
  return {
    command,
    version: VERSION,
    model: digest(model),
    set: pairs.sort().join(' --set '),
    ...settings,
    engine,
    stream: streamOf(problem, engine, settings.seed),
  };
}

const moduleFile = (module: string | URL): string =>
  module instanceof URL || module.startsWith('file:') ? fileURLToPath(module) : resolve(module);

/** What decides g. A time-out does not, so that a run which it ended can go on with a longer one. */
function limitStateOf({ limit_state: stated }: Model, { limitState, step = 0.01 }: ModelOptions): unknown {
  if (!limitState) {
    if (typeof stated !== 'object') return stated;
    const { command, inputs, outputs, formula } = stated;
    return [command, stated.step ?? 0.01, ...(inputs || outputs ? [{ inputs, outputs, formula }] : [])];
  }
  if (typeof limitState === 'function') return [`${limitState}`, step];
  if ('columns' in limitState) return [`${limitState.columns}`, step, 'columns'];
  return ['batch' in limitState ? `${limitState.batch}` : `${limitState.module}`, step];
}

/** A digest of the solver's script and input files, as far as one can tell which file that is. */
function scriptOf(model: Model, { limitState }: ModelOptions): string | undefined {
  const { limit_state: stated } = model;
  const folder = dirname(fileOf(model) ?? '.');
  try {
    const words = typeof stated === 'object' && !limitState ? stated.command : [];
    // A program that is named by its whole path is most often an interpreter.
    const files = words
      .filter((word, i) => i > 0 || resolve(word) !== word)
      .map((word) => resolve(folder, word));
    if (typeof limitState === 'object' && 'module' in limitState) files.push(moduleFile(limitState.module));
    const script = files.find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
    const inputs = typeof stated === 'object' && !limitState ? (stated.inputs ?? []) : [];
    const all = [
      ...(script ? [script] : []),
      ...inputs.map((file) => resolve(folder, file.replaceAll('\\', '/'))),
    ];
    const digests = all
      .filter((file) => statSync(file).size < 1e8)
      .map((file) => digestOfText(readFileSync(file)));
    return digests.length > 1 ? digest(digests) : digests[0];
  } catch {
    // An argument need not be the name of a file at all.
    return undefined;
  }
}

/** Checks a model and its options as `run` does, and starts nothing. */
export function identifyRun(model: Model, options: ModelOptions): { identity: Identity; script?: string } {
  return withCompiled(model, options, (compiled) => {
    const outside = outsideOf(compiled, options, fileOf(model));
    outside?.close();
    const settings = settingsOf(options, outside && OUTSIDE_BUDGET);
    const counted = { ...compiled.model, limit_state: limitStateOf(compiled.model, options) };
    const identity = identityOf('run', counted, options, settings, outside?.problem ?? problemOf(compiled));
    if (options.startFrom) identity.startFrom = digest(options.startFrom);
    return outside
      ? { identity: { ...identity, outside: true }, script: scriptOf(model, options) }
      : { identity };
  });
}
