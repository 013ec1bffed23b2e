import type { Program } from '@betaproof/core';
import { type Combination, combining } from '../combine.ts';
import { lazy } from '../heap.ts';
import { mapThrough, type PlacedTable } from '../quantile-table.ts';
import { recentCache } from '../recent.ts';
import type { Step } from '../sequence.ts';
import { type Group, prepareBlend } from './blend.ts';
import { drawSources } from './draws.ts';
import { type Form, forms, type Source } from './forms.ts';
import { kernelLanes } from './lanes.ts';
import { tabulatedLaws } from './law.ts';
import { type Linked, link } from './link.ts';
import { type Hoisted, lower, OF_A_DRAW } from './lower.ts';
import type { Marginal } from './marginal.ts';
import { createSchedule, type ProblemData, type Term, written } from './schedule.ts';

/** All that compiled code depends on. Problems that differ only in numbers have the same structure. */
export interface Structure {
  variables: readonly VariableStructure[];
  limitState: Program;
  /** Samples in a block. */
  block: number;
}

export interface VariableStructure {
  form: Marginal['form'];
  parameters: number;
  /** Its z is its own standard normal u, or a combination of several. It is `free` if no other reads that u. */
  coupling: 'free' | 'own' | 'combined';
  /** Where it is drawn part by part. The parameters are then those of its parts. */
  groups?: readonly Group[];
}

/**
 * Column j of the sources belongs to variable j. In `direct` space, each has the draws that suit it best,
 * and the further draws of blends come after them all.
 */
export type Space = 'direct' | 'normal';

/** Compiled code that maps a block of draws to g and, if asked, to the variables after it. */
export interface Plan extends Linked {
  sources: readonly Source[];
  /** Fill the source columns of a whole block, or of a part of one. */
  draws(isWhole: boolean): Step[];
  /** The shared values: the variables' parameters in order, then literals and hoisted values. */
  literals: readonly number[];
  hoisted: Hoisted;
}

function compile({ variables, limitState, block }: Structure, space: Space, withVariables: boolean): Plan {
  const schedule = createSchedule();
  const lanes = kernelLanes(schedule);
  const sources = variables.map((): Source => 'normal');
  const firstSlots: number[] = [];
  let tables = variables.length + tabulatedLaws(limitState).length;

  /** A step that needs the running problem's own data. */
  function withData(reads: Term[], step: (data: ProblemData, out: number, z: number) => Step): Term {
    const result = written();
    schedule.call({
      reads,
      writes: [result],
      bind(addressOf, data) {
        const [out, z] = [result, ...reads].map(addressOf);
        return step(data, out, z);
      },
    });
    return result;
  }

  const inputs = variables.map(({ form, parameters: count, coupling, groups }, j): (() => Term) => {
    const { direct, fromNormal }: Form = forms[form];
    const parameters = Array.from({ length: count }, () => schedule.shared());
    const draw: Term = { kind: 'source', column: j };
    firstSlots.push(parameters[0].slot);
    if (groups) {
      let taken = 0;
      const column = (source: Source): Term => {
        const index = taken++ ? sources.length : j;
        sources[index] = source;
        return { kind: 'source', column: index };
      };
      return lazy(prepareBlend(schedule, lanes, groups, parameters, { column, table: () => tables++ }));
    }
    if (direct && space === 'direct' && coupling === 'free') {
      sources[j] = direct.source;
      return lazy(() => direct.from(lanes, draw, parameters));
    }
    const normal = (): Term =>
      coupling === 'combined'
        ? withData([], ({ rows }, out) => combining(rows[j] as Combination, out))
        : draw;
    const lookUp = (z: Term): Term =>
      withData([z], ({ tables }, out, at) => mapThrough(tables[j] as PlacedTable, out, at));
    return lazy(() => fromNormal(lanes, normal(), parameters, lookUp));
  });

  const { result, hoisted } = lower(schedule, lanes, limitState, inputs);
  const outputs = [result, ...(withVariables ? inputs.map((input) => input()) : [])];
  const linked = link(schedule, outputs, block, sources.length);
  const parameters = firstSlots.map((slot) => linked.shared + 8 * slot);
  const draws = (isWhole: boolean): Step[] => drawSources(sources, parameters, block, isWhole);
  return { ...linked, sources, draws, literals: schedule.literals, hoisted };
}

const programKeys = new WeakMap<Program, string>();

function programKey(program: Program): string {
  let key = programKeys.get(program);
  if (key === undefined) {
    const parts = program.nodes.map((node) => {
      if (node.op === 'number') return Object.is(node.value, -0) ? '-0' : node.value;
      if (node.op === 'input') return `#${node.index}`;
      if (node.op === 'law') return `law(${node.args}:${JSON.stringify(node.law)})`;
      if ('note' in node && node.note === OF_A_DRAW) return `logOfDraw(${node.args})`;
      return `${node.op}(${node.args}${node.op === 'root' ? `:${programKey(node.body)}` : ''})`;
    });
    key = parts.join(' ');
    programKeys.set(program, key);
  }
  return key;
}

export type Plans = (space: Space, withVariables: boolean) => Plan;

const compiled = recentCache<Plans>(128);

/** The plans of a structure. Each is compiled when it is first asked for, and shared from then on. */
export function plansFor(structure: Structure): Plans {
  const variables = structure.variables.map(
    ({ form, coupling, groups }) => `${form} ${coupling} ${groups ? JSON.stringify(groups) : ''}`,
  );
  return compiled(`${structure.block};${variables};${programKey(structure.limitState)}`, () => {
    const made = { direct: [] as Plan[], normal: [] as Plan[] };
    return (space, withVariables) =>
      (made[space][Number(withVariables)] ??= compile(structure, space, withVariables));
  });
}
