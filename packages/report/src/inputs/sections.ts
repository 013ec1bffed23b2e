// A model's inputs as tables, so that a report can be read without the model file.
import { functionLibrary } from '@betaproof/analysis';
import {
  type Formula,
  formatCount,
  formatNumber,
  listOf,
  type Model,
  publishedModel,
  statedPairs,
  unitsOf,
  withPublished,
} from '@betaproof/core';
import type { Inputs, ResultDocument, Section } from '../document.ts';
import { type TitledTable, tablesOf } from '../export/index.ts';
import { type TextTable, tableOf } from '../table.ts';
import { type InputValues, inputValues } from './values.ts';
import { evidenceText, familyText, formulaText, parameterText, processText, timeText } from './words.ts';

const MOST_PAIRS = 200;

const momentText = (x: number | undefined, digits: number): string =>
  x === undefined ? '' : Number.isNaN(x) ? 'none' : formatNumber(x, digits).replace('infinite', '∞');

/** Which of a model's numbers a table in a file replaces, a result does not say. */
function replacedText({ calibration }: Model): string {
  const files = Object.values(calibration?.situations ?? {}).flatMap((axis) =>
    'file' in axis ? axis.file : [],
  );
  return files.length
    ? `These are as the model states them. In a study, the rows of ${listOf(files)} replace some.`
    : '';
}

function variableSection(
  { model, set = {}, varied = [] }: Inputs,
  { values, moments, varying }: InputValues,
): Section {
  const rows = Object.entries(model.variables ?? {}).map(([name, stated]) => {
    const own = withPublished(stated);
    const { mean = values.get(name), sd } = moments.get(name) ?? {};
    const swept = varied.flatMap((each) => (each.startsWith(`${name}.`) ? each.slice(name.length + 1) : []));
    const isSet = Object.hasOwn(set, name);
    const law = isSet
      ? `Fixed at ${formulaText(set[name])}`
      : `${familyText(own.dist)}: ${parameterText(own, swept)}`;
    const more = [
      !isSet && processText(own.process),
      varied.includes(name) && 'varied in this analysis',
      stated.from,
    ];
    return { name, own, mean, sd, law: [law, ...more].filter(Boolean).join('; ') };
  });
  const sources = Object.values(model.variables ?? {}).flatMap(
    ({ from }) => (from && publishedModel(from)) || [],
  );
  const which = [
    model.given?.length && 'before the evidence',
    model.time && 'at t = 0, for one value of a process',
  ].filter(Boolean);
  return {
    heading: 'Input variables',
    table: tableOf(rows, [
      ['Variable', ({ name }) => name, 'left'],
      ['Description', ({ own }) => own.description ?? '', 'left'],
      ['Distribution', ({ law }) => law, 'left'],
      ['Mean', ({ name, mean }) => (varying.has(name) ? 'varies' : momentText(mean, 5))],
      ['sd', ({ sd }) => momentText(sd, 4)],
      [
        'CoV',
        ({ mean, sd }) =>
          mean && sd && sd < 1e3 * Math.abs(mean) ? formatNumber(sd / Math.abs(mean), 3) : '',
      ],
      ['Unit', ({ own }) => own.unit ?? '', 'left'],
    ]),
    notes: [
      rows.length ? replacedText(model) : '',
      rows.length && which.length ? `The moments are those ${which.join(', and ')}.` : '',
      ...new Set(sources.map(({ name, source }) => `${name}: ${source}`)),
    ],
  };
}

function dependenceSection(model: Model): Section {
  const pairs = statedPairs(model).filter(({ copula }) => !copula);
  const rows = [
    ...(model.copulas ?? []).map(({ family, variables, tau, dof }) => [
      listOf(variables),
      `${familyText(family)} copula${dof === undefined ? '' : ` with ${formulaText(dof)} degrees of freedom`}, Kendall's τ`,
      formulaText(tau),
    ]),
    ...pairs
      .slice(0, MOST_PAIRS)
      .map(({ names, value }) => [listOf(names), "Pearson's ρ", formulaText(value)]),
  ];
  return {
    heading: 'Dependence',
    table: {
      columns: [{ heading: 'Variables' }, { heading: 'Measure' }, { heading: 'Value', numeric: true }],
      rows,
    },
    notes: [
      pairs.length ? "The correlated variables have Nataf's joint distribution." : '',
      pairs.length > MOST_PAIRS
        ? `These are the first ${MOST_PAIRS} of ${formatCount(pairs.length)} pairs.`
        : '',
    ],
  };
}

function marginText({ model: { limit_state: g }, isOutside }: Inputs): string | undefined {
  if (typeof g === 'object') {
    const program = `the program ${g.command.join(' ')}`;
    return g.formula === undefined
      ? `g is worked out by ${program}`
      : `g = ${formulaText(g.formula)}, with the outputs of ${program}`;
  }
  if (isOutside) return 'g is worked out by a function that was given beside the model';
  return g === undefined ? undefined : `g = ${formulaText(g)}`;
}

function inputSections(inputs: Inputs): Section[] {
  const { model, set = {}, varied = [] } = inputs;
  const found = inputValues(inputs);
  const units = new Map(Object.entries(unitsOf(model, functionLibrary)));
  const formulaOf = (name: string, formula: Formula): string => {
    const own = Object.hasOwn(set, name) ? set[name] : formula;
    return typeof own === 'number' || varied.includes(name) ? '' : formulaText(own);
  };
  const constants: TextTable = tableOf(Object.entries(model.constants ?? {}), [
    ['Constant', ([name]) => name, 'left'],
    ['Formula', ([name, formula]) => formulaOf(name, formula), 'left'],
    ['Value', ([name]) => (found.varying.has(name) ? 'varies' : momentText(found.values.get(name), 7))],
    ['Unit', ([name]) => units.get(name) ?? '', 'left'],
  ]);
  const defined = tableOf(Object.entries(model.define ?? {}), [
    ['Quantity', ([name]) => name, 'left'],
    ['Formula', ([, formula]) => formulaText(formula), 'left'],
    ['Unit', ([name]) => units.get(name) ?? '', 'left'],
  ]);
  const margin = marginText(inputs);
  const equations = [model.calibration?.design_equation ?? []]
    .flat()
    .map((each) => `Design equation: ${formulaText(each)} ≥ 0`);
  const failure = model.time ? `Failure is g ≤ 0 at any time. ${timeText(model.time)}` : 'Failure is g ≤ 0.';
  return [
    variableSection(inputs, found),
    dependenceSection(model),
    { heading: 'Constants', table: constants, notes: constants.rows.length ? [replacedText(model)] : [] },
    margin ? { heading: 'Limit state', paragraphs: [failure], lines: [margin, ...equations] } : {},
    { heading: margin ? undefined : 'Defined quantities', table: defined },
    { heading: 'What is known', bullets: model.given?.map(evidenceText) },
  ];
}

/** A document with tables in place of each section that stands for a model's inputs. */
export function withInputs<Document extends Pick<ResultDocument, 'parts'>>(document: Document): Document {
  const parts = Object.entries(document.parts).map(([name, part]) => [
    name,
    [part].flat().flatMap((section) => (section.inputs ? inputSections(section.inputs) : section)),
  ]);
  return { ...document, parts: Object.fromEntries(parts) };
}

/** The tables of the inputs alone, which `tablesOf` does not see in a document. */
export const inputTables = ({ inputs = [] }: ResultDocument['parts']): TitledTable[] =>
  tablesOf(withInputs({ parts: { 'defined quantities': inputs } }).parts);
