import { type Path, refuse } from '../errors.ts';
import { type Parsed, type ParsedFunction, parseAt, parseFunction } from '../formula/functions.ts';
import { type Environment, lowering, type Term } from '../formula/lower.ts';
import { inDependencyOrder } from '../formula/order.ts';
import { extract, graphBuilder } from '../graph/builder.ts';
import { evaluator } from '../graph/evaluate.ts';
import { explainNaN } from '../graph/explain.ts';
import { noteGates } from '../graph/gates.ts';
import { argsOf, inputsOf, type Program } from '../graph/program.ts';
import { arithmeticOf } from '../graph/terms.ts';
import { suggest } from '../text/suggest.ts';
import type { Compiler, Derived, Instance, Step } from './compiler.ts';
import type { Formula, StatedVariable } from './definitions.ts';
import { lowerEvidence } from './lowering/evidence.ts';
import type { Workshop } from './lowering/parameters.ts';
import type { FunctionLibrary, Model } from './model.ts';
import { type StatedPair, statedPairs } from './pairs.ts';
import type { Evidence, System, Variable } from './problem.ts';
import { statisticsOf } from './statistics.ts';
import { type Entry, symbolsOf } from './symbols.ts';
import { parseVariable } from './variable.ts';
import { variableSteps } from './variable-steps.ts';

export interface CompileOptions {
  /** New values for constants. A variable named here is fixed at the value. */
  set?: Readonly<Record<string, Formula>>;
  library?: FunctionLibrary;
  /** A variable whose spread comes out as 0 is a constant, and is not refused. It keeps its place among the others. */
  zeroSpread?: boolean;
}

/** A model's formulas as programs. All share one list of inputs: the variables, then the constants. */
export interface CompiledModel {
  model: Model;
  variableCount: number;
  inputNames: readonly string[];
  /** The program of a name in the model. */
  named(name: string): Program;
  /** The same, with the variables' own values as its inputs. The two differ where some are `derived`. */
  stated(name: string): Program;
  evidence?: Evidence;
  pairs: readonly StatedPair[];
  /** Compiles one more formula in the model's terms. Its statistics add inputs, so do it before `instantiate`. */
  formula(path: Path, formula: Formula): { program: Program; stated?: Program; system?: System };
  /** The same for a formula that may not depend on random variables. It must be a finite number. */
  constant(path: Path, formula: Formula): (inputs: readonly number[]) => number;
  /** The same for a further variable, such as one that stands in for `name` in a load case. */
  variable(path: Path, name: string, definition: StatedVariable): Derived<Variable>;
  /** What `instantiate` does, in an order in which each step finds what it needs. */
  steps: readonly Step[];
  /** Works out the constants and distributions. Those in `values` are taken as given, and the rest follow. */
  instantiate(values?: Readonly<Record<string, number>>): Instance;
}

// A library is parsed only as far as it is used, and once.
const parsedDefinitions = new WeakMap<object, ParsedFunction>();

function libraryFunction(library: FunctionLibrary, name: string): ParsedFunction | undefined {
  if (!Object.hasOwn(library, name)) return undefined;
  if (!parsedDefinitions.has(library[name]))
    parsedDefinitions.set(library[name], parseFunction(name, library[name]));
  return parsedDefinitions.get(library[name]);
}

