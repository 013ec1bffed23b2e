import { type Gate, gateOf } from '../../graph/gates.ts';
import type { Program } from '../../graph/program.ts';
import { factsOf, type Problem } from '../../model/problem.ts';
import { square } from '../../numerics/elementary.ts';
import { type Steps, Stopped } from '../../steps.ts';
import { marginsOf, setsOf } from './cut-sets.ts';
import { type Effort, effortFor, findDesignPoints } from './design-points.ts';
import { type Margin, type SetSearch, setSearch } from './pieces.ts';
import { axesOf, surfaceOf } from './surface.ts';
import type { Vector } from './vectors.ts';

/** What is known of a system's margins and of their sets. Each is sought on first use. */
export interface SystemSearch {
  gate: Gate;
  evaluations: number;
  margin(program: Program): Steps<Margin>;
  /** The searches of a part's cut sets or path sets, one after another. False if they are too many. */
  eachSet(part: Gate | Program, side: number, visit: (search: SetSearch) => void): Steps<boolean>;
  /** Looks for further pieces in the sets that hold `u`, a point of the whole space. */
  startAt(u: Vector, side: number): Steps<void>;
}

const BRIEF: Effort = { axes: 2, rays: 2, patience: 2 };
/** Starts for the search in one set: in all, at least and at most. */
const STARTS = { all: 512, fewest: 1, most: 8 };

/** Undefined where the limit state is no system. */
export function systemSearch(problem: Problem): SystemSearch | undefined {
  const { variables, limitState } = problem;
  const gate = gateOf(problem.limitState, factsOf(problem));
  if (!gate) return undefined;
  const numbers = new Map([...marginsOf(gate)].map((program, index) => [program, index]));
  // The rays over the whole surface make up for a brief search of each margin.
  const effort =
    numbers.size > Math.min(8, problem.system?.modes.length ?? 0)
      ? BRIEF
      : effortFor(numbers.size * (variables.length + limitState.nodes.length));
  const margins = new Map<Program, Margin>();
  const searches = new Map<string, { set: Margin[]; side: number; search: SetSearch }>();
  const count = (evaluations: number): void => {
    system.evaluations += evaluations;
  };

  function* margin(program: Program): Steps<Margin> {
    const known = margins.get(program);
    if (known) return known;
    yield { name: 'FORM', unit: 'mode', at: margins.size + 1, of: numbers.size };
    const axes = axesOf(problem, program).sort((a, b) => a - b);
    const surface = surfaceOf(problem, program, axes);
    const found = { program, axes, ...(yield* findDesignPoints.inSteps(surface, effort)) };
    count(surface.evaluations);
    if (found.cutShort) throw new Stopped();
    margins.set(program, found);
    return found;
  }

  const system: SystemSearch = {
    gate,
    evaluations: 0,
    margin,
    *eachSet(part, side, visit) {
      const sets = setsOf(part, side);
      if (!sets) return false;
      const members = sets.reduce((sum, programs) => sum + square(programs.length - 1), 1);
      const starts = Math.max(
        STARTS.fewest,
        Math.min(STARTS.most, Math.floor(STARTS.all / Math.sqrt(members * sets.length))),
      );
      for (const [k, programs] of sets.entries()) {
        const key = `${side} ${programs.map((program) => numbers.get(program) as number).sort((a, b) => a - b)}`;
        if (!searches.has(key)) {
          const set: Margin[] = [];
          for (const program of programs) set.push(yield* margin(program));
          if (set.length > 1) yield { name: 'FORM', unit: 'set of modes', at: k + 1, of: sets.length };
          const search = setSearch(problem, set, side, count);
          yield* search.run(starts);
          searches.set(key, { set, side, search });
        }
        visit(searches.get(key)?.search as SetSearch);
      }
      return true;
    },
    *startAt(u, side) {
      const holds = new Map<Margin, boolean>();
      for (const one of margins.values()) {
        const g = surfaceOf(problem, one.program, one.axes).value(one.axes.map((j) => 1.001 * u[j]));
        holds.set(one, g > 0 !== side > 0);
        yield;
      }
      count(margins.size);
      for (const { set, side: own, search } of searches.values())
        if (own === side && set.every((one) => holds.get(one)))
          yield* search.startAt(search.axes.map((j) => u[j]));
    },
  };
  return system;
}
