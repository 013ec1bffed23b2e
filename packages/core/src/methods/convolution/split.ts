// Modes that share no variable fail independently. Those that share one do so at each value of it.
import { inputsOf, type Program } from '../../graph/program.ts';
import type { Problem } from '../../model/problem.ts';
import { evenPoints, integrate } from '../../numerics/integrate.ts';
import { normalMass, normalPdf } from '../../numerics/special.ts';
import type { Steps } from '../../steps.ts';
import { specialise } from '../exact/specialise.ts';
import { exact } from '../exact.ts';
import { modesOf } from '../modes/find.ts';
import { type Modes, marginsIn, reckon } from '../modes/modes.ts';
import { isResult } from '../result.ts';
import { axisOf, WHOLE_AXIS } from './axis.ts';
import { directionOf, enclose } from './enclose.ts';
import { reordered } from './pair.ts';
import { type Estimate, planeProbability, type Side } from './plane.ts';
import type { Range } from './range.ts';

/** An integral that can be had, for either side of g = 0. A text says why there is none after all. */
export interface Integrand {
  basis: string;
  probability(side: Side): Steps<Estimate | string>;
}

const MOST_MODES = 1000;
/** Evaluations of margins: about half a second. */
const BUDGET = 1.5e6;
const TOLERANCE = 1e-9;
const TOO_DEAR = 'its modes would take too long to integrate';

/** A margin with its constants folded in. Margins with one `key` have one probability. */
interface Piece {
  program: Program;
  own: number[];
  key: string;
}

/** The probability of one side, given that of each margin's failure. */
const chanceOf = (modes: Modes, side: Side, failing: (margin: Program) => number): number => {
  const way = { margin: failing, decide: (p: number, a: number, b: number) => p * a + (1 - p) * b };
  const pf = reckon(modes, { ...way, safe: 0, failed: 1 });
  return side === 'failed' ? pf : 1 - pf;
};

/** What is lost in taking a probability from 1. */
const roundingOf = (side: Side): number => (side === 'safe' ? 1e-15 : 0);

/** Bounds on a margin and its slopes, wherever its one or two variables are. */
function everywhere(
  { variables }: Problem,
  program: Program,
  order: readonly number[],
): ReturnType<typeof enclose> {
  const ranges = order.map((i): Range => {
    const { fromNormal } = variables[i].distribution;
    return [fromNormal(WHOLE_AXIS[0]), fromNormal(WHOLE_AXIS[1])];
  });
  return enclose(reordered(program, order), ranges);
}

function independent(
  problem: Problem,
  modes: Modes,
  pieces: ReadonlyMap<Program, Piece>,
  integrandOf: (program: Program) => Integrand | undefined,
): Integrand['probability'] {
  const found = new Map<string, Estimate>();
  const keys = new Set([...pieces.values()].map(({ key }) => key));
  return function* (side) {
    let evaluations = 0;
    for (const [margin, { program, own, key }] of pieces) {
      if (found.has(key)) continue;
      const closed = exact({ ...problem, limitState: margin });
      // A NaN fails the whole system, and not just its mode.
      const isNumber = (): boolean => own.length > 2 || !everywhere(problem, program, own).invalid;
      const integrand = !isResult(closed) && isNumber() && integrandOf(program);
      const estimate = isResult(closed)
        ? { value: closed.pf ?? 0, error: 0, evaluations: 0 }
        : integrand && (yield* integrand.probability('failed'));
      if (!estimate || typeof estimate === 'string' || estimate.invalid)
        return 'one of its modes cannot be integrated';
      found.set(key, estimate);
      evaluations += estimate.evaluations;
      if (evaluations * keys.size > BUDGET * (found.size + 2)) return TOO_DEAR;
      yield;
    }
    const [value, moved] = [0, 1].map((errors) =>
      chanceOf(modes, side, (margin) => {
        const { value: p, error } = found.get(pieces.get(margin)?.key as string) as Estimate;
        return Math.min(1, p + errors * error);
      }),
    );
    return { value, error: Math.abs(moved - value) + roundingOf(side), evaluations };
  };
}