/** Compiles a validated model. */
export function compileModel(
  model: Model,
  { set = {}, library = {}, zeroSpread }: CompileOptions = {},
): CompiledModel {
  const entries = symbolsOf(model, set);
  const namesOf = (test: (entry: Entry) => unknown): string[] =>
    [...entries].filter(([, entry]) => test(entry)).map(([name]) => name);
  const randomNames = namesOf((entry) => entry.kind === 'variable' && !entry.fixedAt);
  const fixedNames = namesOf((entry) => entry.kind === 'variable' && entry.fixedAt);
  const constantNames = namesOf((entry) => entry.kind === 'constant');
  const inputNames = [...randomNames, ...constantNames, ...fixedNames];
  const inputOf = new Map(inputNames.map((name, index) => [name, index]));

  const clock = model.time ? inputOf.get('t') : undefined;

  const graph = graphBuilder();
  const values = new Map<string, Term>(inputNames.map((name, index) => [name, { node: graph.input(index) }]));
  const steps: Step[] = [];
  /** The input of each variable that is derived, by the node of its value. */
  const inputOfNode = new Map<number, number>();
  const randomness: boolean[] = [];
  /** A parameter that changes with time is lowered as a random one is. */
  function isRandom(id: number): boolean {
    for (let next = randomness.length; next <= id; next++) {
      const node = graph.nodes[next];
      const isVariable =
        node.op === 'input' && node.index >= 0 && (node.index < randomNames.length || node.index === clock);
      randomness.push(isVariable || argsOf(node).some((arg) => randomness[arg]));
    }
    return randomness[id];
  }
  const workshop: Workshop = { graph, math: arithmeticOf(graph), isRandom };
  const nodeOf = (path: Path, formula: Formula): number => lower(parseAt(path, formula)).node;
  const pairs = statedPairs(model);
  const site: Compiler = {
    ...workshop,
    model,
    pairs,
    inputNames,
    inputOfNode,
    steps,
    nodeOf,
    constantOf,
    variableCount: randomNames.length,
  };
  const statistics = statisticsOf(site);

  /** `path` is empty while a formula is being lowered, which then adds its own. */
  function constantOf(node: number, path: Path): (inputs: readonly number[]) => number {
    const literal = graph.nodes[node];
    if (literal.op === 'number' && Number.isFinite(literal.value)) return () => literal.value;
    const program = graph.program(node);
    const [first] = inputsOf(program);
    if (first < 0)
      refuse(path, 'A probability in quantile() depends on the unknown of root().', 'Make it a constant.');
    if (first < randomNames.length) {
      const name = randomNames[first];
      const mend = `Write mean(${name}) or nominal(${name})${path[0] === 'constants' ? ', or move this to "define"' : ''}.`;
      refuse(path, `This must be a fixed number, but it depends on the random variable "${name}".`, mend);
    }
    if (clock !== undefined && inputsOf(program).includes(clock))
      refuse(
        path,
        'This must be a fixed number, but it depends on the time t.',
        path[0] === 'constants' ? 'Move it to "define".' : 'Leave t out of it.',
      );
    const { value } = evaluator(program);
    return (inputs) => {
      const result = value(inputs);
      if (Number.isFinite(result)) return result;
      const why = Number.isNaN(result)
        ? explainNaN(program, inputs)
        : 'it is infinite, as after a division by zero';
      return refuse(path, `This has no value: ${why}.`, 'Check the formula and the values that it uses.');
    };
  }

  const findFunction: Environment['findFunction'] = (name, fromLibrary) => {
    const own = fromLibrary ? undefined : entries.get(`${name}()`);
    if (own?.kind === 'function') return { parsed: own.parsed, inLibrary: false };
    const parsed = libraryFunction(library, name);
    return parsed && { parsed, inLibrary: true };
  };

  const extremes: Environment['extremes'] = new Map();
  const lower = lowering({
    graph,
    extremes,
    values,
    statistic: statistics.node,
    findFunction,
    valueNames: namesOf((entry) => entry.kind !== 'function'),
    functionNames: [...Object.keys(model.functions ?? {}), ...Object.keys(library)],
  });
  const fixedNumber = (formula: Parsed): ((inputs: readonly number[]) => number) =>
    constantOf(lower(formula).node, formula.path);

  function addConstant(name: string, formula: Parsed): void {
    const { node } = lower(formula);
    const value = constantOf(node, formula.path);
    const program = graph.program(node);
    const output = inputOf.get(name) as number;
    const run: Step['run'] = ({ inputs }) => {
      inputs[output] = value(inputs);
    };
    steps.push({ output, needs: inputsOf(program), program, run });
  }

  const { derive, addVariable, wired } = variableSteps(site, { lower, statistics, zeroSpread });

  // What the correlations need comes first, since the statistics of a formula need the correlations.
  const needs = new Set(pairs.flatMap(({ path, value }) => [...parseAt(path, value).needs]));
  const first = [...needs]
    .filter((name) => entries.has(name))
    .map((name) => [name, entries.get(name) as Entry] as const);
  for (const [name, entry] of inDependencyOrder(new Map([...first, ...entries]))) {
    if (entry.kind === 'define') values.set(name, lower(entry.formula));
    else if (entry.kind === 'constant') addConstant(name, entry.formula);
    else if (entry.kind === 'variable') {
      const input = inputOf.get(name) as number;
      const node = addVariable(entry.variable, input);
      if (entry.fixedAt) addConstant(name, entry.fixedAt);
      else if (node !== undefined) {
        values.set(name, { node });
        inputOfNode.set(node, input);
      }
    }
  }

  function known(path: Path, formula: Formula): number {
    const node = nodeOf(path, formula);
    constantOf(node, path);
    return node;
  }
  const tools = {
    ...workshop,
    lower: nodeOf,
    known,
    wired,
    hasFixed: fixedNames.length > 0,
    clock,
    inputNames,
  };
  const evidence = lowerEvidence(tools, model);
  const stated = (node: number): Program =>
    extract(graph.nodes, node, (id) =>
      inputOfNode.has(id) ? { op: 'input', index: inputOfNode.get(id) as number } : undefined,
    );

  const settable = new Set([...constantNames, ...fixedNames]);
  function instantiate(given: Readonly<Record<string, number>> = {}): Instance {
    const inputs = inputNames.map(() => Number.NaN);
    const isGiven: boolean[] = inputNames.map(() => false);
    for (const name in given) {
      if (!settable.has(name))
        refuse([], `The model has no constant "${name}".`, suggest(name, [...settable]));
      const input = inputOf.get(name) as number;
      inputs[input] = given[name];
      isGiven[input] = true;
    }
    const variables: Variable[] = [];
    const state = { inputs, declared: variables };
    for (const step of steps) if (!(step.program && isGiven[step.output])) step.run(state);
    const fixed = fixedNames.map((name) => {
      const input = inputOf.get(name) as number;
      const { unit, role, gamma } = variables[input];
      return { name, unit, role, gamma, nominal: inputs[input], input };
    });
    return { inputs, fixed, declared: variables, variables: variables.slice(0, randomNames.length) };
  }

  return {
    model,
    inputNames,
    instantiate,
    steps,
    variable(path, name, definition) {
      const stated = [definition, model.variables?.[name]];
      if (stated.some((one) => one?.dist === 'deterministic')) {
        const reason = `A case replaces one distribution by another, and "${name}" is a fixed value here or in "variables".`;
        refuse(path, reason, 'Give it a distribution in both, with a small sd where it is nearly fixed.');
      }
      const variable = parseVariable(name, definition, path);
      const nodes = variable.formulas.map((formula) => lower(formula).node);
      if (nodes.some(isRandom) || [...inputOfNode.values()].includes(inputOf.get(name) as number)) {
        const reason = `"${name}" depends on other variables here or in "variables", so its distribution cannot be replaced.`;
        refuse(
          path,
          reason,
          'Replace a variable that it depends on, or let a constant change its parameters.',
        );
      }
      return derive(variable, nodes);
    },
    variableCount: randomNames.length,
    evidence,
    pairs,
    named: (name) => graph.program((values.get(name) as Term).node),
    stated: (name) => stated((values.get(name) as Term).node),
    constant: (path, formula) => fixedNumber(parseAt(path, formula)),
    formula(path, formula) {
      const { node, extreme } = lower(parseAt(path, formula));
      const program = graph.program(node);
      noteGates(program, graph, node, extremes);
      const own = inputOfNode.size ? { stated: stated(node) } : {};
      if (!extreme || extreme.of.length < 2) return { program, ...own };
      const modes = extreme.of.map((mode) => ({ name: mode.text, limitState: graph.program(mode.node) }));
      return { program, ...own, system: { kind: extreme.op === 'min' ? 'series' : 'parallel', modes } };
    },
  };
}
