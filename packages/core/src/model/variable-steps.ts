// From a variable's formulas to the step that makes its distribution.
import { makeDistribution } from '../distributions/make.ts';
import { mapNumbers, specFrom } from '../distributions/template.ts';
import { within } from '../errors.ts';
import type { Parsed } from '../formula/functions.ts';
import type { Term } from '../formula/lower.ts';
import { inputsOf } from '../graph/program.ts';
import type { Compiler, Derived, Step } from './compiler.ts';
import { checked, dependence } from './dependence.ts';
import type { Wired } from './lowering/parameters.ts';
import type { Variable } from './problem.ts';
import type { statisticsOf } from './statistics.ts';
import type { ParsedVariable } from './variable.ts';

interface Tools {
  lower(formula: Parsed): Term;
  statistics: ReturnType<typeof statisticsOf>;
  zeroSpread?: boolean;
}

interface VariableSteps {
  /** A variable whose formulas, at these nodes, are not random. */
  derive(variable: ParsedVariable, nodes: readonly number[]): Derived<Variable>;
  /** Adds the step of the variable at an input. Gives the node of its value, if that depends on other variables. */
  addVariable(variable: ParsedVariable, output: number): number | undefined;
  /** The nodes of the parameters of one that has been added. */
  wired(name: string): Wired | undefined;
}

export function variableSteps(site: Compiler, { lower, statistics, zeroSpread }: Tools): VariableSteps {
  const { graph, steps, isRandom, constantOf } = site;
  const dependentOf = dependence(site);

  /** Those of a variable's formulas that are random are NaN. */
  function numbersOf(
    { formulas }: ParsedVariable,
    nodes: readonly number[],
  ): (inputs: readonly number[]) => number[] {
    const parameters = nodes.map((node, i) =>
      isRandom(node) ? () => Number.NaN : constantOf(node, formulas[i].path),
    );
    return (inputs) => parameters.map((parameter) => parameter(inputs));
  }
  const needsOf = (nodes: readonly number[]): number[] =>
    nodes.flatMap((node) => (graph.nodes[node].op === 'number' ? [] : inputsOf(graph.program(node))));

  function derive(variable: ParsedVariable, nodes: readonly number[]): Derived<Variable> {
    const numbers = numbersOf(variable, nodes);
    // In a study most variables are the same from one instance to the next.
    let last: { values: number[]; variable: Variable } | undefined;
    return {
      needs: needsOf(nodes),
      value(inputs) {
        const values = numbers(inputs);
        if (!last?.values.every((value, i) => value === values[i]))
          last = { values, variable: variable.build(values, zeroSpread) };
        return last.variable;
      },
    };
  }

  const wirings = new Map<string, Wired>();
  function addVariable(variable: ParsedVariable, output: number): number | undefined {
    const { name, path, formulas, template } = variable;
    const nodes = formulas.map((formula) => lower(formula).node);
    const wired = mapNumbers(template, (slot) => nodes[slot]);
    wirings.set(name, wired);
    const dependent = dependentOf(name, wired, graph.input(output), nodes.some(isRandom));
    if (!dependent) {
      const { needs, value } = derive(variable, nodes);
      const run: Step['run'] = ({ inputs, declared }) => {
        declared[output] = value(inputs);
      };
      steps.push({ output, needs, run });
      return undefined;
    }

    const [value, numbers] = [graph.program(dependent.node), numbersOf(variable, nodes)];
    const ofBase: number[] = [];
    const base = mapNumbers(dependent.base, (node) => ofBase.push(node) - 1);
    const baseNumbers = ofBase.map((node) => constantOf(node, path));
    const marginalAt = statistics.marginalOf(dependent.node, output);
    const run: Step['run'] = (state) => {
      const stated = numbers(state.inputs);
      const own = checked(variable, stated);
      const spec = within(path, () =>
        specFrom(
          base,
          baseNumbers.map((number) => number(state.inputs)),
        ),
      );
      state.declared[output] = variable.describe(stated, makeDistribution(spec), {
        value,
        marginal: () => own ?? marginalAt(state),
      });
    };
    steps.push({
      output,
      needs: needsOf([dependent.node, ...nodes, ...ofBase]).filter((input) => input !== output),
      run,
    });
    return dependent.node;
  }

  return { derive, addVariable, wired: (name) => wirings.get(name) };
}
