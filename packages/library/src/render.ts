import { quoted, refuse, suggest } from '@betaproof/core';
import { documentText, TABLE_FORMATS, tableFormatNamed, tablesOf, tablesText } from '@betaproof/report';
import type { AnyResult } from './any-result.ts';
import { documentOf, reportOf } from './document.ts';
import { withOptions } from './options.ts';

export interface RenderOptions {
  /** `markdown` by default. LaTeX needs the package booktabs. */
  format?: 'csv' | 'tsv' | 'markdown' | 'latex' | 'html';
  /** For `html`: one element to stand in another page, in place of a whole file. */
  fragment?: boolean;
}

/** A result in one format. */
export interface Rendered {
  /** The whole document. HTML has the charts too, and `csv` and `tsv` only the tables. */
  text: string;
  /** The result's, in the order of the report, and then those of the model's inputs. Each `text` stands alone. */
  tables: { title: string; text: string }[];
}

async function asHtml(result: AnyResult, fragment?: boolean): Promise<Rendered> {
  const report = await reportOf(result);
  // Loading the code that draws takes longer than most runs do.
  const { htmlFragment, htmlReport, tableHtml } = await import('@betaproof/report/html');
  const { inputTables } = await import('@betaproof/report/inputs');
  return {
    text: await (fragment ? htmlFragment : htmlReport)(report),
    tables: [...tablesOf(report.parts), ...inputTables(report.parts)].map(({ title, table }) => ({
      title,
      text: tableHtml(table),
    })),
  };
}

/**
 * A result's document, whole and table by table. It takes any verb's result, or its saved JSON.
 *
 * @throws InputError for an unknown format, and for anything but a result.
 * @example
 * const result = await calibrate(model);
 * await writeFile('report.html', (await render(result, { format: 'html' })).text);
 * await writeFile('factors.tex', (await render(result, { format: 'latex' })).tables[0].text);
 */
export function render(result: AnyResult, given: RenderOptions = {}): Promise<Rendered> {
  return withOptions(
    'render',
    given,
    { format: 1, fragment: 1 },
    async ({ format: word = 'markdown', fragment }) => {
      if (`${word}`.toLowerCase() === 'html') return asHtml(result, fragment);
      const format =
        tableFormatNamed(`${word}`) ??
        refuse(
          ['format'],
          `${quoted(`${word}`)} is not a format.`,
          /vega/i.test(`${word}`)
            ? 'For Vega-Lite specs, call charts(result).'
            : suggest(`${word}`, [...Object.keys(TABLE_FORMATS), 'html']),
        );
      const document = await documentOf(result);
      const tables = tablesOf(document.parts);
      const { inputTables, withInputs } = await import('@betaproof/report/inputs');
      return {
        text:
          format === 'csv' || format === 'tsv'
            ? tablesText(tables, format)
            : documentText(withInputs(document), format),
        tables: [...tables, ...inputTables(document.parts)].map((table) => ({
          title: table.title,
          text: tablesText([table], format),
        })),
      };
    },
    'format',
  );
}
