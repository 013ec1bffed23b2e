// What stands beside a row of the model: a density, a value or a slider.
import { formatNumber } from '@betaproof/core';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { newEdit } from '../state/history.ts';
import { editOn, meanValues, shapes } from '../state/model.ts';
import { fault } from '../state/reader.ts';
import { sliderRange } from './slider-range.ts';

const [WIDTH, HEIGHT] = [52, 24];
const at = ([x, height]: [number, number]): string =>
  `${(WIDTH * x).toFixed(1)},${(HEIGHT - 1 - (HEIGHT - 3) * height).toFixed(1)}`;

export function Density({ name }: { name: string }): JSX.Element {
  const shape = shapes.value?.get(name);
  if (!shape) return <span class="density" />;
  const { curve, stems, mean, sd, fractiles } = shape;
  const [low, high] = fractiles?.map((x) => formatNumber(x)) ?? [];
  const words = `Density of ${name}: mean ${formatNumber(mean)}, sd ${formatNumber(sd)}${low ? `, 5% value ${low}, 95% value ${high}` : ''}`;
  return (
    <svg class={fault.value ? 'density unsure' : 'density'} viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img">
      <title>{words}</title>
      <polygon points={[at([0, 0]), ...curve.map(at), at([1, 0])].join(' ')} />
      <path d={stems.map(([x, height]) => `M${at([x, 0])}L${at([x, Math.max(0.08, height)])}`).join('')} />
    </svg>
  );
}

type Props = { name: string; formula: string };

/** The value of a formula, with the variables at their means. Under a fault it is not known. */
export function Worked({ name, formula }: Props): JSX.Element {
  const values = fault.value ? undefined : meanValues.value;
  const isShown = values && Object.hasOwn(values, name) && Number.isNaN(Number(formula));
  return (
    <span class="worked" data-of={name} title="With the variables at their means">
      {isShown && (values[name] === null ? 'no value' : formatNumber(values[name]))}
    </span>
  );
}

export function Slider({ name, formula }: Props): JSX.Element {
  // While it is held, it goes by the hand and not by the model, which follows a moment later.
  const [held, setHeld] = useState<{ edit: number; value: string }>();
  const range = useRef(sliderRange(formula));
  const value = Number(held?.value ?? formula);
  if (!held && !(value > range.current.min && value < range.current.max))
    range.current = sliderRange(formula);
  function move(text: string): Promise<void> {
    const edit = held?.edit ?? newEdit();
    setHeld({ edit, value: text });
    return editOn(edit, { path: ['constants', name], cell: text });
  }
  const moving = useRef(Promise.resolve());
  return (
    <input
      type="range"
      aria-label={`Slide ${name}`}
      {...range.current}
      value={value}
      onInput={({ currentTarget }) => {
        moving.current = move(currentTarget.value);
      }}
      onChange={async () => {
        const last = moving.current;
        await last;
        if (last === moving.current) setHeld(undefined);
      }}
    />
  );
}
