import { quickFromNormal } from '../../distributions/quick-quantile.ts';
import { evaluator } from '../../graph/evaluate.ts';
import { inputsOf, type Program } from '../../graph/program.ts';
import { trendsOf } from '../../graph/signs.ts';
import { type Correlation, factsOf, type Problem } from '../../model/problem.ts';
import type { ByName } from '../result.ts';
import { scatteredDirection } from './scatter.ts';
import { moved, safeNorm, scaled, type Vector, zeros } from './vectors.ts';

/** A limit state as a function of independent standard normal variables u. */
export interface Surface {
  readonly dimension: number;
  /** The coordinates that g can depend on. */
  readonly active: readonly number[];
  /** How closely a design point can be found, in standard deviations. */
  readonly tolerance: number;
  /** g is not the problem's own program, and its gradients are finite differences. */
  readonly outside?: boolean;
  /** For each active coordinate, the sign of g's slope where the formula proves it, and else 0. */
  trends?(): readonly number[] | undefined;
  evaluations: number;
  value(u: Vector): number;
  tangent(u: Vector): Tangent;
}

interface Tangent {
  g: number;
  /** A new array, which the caller may change. */
  gradient: number[];
}

type Space = Pick<Problem, 'variables' | 'correlation'>;

export type Frame = Space & Pick<Problem, 'constants'>;

/** z = L·u. */
export function correlated(correlation: Correlation | undefined, u: Vector): Vector {
  if (!correlation) return u;
  return correlation.factor.map(({ columns, values }) =>
    columns.reduce((z, j, k) => z + values[k] * u[j], 0),
  );
}

/** The variables' inputs at a point of standard normal space. */
export function toPhysical({ variables, correlation }: Space, u: Vector): number[] {
  const z = correlated(correlation, u);
  return variables.map(({ distribution }, i) => distribution.fromNormal(z[i]));
}

/** The variables' own values, from their inputs. The two differ only for a variable that is `derived`. */
export function ownValues({ variables, constants }: Frame, x: Vector): Vector {
  if (!variables.some(({ derived }) => derived)) return x;
  const inputs = [...x, ...constants];
  return variables.map(({ derived }, i) => (derived ? evaluator(derived.value).value(inputs) : x[i]));
}

export const byName = ({ variables }: Space, values: Vector): ByName =>
  Object.fromEntries(variables.map(({ name }, i) => [name, values[i] + 0]));

/** A gradient by u as one by z = L·u. A variable that the earlier ones determine gets none of it. */
export function gradientByZ({ correlation }: Space, gradient: Vector): Vector {
  if (!correlation) return gradient;
  const rest = [...gradient];
  for (let i = rest.length - 1; i >= 0; i--) {
    const { columns, values } = correlation.factor[i];
    rest[i] = columns.at(-1) === i ? rest[i] / values[values.length - 1] : 0;
    for (const [k, j] of columns.entries()) if (j < i) rest[j] -= values[k] * rest[i];
  }
  return rest;
}

/**
 * α for each variable, from the surface's unit normal in u. With correlation this is the normal in z,
 * since u would credit shared scatter to whichever variable happens to come first.
 */
export function importanceVector(space: Space, normal: Vector): Vector {
  const byZ = gradientByZ(space, normal);
  const length = safeNorm(byZ);
  return byZ.map((x) => x / length);
}

// A calibration makes thousands of surfaces from one program.
const inputLists = new WeakMap<Program, number[]>();

/** The variables that a program reads. */
function usedBy({ variables }: Space, program: Program): number[] {
  if (!inputLists.has(program)) inputLists.set(program, inputsOf(program));
  return (inputLists.get(program) as number[]).filter(
    (input) => input < variables.length && variables[input].distribution.spec.dist !== 'deterministic',
  );
}

/** The coordinates of standard normal space that a program depends on. */
export function axesOf(space: Space, program: Program): number[] {
  const { correlation } = space;
  const used = usedBy(space, program);
  if (!correlation) return used;
  const axes = new Set<number>();
  for (const i of used) for (const j of correlation.factor[i].columns) axes.add(j);
  return [...axes];
}

const MANY_VARIABLES = 256;

/** The inputs of a problem's programs and their slopes. The surfaces of its modes share them. */
const scratches = new WeakMap<Frame, [Float64Array, Float64Array]>();

function scratchOf({ variables, constants }: Frame): [Float64Array, Float64Array] {
  const inputs = new Float64Array(variables.length + constants.length);
  inputs.set(constants, variables.length);
  // A branch may hold some variables at one value.
  for (let i = 0; i < variables.length; i++) {
    const { spec } = variables[i].distribution;
    if (spec.dist === 'deterministic') inputs[i] = spec.value;
  }
  return [inputs, new Float64Array(inputs.length)];
}