/** Undefined unless each margin has at most one variable of its own, and all move one way with the shared one. */
function givenShared(
  problem: Problem,
  modes: Modes,
  pieces: ReadonlyMap<Program, Piece>,
  shared: number,
): Integrand['probability'] | undefined {
  const kinds = [...new Map([...pieces.values()].map((piece) => [piece.key, piece])).values()];
  if (kinds.some(({ own }) => own.length > 1)) return undefined;
  const bounds = kinds.map(({ program, own }) => everywhere(problem, program, [...own, shared]));
  const slopes = bounds.map(({ slopes: [first, second] }, k) => (kinds[k].own.length ? second : first));
  // The chance of failure is then monotone in that variable, so it can hide no spike.
  const isOneWay = slopes.every((slope) => directionOf(slope) > 0) || slopes.every(([, upper]) => upper <= 0);
  if (!isOneWay || bounds.some(({ invalid }) => invalid)) return undefined;
  const { variables } = problem;
  const outer = axisOf(variables[shared].distribution);
  const lines = kinds.map(({ program, own: [inner = -1], key }) => ({
    key,
    g: reordered(program, [inner, shared]),
    axes: [axisOf(variables[inner < 0 ? shared : inner].distribution)],
  }));

  return function* (side) {
    let [evaluations, doubt] = [0, 0];
    function given(z: number): number {
      const held = outer.at(z);
      const chances = new Map<string, number>();
      for (const { key, g, axes } of lines) {
        const estimate = planeProbability(g, axes, 'failed', held);
        chances.set(key, estimate.value);
        evaluations += estimate.evaluations;
        if (estimate.error) doubt = Math.max(doubt, estimate.error / estimate.value);
      }
      return chanceOf(modes, side, (margin) => chances.get(pieces.get(margin)?.key as string) as number);
    }
    const points = evenPoints(...WHOLE_AXIS, 38);
    const heights: number[] = [];
    for (const z of points) {
      heights.push(given(z));
      if (evaluations > BUDGET) return TOO_DEAR;
      yield;
    }
    const strips = points.slice(1).map((to, i) => {
      const mass = normalMass(points[i], to);
      const [least, most] = [heights[i], heights[i + 1]].sort((a, b) => a - b);
      return { ends: [points[i], to], floor: mass * least, open: mass * (most - least) };
    });
    const total = { value: 0, error: roundingOf(side) };
    let rest = strips.reduce((sum, { floor }) => sum + floor, 0);
    for (const { ends, floor, open } of strips.sort((a, b) => b.open - a.open)) {
      const absolute = TOLERANCE * (total.value + rest);
      const { value, error } =
        open <= absolute || evaluations > BUDGET
          ? { value: floor + open / 2, error: open / 2 }
          : integrate((z) => normalPdf(z) * given(z), ends, {
              relative: TOLERANCE,
              absolute,
              closed: true,
              maxSplits: 40,
            });
      total.value += value;
      total.error += error;
      rest = Math.max(0, rest - floor);
      yield;
    }
    return { value: total.value, error: total.error + doubt * pieces.size * total.value, evaluations };
  };
}

/** For a system or a count of independent variables. `integrandOf` takes a margin that has no closed form. */
export function splitIntoModes(
  problem: Problem,
  integrandOf: (program: Program) => Integrand | undefined,
): Integrand | undefined {
  const modes = modesOf(problem);
  const margins = modes ? marginsIn(modes) : [];
  // A margin that stands in two places is not independent of itself.
  if (!modes || margins.length > MOST_MODES || new Set(margins).size < margins.length) return undefined;
  const programs = margins.map((margin) => specialise(problem, margin));
  const [seen, shared] = [new Set<number>(), new Set<number>()];
  for (const input of programs.flatMap(inputsOf)) (seen.has(input) ? shared : seen).add(input);
  if (shared.size > 1) return undefined;

  const pieces = new Map(
    programs.map((program, i): [Program, Piece] => {
      const own = inputsOf(program).filter((input) => !shared.has(input));
      const { nodes } = reordered(program, [...shared, ...own]);
      const specs = own.map((input) => problem.variables[input].distribution.spec);
      const key = JSON.stringify([specs, nodes.map((node) => ('value' in node ? `${node.value}` : node))]);
      return [margins[i], { program, own, key }];
    }),
  );
  const [common] = shared;
  if (common === undefined)
    return {
      basis: `${margins.length} independent modes`,
      probability: independent(problem, modes, pieces, integrandOf),
    };
  const probability = givenShared(problem, modes, pieces, common);
  return (
    probability && {
      basis: `${margins.length} modes that share only ${problem.variables[common].name}`,
      probability,
    }
  );
}
