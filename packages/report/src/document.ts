import type { AnalysisOptions, SetOptions } from '@betaproof/analysis';
import { formatCount, type Model, VERSION } from '@betaproof/core';
import type { Chart } from './charts/chart.ts';
import type { TextTable } from './table.ts';

/** Its parts are laid out in this order. A section with nothing under its heading is left out. */
export interface Section {
  heading?: string;
  /** One line in large type. */
  lead?: string;
  paragraphs?: readonly string[];
  table?: TextTable;
  /** Where space is short, the rows of the table to show at first. */
  most?: number;
  /** Where space is short, the table may be cut into parts that each repeat its first column. */
  wide?: boolean;
  bullets?: readonly string[];
  /** Sentences about what stands above them. */
  notes?: readonly string[];
  /** Lines to keep as they are, such as those to paste into a model. */
  lines?: readonly string[];
  charts?: readonly Chart[];
  /** Stands for the tables of a model's inputs. They need the compiler, so `withInputs` makes them apart. */
  inputs?: Inputs;
}

export interface Inputs extends SetOptions {
  model: Model;
  /** The constants, variables and parameters that the result gives values of its own. */
  varied?: readonly string[];
  /** A solver worked out g, so any formula that the model has for it was not used. */
  isOutside?: boolean;
}

/** A result in sentences, tables and charts, as plain data. The terminal, the report and the page only render it. */
export interface ResultDocument<Parts = Record<string, Section | readonly Section[]>> {
  title: string;
  /** The settings that it takes to get the same numbers again. */
  facts: Readonly<Record<string, string | number | undefined>>;
  /** The model file as the user wrote it. */
  modelText?: string;
  /** In the order of a report. The page picks them by name, and sets them among its controls. */
  parts: Parts;
  /** What a terminal shows of them, and in which order. */
  brief: readonly Section[];
}

export const isEmpty = ({ lead, table, paragraphs, bullets, notes, lines, charts }: Section): boolean =>
  !lead &&
  !table?.rows.length &&
  ![paragraphs, bullets, notes, lines, charts].some((list) => list?.some(Boolean));

/** The sections of a report, in order. */
export const sectionsOf = ({ parts }: Pick<ResultDocument, 'parts'>): Section[] =>
  Object.values(parts)
    .flat()
    .filter((section) => !isEmpty(section));

/** The version and the facts, as the line under a report's title. */
export const factsLine = ({ facts }: Pick<ResultDocument, 'facts'>): string =>
  Object.entries({ Betaproof: VERSION, ...facts })
    .flatMap(([name, value]) => (value === undefined ? [] : `${name} ${value}`))
    .join(' · ');

export const untitled = (section: Section): Section => ({ ...section, heading: undefined });

/** Adds charts to the parts of a document, by name. They are made apart, since only some renderers want them. */
export function withCharts<Parts>(
  document: ResultDocument<Parts>,
  charts: { [Name in keyof Parts]?: readonly (Chart | undefined)[] },
): ResultDocument<Parts> {
  const parts = { ...document.parts };
  for (const name in charts) parts[name] = { ...parts[name], charts: charts[name]?.filter(Boolean) };
  return { ...document, parts };
}

/** The model's title and what `--set` changed, to stand above a result. */
export function subjectSection({ model, set = {} }: { model: Model } & SetOptions): Section {
  const settings = Object.entries(set).map(([name, value]) => `${name} = ${value}`);
  return { lead: model.title, paragraphs: settings.length ? [`With ${settings.join(', ')}`] : [] };
}

export const setFacts = ({ set = {} }: SetOptions): ResultDocument['facts'] =>
  Object.fromEntries(Object.entries(set).map(([name, value]) => [`${name} set to`, value]));

/** The options that a run or a sweep was given. */
export type RunSettings = Pick<AnalysisOptions, 'samples' | 'cov' | 'maxSamples'> & { method?: string };

export const samplingFacts = (
  engine: string,
  { samples, cov = 0.02, maxSamples }: RunSettings,
): ResultDocument['facts'] => ({
  engine,
  ...(samples === undefined ? { 'target CoV': cov } : { samples: formatCount(samples) }),
  'most samples': maxSamples && formatCount(maxSamples),
});
