import { type CurveLayout, MOST_PANELS, MOST_SERIES } from '@betaproof/calibration';
import { objectiveChart } from '@betaproof/report/charts';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { lastGood } from '../../state/reader.ts';
import { type Option, SelectField } from '../../ui/fields.tsx';
import { Figure } from '../../ui/figure.tsx';
import {
  arrange,
  checked,
  choosePair,
  drawing,
  layout,
  pair,
  sliders,
  surface,
  tunedFactors,
} from './state.ts';
import type { Overview } from './worker.ts';

function Objective({ overview: { optimisation } }: { overview: Overview }): JSX.Element | null {
  const [chosen, grid, moved, names] = [pair.value, surface.value, sliders.value, tunedFactors.value];
  const chart = useMemo(() => {
    if (!grid || !optimisation) return undefined;
    return objectiveChart(grid, {
      After: optimisation.after.factors,
      Before: optimisation.before.factors,
      ...(moved && { Trial: moved }),
    });
  }, [grid, moved, optimisation]);
  if (!chosen) return null;
  if (!chart) return <p class="block hint">Mapping the objective…</p>;
  const choose = (k: number, name: string): void => {
    const other = chosen[1 - k] === name ? chosen[k] : chosen[1 - k];
    choosePair(k ? [other, name] : [name, other]);
  };
  return (
    <Figure chart={chart}>
      {names.length > 2 &&
        ['Across', 'Up'].map((label, k) => (
          <SelectField
            key={label}
            label={label}
            value={chosen[k]}
            options={names}
            onChange={(name) => choose(k, name)}
          />
        ))}
    </Figure>
  );
}

function Arrangement({ axes }: Pick<Overview, 'axes'>): JSX.Element {
  // An axis that moves the load ratio is drawn as that.
  const ratio = lastGood.value?.model.calibration?.load_ratio;
  const isAsRatio = layout.value.x !== ratio && drawing.value?.overall?.title.endsWith(` ${ratio}`);
  const along = (name: string): Option<string> => [
    name,
    isAsRatio && name === layout.value.x ? `${name}, as ${ratio}` : name,
  ];
  const field = (label: string, part: keyof CurveLayout, most: number): JSX.Element => {
    const names = Object.keys(axes).filter(
      (name) => part === 'x' || (axes[name] <= most && name !== layout.value.x),
    );
    return (
      <SelectField
        label={label}
        value={layout.value[part] ?? ''}
        options={part === 'x' ? names.map(along) : [['', 'none'], ...names]}
        onChange={(name) => arrange(part, name || undefined)}
      />
    );
  };
  return (
    <>
      {field('Along', 'x', Infinity)}
      {field('Lines', 'series', MOST_SERIES)}
      {field('Panels', 'panel', MOST_PANELS)}
    </>
  );
}

export function Figures({ overview }: { overview: Overview }): JSX.Element {
  const { overall, factors = [], panels = [] } = drawing.value ?? {};
  const { bias } = checked.value ?? overview;
  return (
    <>
      {(overall || bias || pair.value) && (
        <div class="figures">
          {overall && (
            <Figure chart={overall}>
              {Object.keys(overview.axes).length > 1 && <Arrangement axes={overview.axes} />}
            </Figure>
          )}
          {factors.map((chart) => (
            <Figure key={chart.title} chart={chart} />
          ))}
          <Objective overview={overview} />
          {bias && <Figure chart={bias} />}
        </div>
      )}
      {panels.length > 0 && (
        <div class="figures calibration-panels">
          {panels.map((chart, i) => (
            <Figure key={i} chart={chart} />
          ))}
        </div>
      )}
    </>
  );
}
