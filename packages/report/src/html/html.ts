import type { Chart } from '../charts/chart.ts';
import { FONT } from '../charts/theme.ts';
import { factsLine, type ResultDocument, sectionsOf } from '../document.ts';
import { toSvg } from './svg.ts';
import { tableHtml } from './table.ts';
import { element, escaped } from './text.ts';

const STYLE = `
:root{color-scheme:light dark;--ink:#1b1f24;--paper:#fff;--faint:#59616b;--rule:#c9ced6}
@media screen and (prefers-color-scheme:dark){:root{--ink:#e3e6ea;--paper:#15181c;--faint:#a0a8b3;--rule:#3a414b}}
body{max-width:58rem;margin:2.5rem auto;padding:0 1rem;font:15px/1.5 ${FONT};color:var(--ink);background:var(--paper);overflow-wrap:anywhere}
h1{font-size:1.7em;line-height:1.2;margin:0}h2{font-size:1.15em;margin:1.8em 0 .5em;break-after:avoid}
.facts,figcaption{color:var(--faint);font-size:.9em}figcaption b{color:var(--ink)}
.lead{font-size:1.35em;font-weight:600;margin:1.1em 0 .4em;break-after:avoid}
.table{overflow-x:auto;margin:.8em 0}table{border-collapse:collapse;border-block:1.5px solid;font-variant-numeric:tabular-nums;font-size:.9em;line-height:1.35;overflow-wrap:normal}
caption{text-align:left;font-weight:600;white-space:nowrap;padding-bottom:.2em;break-after:avoid}thead{border-bottom:1px solid}
th,td{padding:.25em .55em;text-align:left}th{vertical-align:bottom}td{vertical-align:top;white-space:nowrap}.n{text-align:right}
.long{white-space:normal;overflow-wrap:anywhere;min-width:11em}
.figures{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,24rem),1fr));gap:1.5em;margin-top:1em}
figure,tr,.whole{break-inside:avoid}figure{margin:0}svg{max-width:100%;height:auto}
pre{border:1px solid var(--rule);padding:.8em;font-size:.85em;white-space:pre-wrap}
@page{margin:18mm 16mm;@bottom-center{content:counter(page) " of " counter(pages);font:8pt ${FONT}}}
@media print{:root{color-scheme:light;--ink:#000}body{max-width:none;margin:0;padding:0;font-size:9.5pt;line-height:1.4}
.table{overflow:visible}.figures{grid-template-columns:repeat(2,minmax(0,1fr))}}`;

const FIGURE_WIDTH = 420;

async function figureHtml(chart: Chart, number: number): Promise<string> {
  const caption = `${element('b', `Figure ${number}. ${chart.title}.`)} ${escaped(chart.caption ?? '')}`;
  return `<figure>${await toSvg(chart, FIGURE_WIDTH)}<figcaption>${caption}</figcaption></figure>`;
}

type Report = Omit<ResultDocument, 'brief'>;

async function sectionsHtml(report: Report): Promise<string> {
  const html: string[] = [];
  let [figureCount, tableCount] = [0, 0];
  for (const section of sectionsOf(report)) {
    const {
      heading,
      lead,
      paragraphs = [],
      table,
      bullets = [],
      notes = [],
      lines = [],
      charts = [],
    } = section;
    const figures: string[] = [];
    for (const chart of charts) figures.push(await figureHtml(chart, ++figureCount));
    html.push(
      element('h2', heading),
      element('p', lead, ' class="lead"'),
      ...paragraphs.map((text) => element('p', text)),
      table?.rows.length ? tableHtml(table, ++tableCount) : '',
      bullets.length ? `<ul>${bullets.map((text) => element('li', text)).join('')}</ul>` : '',
      ...notes.map((text) => element('p', text)),
      element('pre', lines.join('\n'), ' style="break-inside:avoid"'),
      figures.length ? `<div class="figures">${figures.join('\n')}</div>` : '',
    );
  }
  return html.filter(Boolean).join('\n');
}

/** One HTML file that holds everything: it has no script, and asks for nothing from outside. See `htmlReport`. */
export async function htmlOf(report: Report): Promise<string> {
  const { title, modelText } = report;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${element('title', title)}
<style>${STYLE}</style>
</head>
<body>
${element('h1', title)}
${element('p', factsLine(report), ' class="facts"')}
${await sectionsHtml(report)}
${modelText ? `<h2>Model file</h2>\n${element('pre', modelText)}` : ''}
</body>
</html>
`;
}

/** It takes its ink and its font from the page around it, and styles nothing outside itself. */
const FRAGMENT_STYLE = `
h2{font-size:1.05em;font-weight:600;margin:1.4em 0 .4em}
p{margin:.5em 0}
.lead{font-size:1.25em;font-weight:600}
.facts,figcaption{font-size:.85em;opacity:.8}
.table{overflow-x:auto;width:auto}
table{border-collapse:collapse;border-block:1.5px solid;font-variant-numeric:tabular-nums;margin:.5em 0;table-layout:auto}
th,td{padding:.2em .7em;text-align:left;white-space:nowrap;max-width:none}
thead{border-bottom:1px solid}
.n{text-align:right}
caption{text-align:left;white-space:nowrap}
.figures{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,380px),1fr));gap:1.5em;margin-top:1em}
figure{margin:0;max-width:${FIGURE_WIDTH}px}
svg{max-width:100%;height:auto}
pre{white-space:pre-wrap;margin:.5em 0}`.replace(/^[^{\n]+/gm, (selectors) =>
  selectors.replace(/[^,]+/g, 'div.betaproof $&'),
);

/** The same as one element, to stand in another page, such as a notebook. */
export async function htmlFragment(report: Report): Promise<string> {
  const body = await sectionsHtml(report);
  // Vega numbers its clips and gradients from 1 in each process, and a notebook holds the output of several.
  let mark = 0;
  for (let i = 0; i < body.length; i++) mark = (Math.imul(mark, 31) + body.charCodeAt(i)) >>> 0;
  const own = body.replace(/<[^>]*>/g, (tag) => tag.replace(/ id="|="url\(#/g, `$&b${mark.toString(36)}-`));
  // MathJax would take what stands between two dollar signs in a user's text for a formula.
  return `<div class="betaproof tex2jax_ignore mathjax_ignore">
<style>${FRAGMENT_STYLE}</style>
${own}
${element('p', `${report.title} · ${factsLine(report)}`, ' class="facts"')}
</div>
`;
}
