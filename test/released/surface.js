// What programs are written against: exported types, flags and JSON fields.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Every name that the package's declarations export. */
export function typesOf(dist) {
  const text = readFileSync(join(dist, 'types/library/src/index.d.ts'), 'utf8');
  return [...text.matchAll(/export (?:type )?\{([^}]*)\}/g)]
    .flatMap(([, names]) => names.split(',').map((name) => name.trim().split(' ').at(-1)))
    .filter(Boolean)
    .sort();
}

/** Each command's flags, with "<" or "[" after one that takes a value. `help` runs a command line. */
export async function flagsOf(help, command = '') {
  const text = await help(`${command} --help`.trim());
  const flags = [...text.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)(?: ([<[]))?/gm)].map(
    ([, flag, value = '']) => flag + value,
  );
  const inner = [...(text.split('\nCommands:')[1] ?? '').matchAll(/^ {2}(?!help)(\w+)/gm)];
  const found = { [command]: flags };
  for (const [, name] of inner) Object.assign(found, await flagsOf(help, `${command} ${name}`.trim()));
  return found;
}

/** The path and the type of every field, as in "results[].pf: number". `null` fits any type. */
export function fieldsOf(value, path = '', found = new Set()) {
  if (Array.isArray(value)) for (const item of value) fieldsOf(item, `${path}[]`, found);
  else if (typeof value === 'object' && value !== null)
    for (const [key, item] of Object.entries(value)) fieldsOf(item, `${path}.${key}`, found);
  else if (value !== null) found.add(`${path}: ${typeof value}`);
  return found;
}
