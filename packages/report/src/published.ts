import { type Model, type PublishedModel, type VariableDefinition, withPublished } from '@betaproof/core';
import type { Section } from './document.ts';
import { type TextTable, tableOf } from './table.ts';

/** A variable with what it takes from a published model, such as its unit and its role. */
export const variableOf = ({ variables = {} }: Model, name: string): Partial<VariableDefinition> =>
  Object.hasOwn(variables, name) ? withPublished(variables[name]) : {};

const characteristic = ({ variable: { nominal, fractile } }: PublishedModel): string =>
  fractile === undefined ? `${nominal ?? ''}` : `${100 * Number(fractile)}% fractile`;

/** Its figures in a line: "gumbel, mean 1, CoV 0.14". */
export function publishedFigures(entry: PublishedModel): string {
  const { dist, mean, cov, sd } = entry.variable;
  const level = characteristic(entry);
  return [dist, `mean ${mean}`, cov && `CoV ${cov}`, sd && `sd ${sd}`, level && `characteristic ${level}`]
    .filter(Boolean)
    .join(', ');
}

/** What its figures refer to. */
export const publishedBasis = ({ relativeTo, referencePeriod, note = '' }: PublishedModel): string =>
  `Relative to ${relativeTo}. ${referencePeriod ? `The reference period is ${referencePeriod} years.` : 'It has no reference period.'} ${note}`.trim();

const publishedTable = (entries: readonly PublishedModel[]): TextTable =>
  tableOf(entries, [
    ['Name', ({ name }) => name, 'left'],
    ['Of', ({ description }) => description, 'left'],
    ['Distribution', ({ variable }) => variable.dist, 'left'],
    ['Mean', ({ variable }) => `${variable.mean}`],
    ['CoV', ({ variable }) => `${variable.cov ?? ''}`],
    ['SD', ({ variable }) => `${variable.sd ?? ''}`],
    ['Characteristic', characteristic],
    ['Years', ({ referencePeriod }) => `${referencePeriod ?? ''}`],
    ['Relative to', ({ relativeTo, variable }) => variable.unit ?? relativeTo, 'left'],
  ]);

/** A list with its sources. A short one has each entry's remarks too. */
export function publishedParts(entries: readonly PublishedModel[]): Record<string, Section> {
  const sources = new Set(entries.map(({ source }) => `Source: ${source}.`));
  const remarks = entries.length > 4 ? [] : entries.map((entry) => `${entry.name}: ${publishedBasis(entry)}`);
  return {
    'published models': { table: publishedTable(entries) },
    sources: { bullets: [...remarks, ...sources] },
    use: { lines: [`To use one, under "variables:", write X: { from: ${entries[0].name} }`] },
  };
}
