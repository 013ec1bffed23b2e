// A line on each key of the model file, from its schema.
import { canonical, modelJsonSchema, type Path } from '@betaproof/core';

export interface Schema {
  description?: string;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema | Schema[];
  anyOf?: Schema[];
}

const SCHEMA = modelJsonSchema() as Schema;

/** The keys whose schema has no line, by their name. */
const UNSAID: Record<string, string> = {
  dist: 'The family of the distribution.',
  weight: "The part's share of the mixture.",
  arguments: 'Their names, each with a default if it has one, such as [b, h, k = 0.5].',
  value: 'The formula of the result.',
  command: 'The program and its arguments, as a list.',
  pattern: 'A regular expression whose first group is the number.',
  name: 'What it is called.',
  family: 'The kind of copula, which says in which tail the variables go together.',
  variables: 'The variables that it joins.',
  tau: "Kendall's τ, the strength of the dependence.",
  horizon: 'The end of the time in question, such as 50 for a life of 50 years.',
  holds: 'A condition that is known to be true, such as R > proof.',
  measured: 'The value that was read.',
  of: 'The quantity that was measured, or the variable that was tested.',
  sd: "The standard deviation of the measurement's error.",
  tests: 'The results of tests on other specimens with the same distribution.',
  likelihood: 'A formula for the probability of what was observed, given the variables.',
  survived: 'The time up to which the structure is known not to have failed.',
  solve_for: 'The constant that is designed, such as a size.',
  from: 'The first value of a range.',
  to: 'The last value of a range.',
  count: 'The number of values in a range.',
  file: 'A CSV or xlsx table that holds the rows.',
};

/** The forms that a value may take, and those of a list's items. */
const formsOf = (schema: Schema): Schema[] => [
  schema,
  ...[...(schema.anyOf ?? []), ...[schema.items ?? []].flat()].flatMap(formsOf),
];
const keysOf = (schema: Schema): Record<string, Schema> =>
  Object.assign({}, ...formsOf(schema).map(({ properties }) => properties));
/** Where the keys are the user's own names. */
const entryOf = (schema: Schema): Schema | undefined =>
  formsOf(schema)
    .map(({ additionalProperties }) => additionalProperties)
    .find((entry) => typeof entry === 'object');

export interface Key {
  /** The keys that lead to it, with NAME for one of the user's. */
  path: string[];
  line: string;
}

/** The schema at a path, and the last key of the format on the way there. */
function follow(path: Path): { schema?: Schema; key?: Key } {
  let schema: Schema | undefined = SCHEMA;
  let key: Key | undefined;
  for (const step of path.filter((one) => typeof one === 'string')) {
    if (!schema) break;
    const keys: Record<string, Schema> = keysOf(schema);
    const name = canonical(step, Object.keys(keys));
    schema = name ? keys[name] : entryOf(schema);
    if (name) key = { path: [name], line: schema?.description ?? UNSAID[name] ?? '' };
  }
  return { schema, key };
}

export function schemaAt(path: Path): Schema | undefined {
  const { schema } = follow(path);
  return schema && { properties: keysOf(schema) };
}

export const keyAt = (path: Path): Key | undefined => follow(path).key;

/** Every key. A mixture's parts and a study's variables repeat those of a variable, which are listed once. */
export function allKeys(): Key[] {
  const seen = new Set<string>();
  const under = (schema: Schema, path: string[]): Key[] => {
    const own = Object.entries(keysOf(schema))
      .map(([name, inner]) => ({
        inner,
        path: [...path, name],
        line: inner.description ?? UNSAID[name] ?? '',
      }))
      .filter(({ path, line }) => !seen.has(path.at(-1) + line) && seen.add(path.at(-1) + line));
    const entry = entryOf(schema);
    return [
      ...own.flatMap(({ inner, ...key }) => [key, ...under(inner, key.path)]),
      ...(entry ? under(entry, [...path, 'NAME']) : []),
    ];
  };
  return under(SCHEMA, []);
}
