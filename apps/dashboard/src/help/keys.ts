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
