import type { TopLevelSpec } from 'vega-lite';
import type { Chart } from './chart.ts';
import { themeAt } from './theme.ts';

export function fitted(spec: TopLevelSpec, width: number): TopLevelSpec {
  const faceted =
    'encoding' in spec && ['row', 'column', 'facet'].some((key) => key in (spec.encoding ?? {}));
  if (faceted || !('mark' in spec || 'layer' in spec)) return spec;
  if (spec.usermeta?.square) {
    const side = Math.min(width - 70, 300);
    return { ...spec, width: side, height: side } as TopLevelSpec;
  }
  return { ...spec, width, autosize: { type: 'fit-x', contains: 'padding' } } as TopLevelSpec;
}

const WIDTH = 450;

/** A chart's spec with its title, size and look, for any program that draws Vega-Lite. */
export const standaloneSpec = ({ spec, title }: Chart): object => ({
  $schema: 'https://vega.github.io/schema/vega-lite/v6.json',
  title,
  ...fitted(spec, WIDTH),
  config: themeAt(WIDTH, 3),
});
