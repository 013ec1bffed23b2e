// A whole document as text for a paper: its sentences and its tables. Charts are left to the other renderers.
import { factsLine, type ResultDocument, type Section, sectionsOf } from '../document.ts';
import type { TextTable } from '../table.ts';
import { latexTable, latexText } from './latex.ts';
import { markdownTable, markdownText } from './markdown.ts';

interface Markup {
  title(text: string): string;
  heading(text: string): string;
  lead(text: string): string;
  paragraph(text: string): string;
  list(items: readonly string[]): string;
  table(table: TextTable, title: string): string;
  verbatim(lines: readonly string[]): string;
}

/** At the start of a line, "1." and "-" would begin a list. */
const markdownLine = (text: string): string =>
  markdownText(text).replace(/^(\d+(?=[.)](?: |$))|(?=[-+=]))/, '$1\\');

const MARKUPS: Record<'markdown' | 'latex', Markup> = {
  markdown: {
    title: (text) => `# ${markdownText(text)}`,
    heading: (text) => `## ${markdownText(text)}`,
    lead: (text) => `**${markdownText(text)}**`,
    paragraph: markdownLine,
    list: (items) => items.map((item) => `- ${markdownLine(item)}`).join('\n'),
    table: markdownTable,
    verbatim(lines) {
      const text = lines.join('\n');
      const fence = `\`\`\`${(text.match(/`+/g) ?? []).sort().at(-1) ?? ''}`;
      return `${fence}\n${text}\n${fence}`;
    },
  },
  latex: {
    title: (text) => `\\section*{${latexText(text)}}`,
    heading: (text) => `\\subsection*{${latexText(text)}}`,
    lead: (text) => `\\textbf{${latexText(text)}}`,
    paragraph: latexText,
    list: (items) =>
      ['\\begin{itemize}', ...items.map((item) => `  \\item ${latexText(item)}`), '\\end{itemize}'].join(
        '\n',
      ),
    // Each table should stay under its heading.
    table: (table, title) => latexTable(table, title).replace('\\begin{table}', '$&[!ht]'),
    // A user's text could end a verbatim environment, which takes no Greek either.
    verbatim: (lines) =>
      [
        '\\begin{flushleft}\\ttfamily',
        lines.map((line) => `\\mbox{}${'~'.repeat(line.search(/\S|$/))}${latexText(line)}`).join('\\\\\n'),
        '\\end{flushleft}',
      ].join('\n'),
  },
};

function blocksOf(section: Section, markup: Markup, title: string): (string | false | undefined)[] {
  const { heading, lead, paragraphs = [], table, bullets = [], notes = [], lines = [] } = section;
  const body = [
    lead && markup.lead(lead),
    ...paragraphs.map(markup.paragraph),
    table && table.rows.length > 0 && markup.table(table, heading ?? title).trimEnd(),
    bullets.length > 0 && markup.list(bullets),
    ...notes.map(markup.paragraph),
    lines.length > 0 && markup.verbatim(lines),
  ];
  return body.some(Boolean) ? [heading && markup.heading(heading), ...body] : [];
}

/** LaTeX comes without a preamble, and needs the package booktabs. */
export function documentText(document: Omit<ResultDocument, 'brief'>, format: keyof typeof MARKUPS): string {
  const markup = MARKUPS[format];
  const blocks = [
    markup.title(document.title),
    markup.paragraph(factsLine(document)),
    ...sectionsOf(document).flatMap((section) => blocksOf(section, markup, document.title)),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
