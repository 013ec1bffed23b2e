// From a sweep's options to the model that it runs, and the values that it runs it at.
import { formatCount, type Model, refuse, validateModel } from '@betaproof/core';
import type { SetOptions } from '../compile.ts';
import { checkApart, type Swept, sweptName } from '../parameters/names.ts';
import { applyParameters } from '../parameters/set.ts';
import { MOST_ROWS, type SweepRange, valuesOf } from './range.ts';
import { type Restated, restate } from './restate.ts';
import type { SweepRow } from './result.ts';

export type Place = Pick<SweepRow, 'value' | 'by'>;

export type SweptOptions = SweepRange & {
  /** A constant, a variable's parameter such as `R.cov`, or a variable to fix at each value. */
  over: string;
  /** A second such name, with its range. Each of its values has a curve. */
  by?: SweepRange & { name: string };
};

export interface Axis extends Swept {
  values: number[];
  log?: boolean;
}

export interface Plan extends Restated {
  /** The user's model, validated, with any parameters of `set`. */
  stated: Model;
  /** That of `over`, and then any of `by`. */
  axes: Axis[];
  /** Curve by curve. */
  places: Place[];
  /** The values that the model's inputs have at a place. */
  given(place: Place): Record<string, number>;
}

export function planOf(model: Model, options: SweptOptions & SetOptions): Plan {
  const { over, by } = options;
  const { model: stated, set, parameters } = applyParameters(validateModel(model), options.set);
  const axisOf = (name: string, range: SweepRange, flag: string): Axis => ({
    ...sweptName(stated, name, flag),
    values: valuesOf(range, flag),
    log: 'log' in range && range.log,
  });
  const axes = [axisOf(over, options, '--over')];
  if (by !== undefined) {
    if (typeof by?.name !== 'string')
      refuse(
        ['--by'],
        'It needs a name and a range.',
        "Write it as in by: { name: 'R.cov', values: [0.1, 0.2] }.",
      );
    const second = axisOf(by.name, by, '--by');
    // A value that came twice would be one curve with every row twice.
    axes.push({ ...second, values: [...new Set(second.values)] });
  }
  checkApart(axes, set, parameters);
  const [{ values }, family] = axes;
  const count = values.length * (family?.values.length ?? 1);
  if (count > MOST_ROWS)
    refuse(
      ['--by'],
      `There would be ${formatCount(count)} rows, and the limit is ${formatCount(MOST_ROWS)}.`,
      'Ask for fewer curves, or fewer values on each.',
    );
  const restated = restate(stated, axes);
  const [first, second] = restated.inputs;
  return {
    ...restated,
    set: { ...set, ...restated.set },
    stated,
    axes,
    places: family
      ? family.values.flatMap((each) => values.map((value) => ({ value, by: each })))
      : values.map((value) => ({ value })),
    given: (place) => ({ [first]: place.value, ...(place.by !== undefined && { [second]: place.by }) }),
  };
}
