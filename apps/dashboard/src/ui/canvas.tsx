import { type Chart, type Spot, spotNear } from '@betaproof/report/charts';
import type { JSX, RefObject } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { modelRead } from '../state/model.ts';
import type { Drawing } from '../workers/drawing.ts';
import { painter } from './save.ts';

/** The width to draw at, or 0 while the element is far from the screen. */
function useVisibleWidth(element: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  const [near, setNear] = useState(false);
  useEffect(() => {
    const observers = [
      new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width))),
      new IntersectionObserver((entries) => setNear(Boolean(entries.at(-1)?.isIntersecting)), {
        rootMargin: '300px',
      }),
    ];
    for (const observer of observers) observer.observe(element.current as HTMLElement);
    return () => {
      for (const observer of observers) observer.disconnect();
    };
  }, []);
  return near ? width : 0;
}

let queue: Promise<unknown> = Promise.resolve();

/** Charts are drawn one at a time, each as it is when its turn comes, and give way to a new β. */
function useDrawing(chart: Chart, width: number): Drawing | string | undefined {
  const [drawing, setDrawing] = useState<Drawing | string>();
  const job = useRef({ chart, width, isQueued: false, drawn: { chart, width: 0 } }).current;
  Object.assign(job, { chart, width });
  async function draw(): Promise<void> {
    await modelRead();
    job.isQueued = false;
    if (!job.width || (job.drawn.chart === job.chart && job.drawn.width === job.width)) return;
    job.drawn = { chart: job.chart, width: job.width };
    await painter
      .call((remote) => remote.draw({ spec: job.chart.spec }, job.width))
      .then(setDrawing, ({ message }: Error) => setDrawing(`This chart could not be drawn. ${message}`));
  }
  useEffect(() => {
    if (!job.isQueued) queue = queue.then(draw);
    job.isQueued = true;
  }, [chart, width]);
  useEffect(() => () => void Object.assign(job, { width: 0 }), []);
  return drawing;
}

/** In shares of the drawing, which may be shown larger or smaller than it was drawn. */
const placed = (
  [left, top, right, bottom]: Spot['box'],
  { width, height }: Drawing,
): Record<string, string> => ({
  left: `${(100 * left) / width}%`,
  top: `${(100 * top) / height}%`,
  width: `${(100 * (right - left)) / width}%`,
  height: `${(100 * (bottom - top)) / height}%`,
});

/** Left and right go along a series, and up and down to the next. */
function stepped(spots: readonly Spot[], at: number, key: string): number | undefined {
  const along = { ArrowLeft: -1, ArrowRight: 1, PageUp: -10, PageDown: 10 }[key];
  const across = { ArrowUp: -1, ArrowDown: 1 }[key];
  if (!spots.length || !(along || across)) return undefined;
  if (at < 0) return 0;
  const names = [...new Set(spots.map(({ series }) => series))];
  const name = names.at((names.indexOf(spots[at].series) + (across ?? 0)) % names.length);
  const own = spots.filter(({ series }) => series === name).sort((a, b) => a.box[0] - b.box[0]);
  const from = across ? own.findLastIndex(({ box }) => box[0] <= spots[at].box[0]) : own.indexOf(spots[at]);
  return spots.indexOf(own[Math.max(0, Math.min(own.length - 1, from + (along ?? 0)))]);
}

function Readout({ spot, drawing }: { spot: Spot; drawing: Drawing }): JSX.Element {
  const [left, top, right, bottom] = spot.box;
  const [x, y] = [(left + right) / 2 / drawing.width, (top + bottom) / 2 / drawing.height];
  // It leans away from the nearer edges, so that it stays within the chart.
  const style = {
    left: `${100 * x}%`,
    top: `${100 * y}%`,
    translate: `${-100 * x}% ${y < 0.4 ? '14px' : 'calc(-100% - 14px)'}`,
  };
  return (
    <>
      <span
        class={left === right && top === bottom ? 'spot point' : 'spot'}
        style={placed(spot.box, drawing)}
      />
      <p class="readout" style={style}>
        {spot.series && <b>{spot.series}</b>}
        {spot.lines.map((line) => (
          <span key={line}>{line}</span>
        ))}
      </p>
    </>
  );
}

interface CanvasProps {
  chart: Chart;
  hidden: readonly string[];
  onToggle(series: string): void;
  /** How much larger than usual its text is. */
  zoom?: number;
}

/** A chart that gives its values under the pointer or the arrow keys, and whose legend hides series. */
export function Canvas({ chart, hidden, onToggle, zoom = 1 }: CanvasProps): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const drawing = useDrawing(chart, Math.floor(useVisibleWidth(frame) / zoom));
  const [chosen, choose] = useState<Spot>();
  if (typeof drawing !== 'object')
    return (
      <div class="canvas blank" ref={frame}>
        {drawing}
      </div>
    );
  const { svg, spots, keys, width } = drawing;
  const at = chosen ? spots.indexOf(chosen) : -1;

  function point({ currentTarget, clientX, clientY }: PointerEvent): void {
    const box = (currentTarget as HTMLElement).getBoundingClientRect();
    const scale = width / box.width;
    choose(spots[spotNear(spots, scale * (clientX - box.left), scale * (clientY - box.top))]);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const next = event.key === 'Escape' && at >= 0 ? -1 : stepped(spots, at, event.key);
    if (next === undefined) return;
    event.preventDefault();
    choose(spots[next]);
  }
  return (
    <div class="canvas" ref={frame}>
      <div class="drawing" style={{ width: `${zoom * width}px` }}>
        <div
          role="img"
          aria-label={`${chart.title}. The arrow keys read its values.`}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: its values are read by keyboard
          tabIndex={0}
          onPointerMove={point}
          onPointerDown={point}
          onPointerLeave={({ pointerType }) => pointerType === 'mouse' && choose(undefined)}
          onBlur={() => choose(undefined)}
          onKeyDown={onKeyDown}
          // Vega escapes all text, and the page's policy runs no script in it
          dangerouslySetInnerHTML={{ __html: svg }}
        />
        {keys.length > 1 &&
          keys.map(({ series, box }, i) => (
            <button
              key={i}
              type="button"
              class="key"
              style={placed(box, drawing)}
              aria-label={`Show ${series}`}
              aria-pressed={!hidden.includes(series)}
              title={`${hidden.includes(series) ? 'Show' : 'Hide'} ${series}`}
              data-repeats
              onClick={() => onToggle(series)}
            />
          ))}
        <div aria-live="polite">{at >= 0 && <Readout spot={spots[at]} drawing={drawing} />}</div>
      </div>
    </div>
  );
}
