// A chart as the page shows it: the picture, with the places of its values and of its legend.
import { type Chart, type Spot, spotsOf } from '@betaproof/report/charts';
import { toSvg } from '@betaproof/report/html';

export interface Drawing {
  svg: string;
  width: number;
  height: number;
  spots: Spot[];
  /** The entries of its legends, in the drawing's own pixels as the spots are. */
  keys: { series: string; box: Spot['box'] }[];
}

/** As much of Vega's scene as is read here. A mark has items, and an item of a group has marks. */
interface Scene {
  role?: string;
  x?: number;
  y?: number;
  items?: Scene[];
  datum?: { value?: unknown };
  bounds: { x1: number; y1: number; x2: number; y2: number };
}

function keysIn(mark: Scene, x: number, y: number): Drawing['keys'] {
  return (mark.items ?? []).flatMap((item) => {
    const [left, top] = [x + (item.x ?? 0), y + (item.y ?? 0)];
    const partOf = (role: string): Scene | undefined =>
      item.items?.find((part) => part.role === role)?.items?.[0];
    const [symbol, label] = [partOf('legend-symbol'), partOf('legend-label')];
    if (!symbol || !label) return (item.items ?? []).flatMap((inner) => keysIn(inner, left, top));
    const { x2, y1, y2 } = label.bounds;
    return { series: `${label.datum?.value}`, box: [left - 2, top + y1 - 2, left + x2 + 3, top + y2 + 2] };
  });
}

export async function draw(chart: Pick<Chart, 'spec'>, wanted: number): Promise<Drawing> {
  let [spots, keys]: [Spot[], Drawing['keys']] = [[], []];
  const svg = await toSvg(chart, wanted, (view) => {
    const { left = 0, top = 0 } = view.padding() as { left?: number; top?: number };
    const origin = { x: view.origin()[0] + left, y: view.origin()[1] + top };
    spots = spotsOf(chart, (axis, value) => {
      const scale = view.scale(axis);
      return origin[axis] + scale(value) + (scale.bandwidth?.() ?? 0) / 2;
    });
    keys = keysIn((view.scenegraph() as unknown as { root: Scene }).root, origin.x, origin.y);
    // A rule reaches across the frame, and no further.
    const frame = [origin.x, origin.y, origin.x + view.width(), origin.y + view.height()];
    for (const { box } of spots)
      for (const [i, end] of box.entries()) if (!Number.isFinite(end)) box[i] = frame[i];
  });
  const [width, height] = ['width', 'height'].map((side) =>
    Number(new RegExp(` ${side}="([\\d.]+)"`).exec(svg)?.[1]),
  );
  return { svg, width, height, spots, keys };
}
