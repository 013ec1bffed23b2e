import {
  ANALYTICAL_METHODS,
  isResult,
  type MethodName,
  noAnswer,
  type Outcome,
  type Problem,
  TIME_METHODS,
} from '@betaproof/core';
import { createContext, createPool, timed } from '@betaproof/sampler';
import { type Analysis, conclude } from './conclude.ts';
import { settingsOf } from './options.ts';
import { subjectOf } from './subject.ts';
import { concludeOverTime } from './time/analyse.ts';
import { methodsOverTime, turkstra } from './time/shortcuts.ts';

const QUICK: readonly MethodName[] = ['exact', 'form'];

export interface FirstLook {
  /** From the quick methods alone, if one of them has a number. */
  first?: Analysis;
  /** Runs the other analytical methods too. */
  whole(): Promise<Analysis>;
}

/** The analytical answers in two steps, for a page that shows β as the user types. It starts no worker. */
export async function firstLook(problem: Problem, signal?: AbortSignal): Promise<FirstLook> {
  const settings = settingsOf({});
  const subject = await subjectOf(createContext(problem, settings, { pool: createPool(), signal }), settings);
  const { context } = subject;
  const overTime = problem.time && methodsOverTime(context, settings);
  const methods = overTime
    ? TIME_METHODS.map((name) => ({ name, run: overTime[name] }))
    : ANALYTICAL_METHODS.map((name) => ({ name, run: subject.analytical[name] }));

  const found = new Map<MethodName, Outcome>();
  async function outcomesOf(chosen: typeof methods): Promise<Outcome[]> {
    for (const { name, run } of chosen)
      if (!found.has(name) && !signal?.aborted) found.set(name, await timed(name, run));
    return methods.flatMap(({ name }) => found.get(name) ?? []);
  }
  function concluded(outcomes: Outcome[]): Analysis | Promise<Analysis> {
    if (!overTime) return conclude(subject, outcomes);
    const none = outcomes.some(isResult) ? [] : [noAnswer('integration', 'It does not apply.')];
    return concludeOverTime(context, [...outcomes, ...none]);
  }

  const quick = overTime
    ? [await timed('turkstra', () => turkstra(context))]
    : await outcomesOf(methods.filter(({ name }) => QUICK.includes(name)) as typeof methods);
  const hasNumber = quick.filter(isResult).some(({ pf }) => pf !== null);
  return {
    first: hasNumber ? await concluded(quick) : undefined,
    whole: async () => concluded(await outcomesOf(methods)),
  };
}
