import { join } from 'node:path';
import type { Model } from '@betaproof/core';
import { checkTableSize } from '@betaproof/data';
import { matrixFor } from '@betaproof/jobs';
import { readBytes } from '@betaproof/jobs/files';
import * as library from '@betaproof/library';
import { briefOf, STRICT } from '@betaproof/library/bridge';
import { allottedCpus } from '../cpus.ts';
import type { Call, ClientFunction } from './call.ts';

export interface Request {
  verb: keyof typeof VERBS;
  /** The file of a model or of data. */
  file?: string;
  /** Or the thing itself: a model, a table, a variable or a result. */
  subject?: unknown;
  /** Or its numbers. */
  numbers: Float64Array;
  /** As the library names them. It is the library that checks them, so a new one needs no change here. */
  options: Record<string, unknown>;
  limitState?: ClientFunction;
  /** The client's current folder, and its environment where a command may run. */
  folder?: string;
  environment?: Record<string, string>;
  /** For `show`: the fit to make again, since its charts need its data. */
  refit?: Pick<Request, 'file' | 'subject' | 'options'>;
}

interface Answer {
  result: unknown;
  columns?: Float64Array[];
}

const session = library.createSession();

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const strictly = (options: object): never => ({ ...options, [STRICT]: snakeCase }) as never;

async function modelOf({ file, subject, folder = '.' }: Request, encoding?: string): Promise<Model> {
  if (file !== undefined) return library.loadModel(file, { encoding });
  const given = subject as Model;
  // The files that it names are found from the client's folder, wherever that has gone by the time they are read.
  const model = { $file: join(folder, 'model'), ...given };
  const matrix = typeof model.correlation_matrix?.file === 'string' && (await matrixFor(model, model.$file));
  return matrix ? { ...model, correlation_matrix: matrix } : model;
}

/** A verb of a model that may take long. `hooks` are the options that it has for telling of its work. */
const ofModel =
  <Result>(verb: (model: Model, options: never) => Promise<Result>, ...hooks: ('onStage' | 'onNotice')[]) =>
  async (request: Request, call: Call): Promise<{ result: Result }> => {
    const { encoding, ...options } = request.options;
    const all = {
      workers: allottedCpus(),
      ...options,
      ...(request.limitState && { limitState: call.limitState(request.limitState) }),
      ...Object.fromEntries((['signal', 'onProgress', ...hooks] as const).map((name) => [name, call[name]])),
    };
    return { result: await verb(await modelOf(request, encoding as string), strictly(all)) };
  };

async function fit({
  file,
  subject,
  numbers,
  options,
}: Pick<Request, 'file' | 'subject' | 'numbers' | 'options'>): Promise<library.FitResult> {
  if (file !== undefined) return library.fitTable(await readBytes(file, checkTableSize), strictly(options));
  if (typeof subject === 'string' || subject instanceof Uint8Array)
    return library.fitTable(subject, strictly(options));
  return library.fit((subject as number[] | undefined) ?? numbers, strictly(options));
}

const VERBS = {
  run: ofModel(session.run, 'onStage', 'onNotice'),
  sweep: ofModel(session.sweep, 'onStage'),
  calibrate: ofModel(session.calibrate, 'onNotice'),

  async sample(request: Request, call: Call): Promise<Answer> {
    const { values, g, weights, ...summary } = (await ofModel(library.sample, 'onStage')(request, call))
      .result;
    const more = Object.entries({ g, weights }).filter((entry): entry is [string, Float64Array] =>
      Boolean(entry[1]),
    );
    return {
      result: { ...summary, names: Object.keys(values), more: more.map(([name]) => name) },
      columns: [...Object.values(values), ...more.map(([, column]) => column)],
    };
  },

  async evaluate(request: Request): Promise<Answer> {
    const { encoding, ...options } = request.options;
    return { result: library.evaluate(await modelOf(request, encoding as string), strictly(options)) };
  },

  fit: async (request: Request): Promise<Answer> => ({ result: await fit(request) }),

  async distribution({ subject, numbers, options }: Request): Promise<Answer> {
    const { mean, sd, support, ...functions } = library.distribution(subject as never);
    const wanted = functions[options.function as keyof typeof functions];
    return {
      result: null,
      columns: [wanted ? numbers.map((x) => wanted(x)) : Float64Array.of(mean, sd, ...support)],
    };
  },

  async show({ subject, numbers, options, refit }: Request): Promise<Answer> {
    const result = (refit ? await fit({ ...refit, numbers }) : subject) as library.RunResult;
    if (options.format === 'brief') return { result: await briefOf(result) };
    if (options.format === 'charts') return { result: await library.charts(result) };
    return { result: await library.render(result, strictly(options)) };
  },
};

export async function answer(request: Request, call: Call): Promise<Answer> {
  if (request.folder !== undefined) process.chdir(request.folder);
  if (request.environment) process.env = request.environment;
  return VERBS[request.verb](request, call);
}
