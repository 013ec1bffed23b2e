import type { SweepResult } from '@betaproof/analysis/sweep';
import { listOf } from '@betaproof/core';
import { placeWriter } from './words.ts';

const MOST_WARNINGS = 12;

/** Names that have no value for one reason share a sentence. */
function merged(warnings: readonly string[]): string[] {
  const names = new Map<string, string[]>();
  const others = warnings.filter((text) => {
    const [, name, reason] = /^(\S+) has no value: (.*)$/s.exec(text) ?? [];
    if (name) names.set(reason, [...(names.get(reason) ?? []), name]);
    return !name;
  });
  const sentence = ([reason, of]: [string, string[]]): string =>
    `${listOf(of)} ${of.length > 1 ? 'have' : 'has'} no value: ${reason}`;
  return [...others, ...[...names].map(sentence)];
}

/** Every warning with its rows. Those that differ only in their numbers are shown once. */
export function sweepWarnings(result: SweepResult): string[] {
  const write = placeWriter(result);
  const groups = new Map<string, { text: string; values: Set<string>; varies?: boolean }>();
  for (const row of [...result.crossings, ...result.rows]) {
    const { status, warnings } = row;
    for (const text of merged(warnings)) {
      const kind = status + text.replace(/(?<![\p{L}\d_])-?\d[\d.,]*(e-?\d+)?/gu, '#');
      const group = groups.get(kind) ?? { text, values: new Set() };
      group.values.add(write(row));
      groups.set(kind, { ...group, varies: group.varies || text !== group.text });
    }
  }
  const texts = [...groups.values()].map(({ text, values: [first, ...rest], varies }) =>
    varies
      ? `At ${result.over} = ${first}: ${text}${rest.length ? ` Likewise at ${listOf(rest, 'and', 4)}.` : ''}`
      : `At ${result.over} = ${listOf([first, ...rest], 'and', 4)}: ${text}`,
  );
  const more = texts.length - MOST_WARNINGS;
  return [
    ...result.warnings,
    ...texts.slice(0, MOST_WARNINGS),
    ...(more > 0 ? [`The CSV and the JSON have ${more} more.`] : []),
  ];
}
