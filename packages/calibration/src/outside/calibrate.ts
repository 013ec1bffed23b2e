// A study of an outside limit state. It is solved on a surrogate, which learns at its designs until they hold.
import { applyParameters, withCompiled } from '@betaproof/analysis';
import { fileOf, type Model, refuse, type Vector, validateModel, withPositions } from '@betaproof/core';
import { paceFor } from '@betaproof/sampler';
import {
  createStandIn,
  type Likeness,
  OUTSIDE_BUDGET,
  type OutsideOptions,
  type OutsideRun,
  outsideOf,
} from '@betaproof/solvers';
import { type CalibrationResult, calibrateStudy, checkStudyPeriod, studyOf } from '../calibrate.ts';
import { pauseFor, type StudyOptions, samplingSettings } from '../options.ts';
import type { Calibration } from '../result/result.ts';
import { solveStudy } from '../solve.ts';
import type { Study } from '../study/study.ts';
import { designPointOf, firstDesigns, placed, type Reported, reportedDesigns, spreadOf } from './designs.ts';
import { MOST_POINTS, type Target, TOLERANCE, type Trial, trialsOf } from './trials.ts';
import { type Anchor, withVerdict } from './verdict.ts';

type Options = StudyOptions & OutsideOptions;

const MOST_ROUNDS = 40;
/** Each costs a call for every design. */
const MOST_PASSES = 4;
/** The designs that a round looks at, and those of them that it calls at. */
const SAMPLE = { seen: 60, called: 8 };
const ANCHORS = 2;

/** The study of a model with `formula` for its limit state. Faults keep their lines in the model's file. */
const studyWith = (model: Model, formula: string, options: Options): Promise<Study> =>
  withPositions(model, async () => ({
    ...(await studyOf({ ...model, limit_state: formula }, options)),
    tolerance: 1e-4,
  }));

