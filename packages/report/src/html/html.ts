import type { Chart } from '../charts/chart.ts';
import { factsLine, type ResultDocument, sectionsOf } from '../document.ts';
import type { TextTable } from '../table.ts';
import { toSvg } from './svg.ts';

const STYLE = `
:root{color-scheme:light dark;--ink:#1b1f24;--paper:#fff;--faint:#59616b;--rule:#c9ced6}
@media screen and (prefers-color-scheme:dark){:root{--ink:#e3e6ea;--paper:#15181c;--faint:#a0a8b3;--rule:#3a414b}}
body{max-width:58rem;margin:2.5rem auto;padding:0 1rem;font:15px/1.5 system-ui,sans-serif;color:var(--ink);background:var(--paper);overflow-wrap:anywhere}
h1{font-size:1.6rem;margin:0}h2{font-size:1.05rem;margin:2rem 0 .5rem;break-after:avoid}
.facts,figcaption{color:var(--faint);font-size:.85rem}figcaption b{color:var(--ink)}
.lead{font-size:1.3rem;font-weight:600;margin:1.5rem 0 .5rem}
.table{overflow-x:auto}table{border-collapse:collapse;border-block:1.5px solid;font-variant-numeric:tabular-nums;font-size:.9rem}
th,td{padding:.2rem .7rem;text-align:left;white-space:nowrap}thead{border-bottom:1px solid}.n{text-align:right}
.figures{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,24rem),1fr));gap:1.5rem;margin-top:1rem}
figure{margin:0;break-inside:avoid}svg{max-width:100%;height:auto}
pre{border:1px solid var(--rule);padding:.8rem;font-size:.8rem;white-space:pre-wrap}`;

const FIGURE_WIDTH = 450;

const escaped = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
const element = (tag: string, text: string | undefined, attributes = ''): string =>
  text ? `<${tag}${attributes}>${escaped(text)}</${tag}>` : '';

export function tableHtml({ columns, rows }: TextTable): string {
  const row = (tag: string, cells: readonly string[]): string =>
    `<tr>${cells.map((cell, i) => `<${tag}${columns[i]?.numeric ? ' class="n"' : ''}>${escaped(cell)}</${tag}>`).join('')}</tr>`;
  const head = row(
    'th',
    columns.map(({ heading }) => heading),
  );
  const body = rows.map((cells) => row('td', cells)).join('\n');
  return `<div class="table"><table><thead>${head}</thead><tbody>${body}</tbody></table></div>`;
}

async function figureHtml(chart: Chart, number: number): Promise<string> {
  const caption = `${element('b', `Figure ${number}. ${chart.title}.`)} ${escaped(chart.caption ?? '')}`;
  return `<figure>${await toSvg(chart, FIGURE_WIDTH)}<figcaption>${caption}</figcaption></figure>`;
}

type Report = Omit<ResultDocument, 'brief'>;

async function sectionsHtml(report: Report): Promise<string> {
  const html: string[] = [];
  let figureCount = 0;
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
      table?.rows.length ? tableHtml(table) : '',
      bullets.length ? `<ul>${bullets.map((text) => element('li', text)).join('')}</ul>` : '',
      ...notes.map((text) => element('p', text)),
      element('pre', lines.join('\n')),
      figures.length ? `<div class="figures">${figures.join('\n')}</div>` : '',
    );
  }
  return html.filter(Boolean).join('\n');
}

/** One HTML file that holds everything: it has no script, and asks for nothing from outside. */
export async function htmlReport(report: Report): Promise<string> {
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
${modelText ? `<h2>Model</h2>\n${element('pre', modelText)}` : ''}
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