/**
 * The surface of a problem's limit state, or of another program over the same inputs, with exact gradients.
 * Given `axes`, its points have only those coordinates, so that a small mode of a large system costs little.
 */
export function surfaceOf(
  problem: Frame & { limitState?: Program },
  program = problem.limitState as Program,
  axes?: readonly number[],
): Surface {
  const { variables, correlation } = problem;
  const dimension = axes?.length ?? variables.length;
  const used = usedBy(problem, program);
  const position = axes && new Map(axes.map((axis, k) => [axis, k]));
  const local = (list: readonly number[]): readonly number[] =>
    position ? list.map((axis) => position.get(axis) as number) : list;
  const active = local(correlation ? axesOf(problem, program) : used);
  // For each variable that is used, the coordinates that make up its z.
  const columns = correlation && used.map((i) => local(correlation.factor[i].columns));

  const { value, gradient } = evaluator(program);
  if (axes && !scratches.has(problem)) scratches.set(problem, scratchOf(problem));
  const [inputs, slopes] = (axes && scratches.get(problem)) ?? scratchOf(problem);
  const z = used.map(() => Number.NaN);
  const x = z.slice();
  const quick =
    used.length > MANY_VARIABLES ? used.map((i) => quickFromNormal(variables[i].distribution)) : undefined;

  function moveTo(u: Vector): void {
    surface.evaluations++;
    for (let k = 0; k < used.length; k++) {
      let next = 0;
      if (columns) {
        const { values } = correlation.factor[used[k]];
        for (let m = 0; m < values.length; m++) next += values[m] * u[columns[k][m]];
      } else next = u[active[k]];
      // In a large system most coordinates stay at 0.
      if (next !== z[k]) x[k] = (quick?.[k] ?? variables[used[k]].distribution.fromNormal)(next);
      z[k] = next;
      inputs[used[k]] = x[k];
    }
  }

  function valueAt(u: Vector): number {
    moveTo(u);
    return value(inputs);
  }

  function tangentAt(u: Vector): Tangent {
    moveTo(u);
    const g = gradient(inputs, slopes);
    const byU = zeros(dimension);
    for (let k = 0; k < used.length; k++) {
      const i = used[k];
      const byZ = slopes[i] && slopes[i] * variables[i].distribution.slope(z[k], x[k]);
      if (!columns) byU[active[k]] = byZ;
      else if (byZ !== 0) {
        const { values } = correlation.factor[i];
        for (let m = 0; m < values.length; m++) byU[columns[k][m]] += values[m] * byZ;
      }
    }
    return { g, gradient: byU };
  }

  function trends(): number[] | undefined {
    const found = correlation ? undefined : trendsOf(program, factsOf(problem));
    return found && used.map((i) => found.get(i) ?? 0);
  }

  const surface = bridging({
    trends,
    dimension,
    active,
    tolerance: 1e-7,
    evaluations: 0,
    value: valueAt,
    tangent: tangentAt,
  });
  return surface;
}

/** In standard deviations: far enough for 0/0 to keep its digits, and its square is below any tolerance. */
const BRIDGE = 1e-4;

/** A point beside `u`, on either `side`, that lies on no axis or diagonal with it. */
export const beside = (surface: Pick<Surface, 'dimension' | 'active'>, u: Vector, side: number): Vector =>
  moved(u, scatteredDirection(surface, -2), side * BRIDGE * Math.sqrt(surface.active.length));

/**
 * Lets a surface pass over points and lines where g has no value, as sin(b)/b has none at b = 0. They have no
 * probability, but the origin and the axes lie on them. There g is the mean of its values on both sides.
 */
export function bridging(surface: Surface): Surface {
  const { value, tangent } = surface;
  surface.value = (u) => {
    const g = value(u);
    if (!Number.isNaN(g)) return g;
    const first = value(beside(surface, u, 1));
    return Number.isNaN(first) ? g : (first + value(beside(surface, u, -1))) / 2;
  };
  surface.tangent = (u) => {
    const here = tangent(u);
    if (!Number.isNaN(here.g) || Number.isNaN(value(beside(surface, u, 1)))) return here;
    const [a, b] = [1, -1].map((side) => tangent(beside(surface, u, side)));
    return { g: (a.g + b.g) / 2, gradient: scaled(moved(a.gradient, b.gradient, 1), 0.5) };
  };
  return surface;
}
