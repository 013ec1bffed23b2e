// The analytical answers, which follow every edit.

import { type FirstLook, firstLook, type RunResult, withCompiled } from '@betaproof/analysis';
import {
  type CompiledModel,
  type Model,
  problemOf,
  readModel,
  STAMP,
  valuesAtMeans,
  withPositions,
} from '@betaproof/core';
import { expose } from 'comlink';
import { type Restatement, restated } from '../model/restate.ts';
import { type Shape, shapeOf } from '../model/shapes.ts';
import { type Attempt, attempt } from './attempt.ts';
import type { CellChange } from './scribe.worker.ts';

/** What stands beside the model's rows. */
export interface Aids {
  /** The constants and defined quantities, with the variables at their means. */
  values: Record<string, number | null>;
  /** By the variable's name. */
  shapes: Map<string, Shape>;
}

export interface Findings {
  /** Absent for a model with no limit state, or no random variable. */
  result?: RunResult;
  /** The result is from the quick methods alone, and `whole` has the rest. */
  isFirst?: boolean;
  aids?: Aids;
}

export interface Reading {
  model: Model;
  findings: Findings;
}

/** All the methods that end this soon after a key are shown together, so that β does not flicker. */
const TOGETHER_MILLISECONDS = 15;

/** The work on one text. */
interface Study {
  text: string;
  model: Model;
  compiled: CompiledModel;
  stopper: AbortController;
  started: number;
  look?: Promise<FirstLook>;
  whole?: ReturnType<FirstLook['whole']>;
}

let last: Study | undefined;
const readings = { started: 0, ended: 0 };

function studyOf(text: string): Study {
  if (last?.text === text && !last.stopper.signal.aborted) return last;
  last?.stopper.abort();
  const started = performance.now();
  const model = readModel(text);
  last = withCompiled(model, {}, (compiled) => ({
    text,
    model,
    compiled,
    started,
    stopper: new AbortController(),
  }));
  return last;
}

function lookOf(study: Study): Promise<FirstLook> {
  study.look ??= firstLook(problemOf(study.compiled), study.stopper.signal);
  return study.look;
}

async function wholeOf(study: Study): Promise<Findings> {
  study.whole ??= (await lookOf(study)).whole();
  const analysis = await study.whole;
  if (study.stopper.signal.aborted) return {};
  return { result: { ...STAMP, model: study.model, ...analysis }, isFirst: false };
}

function aidsOf({ compiled }: Study): Findings {
  const { values } = valuesAtMeans(compiled)();
  const instance = compiled.instantiate();
  const shapes = new Map(instance.declared.map((variable) => [variable.name, shapeOf(variable, instance)]));
  return { aids: { values, shapes } };
}

const hasPf = ({ model, compiled }: Study): boolean =>
  model.limit_state !== undefined && compiled.variableCount > 0;

async function findingsOf(study: Study): Promise<Findings> {
  const { model, started } = study;
  if (!hasPf(study)) return aidsOf(study);
  const { first } = await lookOf(study);
  if (!first) return wholeOf(study);
  const early = { result: { ...STAMP, model, ...first }, isFirst: true };
  const left = started + TOGETHER_MILLISECONDS - performance.now();
  if (left <= 0 || model.time || first.answer.method === 'exact') return early;
  return Promise.race([wholeOf(study), new Promise<Findings>((resolve) => setTimeout(resolve, left, early))]);
}

/** A fault that `work` finds gets its line in the text. */
const within = <T>(text: string, work: (study: Study) => Promise<T> | T): Promise<Attempt<T>> =>
  attempt(() => {
    const study = studyOf(text);
    return withPositions(study.model, () => work(study));
  });

const analyst = {
  /** The changes that give a variable another family, or state it in another way. `text` is the last sound model. */
  restate(text: string, name: string, request: Restatement): CellChange[] {
    const { declared } = text
      ? withCompiled(readModel(text), {}, (compiled) => compiled.instantiate())
      : { declared: [] };
    const variable = declared.find((one) => one.name === name);
    // The distribution of a variable with a random parameter is only that of its input.
    return restated(name, variable?.derived ? undefined : variable?.distribution.spec, request);
  },
  matrix: (content: Blob, name: string): Promise<Attempt<Model['correlation_matrix']>> =>
    attempt(async () => {
      const { checkTableSize, readMatrix } = await import('@betaproof/data');
      checkTableSize(content.size);
      return readMatrix(new Uint8Array(await content.arrayBuffer()), name);
    }),
  /** Makes a start on the text that `port` will bring, unless that could hold up or stop a reading. */
  expect(port: MessagePort): void {
    // Every reading so far must have ended, and none may start meanwhile.
    const { ended } = readings;
    port.onmessage = ({ data }) => {
      port.close();
      if (readings.started === ended) within(data, (study) => (hasPf(study) ? lookOf(study) : undefined));
    };
  },
  read(text: string): Promise<Attempt<Reading>> {
    readings.started++;
    return within(text, async (study) => ({ model: study.model, findings: await findingsOf(study) })).finally(
      () => readings.ended++,
    );
  },
  whole: (text: string): Promise<Attempt<Findings>> => within(text, wholeOf),
  aids: (text: string): Promise<Attempt<Findings>> => within(text, aidsOf),
  /** Gives up the slower methods of a text that has been changed. */
  stop: (): void => last?.stopper.abort(),
};
export type Analyst = typeof analyst;
expose(analyst);
