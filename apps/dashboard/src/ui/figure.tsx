import { toCsv } from '@betaproof/core';
import { type Chart, labelsOf, relabelled, withoutSeries } from '@betaproof/report/charts';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Dialog } from '../shell/dialog.tsx';
import { hiddenIn, hide } from '../state/hidden.ts';
import { labels, setLabel } from '../state/labels.ts';
import { complain } from '../state/notices.ts';
import { Canvas } from './canvas.tsx';
import { Field, TextInput } from './fields.tsx';
import { Icon } from './icon.tsx';
import { nameFor, painter, saveFile } from './save.ts';
import { useLasting } from './timing.ts';

/** Over 300 dots an inch at the width of a page. */
const PNG_SCALE = 4;
const SAVED_WIDTH = 560;

async function toPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

async function save({ title, subtitle, spec, data }: Chart, ending: string): Promise<void> {
  const name = nameFor(title, ending);
  if (ending === 'csv') return saveFile(name, toCsv(data.headings, data.rows), 'text/csv');
  const svg = await painter.call((remote) => remote.toFigure({ title, subtitle, spec }, SAVED_WIDTH));
  if (ending === 'svg') saveFile(name, svg, 'image/svg+xml');
  else saveFile(name, await toPng(svg), 'image/png');
}

interface FigureProps {
  /** It is drawn again whenever this is another object, so keep it in `useMemo`. */
  chart: Chart;
  /** Controls, shown above the chart. */
  children?: ComponentChildren;
  /** A small control beside the title. */
  beside?: ComponentChildren;
  /** It is about to be replaced, and is dimmed if that takes long. */
  dated?: boolean;
  /** Of its frame, in place of its own. */
  height?: number;
}

const MOST_LABELS = 40;

function LabelFields({ chart }: { chart: Chart }): JSX.Element {
  return (
    <fieldset class="labels" aria-label="Labels">
      {labelsOf(chart)
        .slice(0, MOST_LABELS)
        .map((own) => (
          <Field key={own} label={own}>
            <TextInput
              value={Object.hasOwn(labels.value, own) ? labels.value[own] : own}
              onCommit={(text) => setLabel(own, text)}
            />
          </Field>
        ))}
    </fieldset>
  );
}

const withHeight = (chart: Chart, height: number | undefined): Chart =>
  height ? { ...chart, spec: { ...chart.spec, height } as Chart['spec'] } : chart;

/** How to fill the window with a chart. Its text grows too, though less than its frame. */
function enlarged(chart: Chart): { chart: Chart; zoom: number } {
  const room = Math.min(innerHeight - 220, innerWidth);
  if (chart.spec.usermeta?.square) return { chart, zoom: Math.max(1, Math.min(room, innerWidth - 60) / 400) };
  const zoom = innerWidth > 900 ? 1.3 : 1;
  return { chart: withHeight(chart, Math.max(240, Math.floor(room / zoom) - 110)), zoom };
}

/** A chart with its caption, and buttons that enlarge it and save it. */
export function Figure({ chart: plain, children, beside, dated, height }: FigureProps): JSX.Element {
  const chart = useMemo(() => relabelled(plain, labels.value), [plain, labels.value]);
  const [labelling, setLabelling] = useState(false);
  const [isLarge, setLarge] = useState(false);
  const hidden = hiddenIn(plain.title);
  const setHidden = (names: string[]): void => hide(plain.title, names);
  const onToggle = (series: string): void =>
    setHidden(hidden.includes(series) ? hidden.filter((other) => other !== series) : [...hidden, series]);
  const shown = useMemo(() => withoutSeries(chart, hidden, 'screen'), [chart, hidden]);
  const small = useMemo(() => withHeight(shown, height), [shown, height]);
  const large = useMemo(() => isLarge && enlarged(shown), [shown, isLarge]);
  const saves = ['SVG', 'PNG', 'CSV'].map((kind) => (
    <button
      key={kind}
      type="button"
      class="quiet"
      aria-label={`Save ${plain.title} as ${kind}`}
      onClick={() => save(withoutSeries(chart, hidden, 'figure'), kind.toLowerCase()).catch(complain)}
    >
      {kind}
    </button>
  ));
  const showAll = hidden.length > 0 && (
    <button type="button" class="quiet" onClick={() => setHidden([])}>
      Show all series
    </button>
  );

  return (
    <figure class={useLasting(Boolean(dated)) ? 'figure dated' : 'figure'} aria-label={plain.title}>
      <header>
        <h2>{chart.title}</h2>
        {beside && <span class="beside">{beside}</span>}
        <span class="saves">
          <button
            type="button"
            class="quiet"
            aria-expanded={labelling}
            onClick={() => setLabelling(!labelling)}
          >
            Labels<span class="unseen"> of {plain.title}</span>
          </button>
          {saves}
          <button
            type="button"
            class="quiet"
            aria-label={`Enlarge ${plain.title}`}
            title="Enlarge"
            onClick={() => setLarge(true)}
          >
            <Icon name="enlarge" />
          </button>
        </span>
      </header>
      {children && <div class="row">{children}</div>}
      {labelling && <LabelFields chart={plain} />}
      <Canvas chart={small} {...{ hidden, onToggle }} />
      {large && (
        <Dialog title={chart.title} size="full" onClose={() => setLarge(false)}>
          <div class="row">
            {beside}
            {children}
            <span class="saves">{saves}</span>
            {showAll}
          </div>
          <Canvas {...large} {...{ hidden, onToggle }} />
          <p class="hint">{chart.caption}</p>
        </Dialog>
      )}
      {(chart.caption || showAll) && (
        <figcaption>
          {chart.caption} {showAll}
        </figcaption>
      )}
    </figure>
  );
}
