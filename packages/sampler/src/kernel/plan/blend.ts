// Crude Monte Carlo needs no quantile of a variable with atoms or parts. A uniform number picks a part,
// and that is drawn in its own cheapest way.

import { type DistributionSpec, isBlend, makeDistribution, type Part } from '@betaproof/core';
import { gatherPair, laneOffsets, ROUNDER } from '../code/idioms.ts';
import { mapColumns } from '../columns.ts';
import { aliasTable } from '../random/alias.ts';
import { routine } from '../routine.ts';
import { calling } from '../sequence.ts';
import { type Form, forms, type Source } from './forms.ts';
import type { KernelLanes } from './lanes.ts';
import { scheduleTable } from './law.ts';
import { kernelMarginal, type Marginal } from './marginal.ts';
import { type Schedule, type Term, written } from './schedule.ts';

/** Parts that differ only in their parameters. Those are picked first, so the form is worked out once. */
export interface Group {
  form: Marginal['form'] | 'atom' | 'alias';
  parts: number;
  /** Of each part: the uniform number at which its share starts, and then those of its form. */
  parameters: number;
}

export interface Blend {
  groups: readonly Group[];
  parameters: readonly number[];
  /** One for each group of the form `tabulated`. */
  tables: readonly DistributionSpec[];
}

interface Choice extends Omit<Marginal, 'form'> {
  form: Group['form'];
  probability: number;
}

/** With more atoms than this, an alias table is quicker than a comparison for each. */
const MOST_COMPARED = 4;
/** Far below the step of a uniform draw. */
const NEGLIGIBLE = 1e-24;

/** Its parameters are its size, then for each place the bound of the first value and the two values. */
function aliasOf(atoms: readonly Choice[]): Choice {
  // Sizes are few, so that a sweep of a count's rate shares its code.
  let size = 8;
  while (size < atoms.length) size *= 2;
  const table = aliasTable(Array.from({ length: size }, (_, i) => atoms[i]?.probability ?? 0));
  const valueAt = (i: number): number => (atoms[i] ?? atoms[0]).parameters[0];
  const places = Array.from({ length: size }, (_, i) => [
    i + table[2 * i],
    0,
    valueAt(i),
    valueAt(table[2 * i + 1]),
  ]);
  const probability = atoms.reduce((sum, atom) => sum + atom.probability, 0);
  return { form: 'alias', probability, parameters: [size, ...places.flat()] };
}

const choiceOf = ({ probability, spec }: Part): Choice => ({
  probability,
  ...(spec.dist === 'deterministic' ? { form: 'atom', parameters: [spec.value] } : kernelMarginal(spec)),
});

/** Undefined for a distribution that is all of one piece. */
export function blendOf(spec: DistributionSpec): Blend | undefined {
  const parts = isBlend(spec) ? makeDistribution(spec).parts : undefined;
  if (!parts) return undefined;
  let choices = parts.filter(({ probability }) => probability > NEGLIGIBLE).map(choiceOf);
  const atoms = choices.filter(({ form }) => form === 'atom');
  if (atoms.length > MOST_COMPARED)
    choices = [aliasOf(atoms), ...choices.filter(({ form }) => form !== 'atom')];

  const byForm = new Map<string, Choice[]>();
  for (const choice of choices) {
    const key = JSON.stringify([choice.form, choice.table]);
    byForm.set(key, [...(byForm.get(key) ?? []), choice]);
  }
  const kinds = [...byForm.values()];
  let passed = 0;
  return {
    groups: kinds.map((kind) => ({
      form: kind[0].form,
      parts: kind.length,
      parameters: 1 + kind[0].parameters.length,
    })),
    parameters: kinds.flat().flatMap(({ probability, parameters }) => {
      const start = passed;
      passed += probability;
      return [start, ...parameters];
    }),
    tables: kinds.flatMap(([{ form, table }]) => (form === 'tabulated' && table ? [table] : [])),
  };
}

const pickAtoms = routine(
  'pickAtoms',
  (c, bytes, out, uniform, table): undefined => {
    const size = c.loadSplat(table);
    mapColumns(c, bytes, out, false, (load) => {
      const scaled = c.mul(load(uniform), size);
      const place = c.int.add(laneOffsets(c, c.add(c.floor(scaled), ROUNDER), 5), table);
      return c.select(c.lt(scaled, c.gather(place, 8)), ...gatherPair(c, place, 24));
    });
  },
  { width: 2 },
);

function scheduleAlias(schedule: Schedule, uniform: Term, table: Term): Term {
  const result = written();
  schedule.call({
    reads: [uniform],
    writes: [result],
    bind(addressOf) {
      const [out, at, start] = [result, uniform, table].map(addressOf);
      return calling(pickAtoms, out, at, start);
    },
  });
  return result;
}

/** What a plan lends to a blend: a further column of draws, and the index of its next table. */
export interface Supplies {
  column(source: Source): Term;
  table(): number;
}

/** Takes its draws and tables at once, and gives the function that schedules the variable. */
export function prepareBlend(
  schedule: Schedule,
  k: KernelLanes,
  groups: readonly Group[],
  parameters: readonly Term[],
  supplies: Supplies,
): () => Term {
  const picker = groups.length > 1 || groups[0].parts > 1 ? supplies.column('uniform') : undefined;
  const pick = (starts: readonly Term[], values: readonly Term[]): Term =>
    values.reduce((before, value, i) => k.select(k.lt(picker as Term, starts[i]), before, value));
  // A sample uses one part, so the parts can share their draws.
  const draws: Partial<Record<Source, Term>> = {};
  const drawOf = (source: Source): Term => (draws[source] ??= supplies.column(source));

  function maker(form: Group['form']): (own: Term[]) => Term {
    if (form === 'atom') return ([value]) => value;
    const { direct, fromNormal }: Partial<Form> = form === 'alias' ? {} : forms[form];
    // A triangular draw depends on the parameters, so it cannot serve several parts.
    if (direct && direct.source !== 'triangular') {
      const draw = drawOf(direct.source);
      return (own) => direct.from(k, draw, own);
    }
    const draw = drawOf(fromNormal ? 'normal' : 'uniform');
    if (!fromNormal) return ([table]) => scheduleAlias(schedule, draw, table);
    const table = form === 'tabulated' ? supplies.table() : -1;
    return (own) => fromNormal(k, draw, own, (z) => scheduleTable(schedule, table, z));
  }

  let end = 0;
  const prepared = groups.map(({ form, parts, parameters: count }) => {
    const first = end;
    end += parts * count;
    const [starts, ...own] = Array.from({ length: count }, (_, slot) =>
      Array.from({ length: parts }, (_, part) => parameters[first + part * count + slot]),
    );
    const make = maker(form);
    return { start: starts[0], value: () => make(own.map((values) => pick(starts, values))) };
  });
  return () =>
    pick(
      prepared.map(({ start }) => start),
      prepared.map(({ value }) => value()),
    );
}
