import { canonical, editDistance, fold, InputError, quoted, refuse, suggest } from '@betaproof/core';

/** Every option of a verb. As a record, so that the compiler says when one is missing. */
export type Names<Options> = Record<Options extends unknown ? keyof Options : never, 1>;

export const SAMPLING = {
  samples: 1,
  cov: 1,
  maxSamples: 1,
  seed: 1,
  workers: 1,
  engine: 1,
  signal: 1,
  onProgress: 1,
  set: 1,
} as const;
export const OUTSIDE = { limitState: 1, allowCommands: 1, step: 1, timeout: 1 } as const;
export const CHECKPOINT = { checkpoint: 1, onNotice: 1 } as const;
export const SHARD = { shard: 1, out: 1 } as const;

/** Among the options, it has an unknown one refused. Its value spells a name as the caller's language does. */
export const STRICT = Symbol('strict');

/** Other names for an option, in folded form. */
const SYNONYMS: Record<string, string> = { targetbeta: 'target', nsamples: 'samples', threads: 'workers' };

/** What is worth saying of an option that a verb lacks, beyond its nearest name. */
const ADVICE: Record<string, string> = {
  limitstate:
    "The result is that of the model's own limit_state. Only run, sweep, calibrate and sample take another.",
  targetbeta: 'Give the model a target_beta.',
};

/** The option that `name` plainly stands for: by another case or spelling, or a long name with one slip. */
function meant(name: string, known: readonly string[]): string | undefined {
  const folded = fold(name);
  const near = known.filter((option) => option.length > 4 && editDistance(folded, fold(option)) === 1);
  const synonym = Object.hasOwn(SYNONYMS, folded) ? SYNONYMS[folded] : '';
  return (
    canonical(name, known) ??
    known.find((option) => option === synonym) ??
    (near.length === 1 ? near[0] : undefined)
  );
}

interface Reading {
  /** The options under their right names, and those that were spelt in another way. */
  plain: Record<string, unknown>;
  respelt: Record<string, unknown>;
  warnings: string[];
}

function read(verb: string, given: unknown, known: readonly string[], bare?: string): Reading {
  const reading: Reading = { plain: {}, respelt: {}, warnings: [] };
  const { plain, respelt, warnings } = reading;
  if (given !== undefined && given !== null && (typeof given !== 'object' || Array.isArray(given))) {
    const isBare = bare !== undefined && typeof given === 'string';
    if (isBare) respelt[bare] = given;
    warnings.push(
      `${verb} takes its options as an object, so ${quoted(`${given}`)} was ${isBare ? `read as { ${bare}: ${quoted(given)} }` : 'ignored'}.`,
    );
    return reading;
  }
  // An option may be inherited, or be a method of a class.
  const all = Object(given);
  for (const name of known) if (all[name] !== undefined) plain[name] = all[name];
  for (const [name, value] of Object.entries(all)) {
    if (value === undefined || known.includes(name)) continue;
    const option = meant(name, known);
    if (option && !(option in plain)) {
      respelt[option] = value;
      warnings.push(`${verb} read the option ${quoted(name)} as "${option}".`);
    } else {
      const advice = Object.hasOwn(ADVICE, fold(name)) && !option ? ADVICE[fold(name)] : suggest(name, known);
      warnings.push(`${verb} has no option ${quoted(name)}, and ignored it. ${advice}`);
    }
  }
  return reading;
}

function checkNames(given: unknown, known: readonly string[]): void {
  const spell: ((name: string) => string) | undefined = Object(given)[STRICT];
  const unknown = spell && Object.keys(given as object).find((name) => !known.includes(name));
  if (!spell || unknown === undefined) return;
  const offered = known.filter((name) => !/^(signal|on[A-Z].*)$/.test(name)).map(spell);
  const mend = suggest(spell(meant(unknown, known) ?? unknown), offered);
  refuse([], `There is no option ${quoted(spell(unknown))} here.`, mend);
}

function told<Result>(result: Result, warnings: readonly string[]): Result {
  if (!warnings.length) return result;
  for (const warning of warnings) process.emitWarning(warning, 'BetaproofWarning');
  const own = (result as { warnings?: string[] }).warnings ?? [];
  return { ...result, warnings: [...warnings, ...own] };
}

/**
 * Runs a verb with the options that were meant. Plain JavaScript checks no names, and an option that passed
 * unseen would answer another question. Nothing here throws, since such programs ran before.
 * `bare` is the option that a lone word stands for.
 */
export function withOptions<Options, Result>(
  verb: string,
  given: Options,
  names: Names<Options>,
  work: (options: Options) => Result,
  bare?: string,
): Result {
  checkNames(given, Object.keys(names));
  const { plain, respelt, warnings } = read(verb, given, Object.keys(names), bare);
  function attempt(options: object, notes: readonly string[], recover: (error: unknown) => Result): Result {
    try {
      const result = work(options as Options);
      if (!(result instanceof Promise)) return told(result, notes);
      return result.then((value) => told(value, notes), recover) as Result;
    } catch (error) {
      return recover(error);
    }
  }
  function rethrow(error: unknown): never {
    // The slip may be why it failed.
    told({}, warnings);
    throw error;
  }
  return attempt({ ...plain, ...respelt }, warnings, (error) =>
    error instanceof InputError && Object.keys(respelt).length
      ? attempt(plain, [...warnings, `That was refused, and so ignored: ${error.message}`], () =>
          rethrow(error),
        )
      : rethrow(error),
  );
}