async function learnStudy(
  model: Model,
  outside: OutsideRun,
  options: Options,
): Promise<{ study: Study; result: CalibrationResult }> {
  const { signal, onProgress, maxSamples: budget = OUTSIDE_BUDGET } = options;
  const { seed } = samplingSettings({ ...options, samples: undefined });
  const variables = outside.problem.variables.map(({ name }) => name);
  const stated = applyParameters(validateModel(model), options.set).model;
  const parameter = stated.calibration?.solve_for ?? '';
  // Any formula with the design parameter shows the situations and the designs by the model's factors.
  const blank = await studyWith(model, `${variables[0]} + ${parameter || 0}`, options);
  checkStudyPeriod(blank, options.period);
  const first = await firstDesigns(blank);

  const constants = [parameter, ...blank.axes.flatMap((axis) => [...axis.constants])];
  const problems = spreadOf(first, SAMPLE.seen).flatMap((design) => placed(blank, design)?.problem ?? []);
  const positive = variables.filter((_, j) =>
    problems.every(({ variables: { [j]: own } }) => !own.derived && own.distribution.support[0] >= 0),
  );
  const standIn = createStandIn([...variables, ...constants], [...positive, parameter], parameter);
  const trials = trialsOf(outside, standIn, parameter, { budget, seed, signal });
  const count = Math.min(MOST_POINTS / 2, 2 * (variables.length + constants.length) + 10);
  await trials.explore(blank, spreadOf(first, count), count, blank.equations.length ? 0.2 : 0.5);

  function targetsOf(study: Study, designs: readonly Reported[]): { targets: Target[]; lost: Reported[] } {
    const [targets, lost]: [Target[], Reported[]] = [[], []];
    for (const design of designs) {
      const site = trials.isWithinReach(design.solved) ? placed(study, design) : undefined;
      const point = site && designPointOf(study, site);
      if (site && point) targets.push({ site, point });
      else lost.push(design);
    }
    return { targets, lost };
  }
  const besides = (targets: readonly Target[], wanted: number): Target[] =>
    Array.from(
      { length: targets.length && wanted },
      (_, k) => spreadOf(targets, wanted)[k % Math.min(wanted, targets.length)],
    );

  /** Calls where the stand-in is least sure. True if it was right there, and so is ready for the full test. */
  async function sample(study: Study, result: Calibration, likeness: Likeness): Promise<boolean> {
    const { targets, lost } = targetsOf(study, spreadOf(reportedDesigns(study, result, first), SAMPLE.seen));
    const perRow = first.length / result.rows.length;
    const unsolved = result.rows.flatMap(({ beta, solved }, row) =>
      beta === null ? [{ ...first[row * perRow], ...(solved !== null && { solved }) }] : [],
    );
    const doubts = new Map(
      targets.map((one) => [one, likeness.doubtAt(one.site.pointAt(one.point.u)) / (one.point.slope ?? 1)]),
    );
    const chosen = targets
      .toSorted((a, b) => (doubts.get(b) ?? 0) - (doubts.get(a) ?? 0))
      .slice(0, SAMPLE.called);
    const tried = await trials.test(likeness, chosen, besides(chosen, Math.max(4, variables.length)));
    const open = [...lost, ...unsolved];
    // A situation that has no β after so many tries has none with the true g either.
    const explores = open.length > 0 && explorations++ < MOST_ROUNDS / 4;
    if (!explores && tried.every(({ holds }) => holds)) return true;
    trials.teach(tried);
    if (explores)
      await trials.explore(study, spreadOf(open, SAMPLE.called), SAMPLE.called, 0.2 * explorations);
    return false;
  }

  /** FORM on the true g at a few designs finds any mode that the stand-in has never met. Gives those that it lacks. */
  async function missedAnchors(study: Study, result: Calibration): Promise<Anchor[]> {
    if (!anchors.length) {
      const rows = reportedDesigns(study, result, first).filter(
        ({ row, solved }) => row !== undefined && trials.isWithinReach(solved),
      );
      for (const design of spreadOf(rows, ANCHORS)) {
        const site = placed(study, design);
        const found = site && (await trials.form(site));
        anchors.push({ design, ...found });
        hints.push(...(found?.us ?? []));
      }
    }
    return anchors.filter(({ design, beta }) => {
      const own = targetsOf(study, [design]).targets[0]?.point.beta;
      return beta !== undefined && !(Math.abs(own - beta) <= 3 * TOLERANCE);
    });
  }

  const hints: Vector[] = [];
  const anchors: Anchor[] = [];
  let [explorations, passes] = [0, 0];
  for (let round = 1; ; round++) {
    onProgress?.({ stage: 'Calling the solver', done: trials.spent(), total: budget });
    const likeness = await paceFor({})(standIn.likeness());
    signal?.throwIfAborted();
    if (!likeness) {
      const reason = `g has a value at too few of the first ${trials.spent()} points to fit a surrogate to.`;
      refuse(
        [],
        reason,
        `Give "${parameter}" a value near the designs, and see that --max-samples allows more calls.`,
      );
    }
    // A young surrogate has design points wherever it has no data, and a search for them all is slow.
    const study = { ...(await studyWith(model, likeness.formula, options)), hints };
    const rough = await withPositions(model, () => solveStudy(study, pauseFor(options)));
    const needed = reportedDesigns(study, rough, first).length + 2 * variables.length + 2 * SAMPLE.called;
    const isLast =
      round === MOST_ROUNDS ||
      standIn.size >= MOST_POINTS ||
      trials.left() < Math.min(needed, budget / 2) + SAMPLE.called;
    if (!isLast && !(await sample(study, rough, likeness))) continue;

    const missed = await missedAnchors(study, rough);
    if (missed.length && !isLast) {
      for (const { design, us = [] } of missed) {
        const site = placed(study, design);
        for (const u of us) if (site) await trials.study(site, u);
      }
      continue;
    }

    // Its own budget is of calls, and the simulations of a formula keep theirs.
    const own = { ...options, maxSamples: undefined };
    const final = await studyWith(model, likeness.formula, options);
    const result = await calibrateStudy({ ...model, limit_state: likeness.formula }, final, own);
    const designs = reportedDesigns(final, result, first);
    const { targets } = targetsOf(final, designs);
    const tried: Trial[] = signal?.aborted
      ? []
      : await trials.test(
          likeness,
          targets,
          besides(targets, Math.min(2 * variables.length, trials.left() >> 2)),
        );
    const wrong = tried.filter(({ holds }) => !holds);
    if (!wrong.length || isLast || ++passes === MOST_PASSES || trials.left() < needed) {
      const facts = {
        designs,
        tried,
        missed,
        anchors,
        evaluations: trials.spent(),
        points: standIn.size,
      };
      const judged = withVerdict(result, facts);
      return {
        study: final,
        result: { ...judged, model: stated, warnings: [...judged.warnings, ...outside.warnings()] },
      };
    }
    trials.teach(spreadOf(wrong, 3 * SAMPLE.called));
  }
}

/** Solves the study of a model whose g is a program or `limitState`. The study is that of the last surrogate. */
export function calibrateOutside(
  model: Model,
  options: Options,
): Promise<{ study: Study; result: CalibrationResult }> {
  return withCompiled(model, options, (compiled) => {
    const outside = outsideOf(compiled, options, fileOf(model)) as OutsideRun;
    return learnStudy(model, outside, options).finally(outside.close);
  });
}
