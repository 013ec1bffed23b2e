import * as vega from 'vega';
import { expressionInterpreter } from 'vega-interpreter';
import { compile, type TopLevelSpec } from 'vega-lite';
import type { Chart } from '../charts/chart.ts';
import { fitted } from '../charts/standalone.ts';
import { INK, themeAt } from '../charts/theme.ts';
import { wrapped } from '../terminal.ts';
import { textWidth } from './text-width.ts';

// Vega documents this hook, but its types leave it out.
(vega as unknown as { textMetrics: { width: typeof textWidth } }).textMetrics.width = textWidth;

/** A hundredth of a pixel is enough. Text is escaped, so it holds no "<" that could start a match. */
const shortened = (svg: string): string =>
  svg.replace(/<path [^>]*>/g, (path) =>
    path.replace(/ (d|transform)="[^"]*"/g, (place) => place.replace(/(\.\d\d)\d+/g, '$1')),
  );

/** Whether a legend runs over the right edge of the drawing, where it would be cut off. */
function isLegendCut(view: vega.View, svg: string): boolean {
  const { root } = view.scenegraph() as unknown as { root: { items: { items: vega.Scene[] }[] } };
  const edge = Number(/ width="([\d.]+)"/.exec(svg)?.[1]) - view.origin()[0];
  return root.items[0].items.some(({ role, bounds }) => role === 'legend' && (bounds?.x2 ?? 0) > edge - 2);
}

/** A chart as Vega takes it. */
export const compiled = (spec: TopLevelSpec, width: number, columns: number): vega.Spec =>
  compile(fitted(spec, width), { config: themeAt(width, columns) }).spec;

/** Draws a chart as SVG that takes its ink from the page around it. It needs no DOM, and evaluates no code. */
export async function toSvg(
  { spec }: Pick<Chart, 'spec'>,
  width = 640,
  inspect?: (view: vega.View) => void,
): Promise<string> {
  for (let columns = Math.max(2, Math.floor((width - 50) / 125)); ; columns--) {
    const view = new vega.View(vega.parse(compiled(spec, width, columns), undefined, { ast: true }), {
      renderer: 'none',
      expr: expressionInterpreter,
    });
    try {
      const svg = await view.toSVG();
      if (columns > 1 && isLegendCut(view, svg)) continue;
      inspect?.(view);
      // XML has no way to write most control codes, which a user's text may hold.
      return shortened(svg).replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');
    } finally {
      view.finalize();
    }
  }
}

/** A chart as a file of its own, with its title: black on white, whatever the page's theme. */
export async function toFigure(chart: Pick<Chart, 'spec'> & Partial<Chart>, width = 640): Promise<string> {
  const lines = (text?: string): string[] => wrapped(text, (chart.spec.usermeta?.square ? 340 : width) / 7.5);
  const [text, subtitle] = [lines(chart.title), lines(chart.subtitle)];
  const title = {
    text,
    ...(subtitle.length > 0 && { subtitle }),
    anchor: 'start',
    subtitleFontSize: 11,
  } as const;
  const spec = { ...chart.spec, background: '#fff', padding: 12, ...(text.length > 0 && { title }) };
  return (await toSvg({ spec }, width)).replaceAll(`="${INK}"`, '="#111"');
}
