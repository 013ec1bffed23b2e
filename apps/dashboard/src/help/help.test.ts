import { firstLook, withCompiled } from '@betaproof/analysis';
import { BUILTIN_FUNCTIONS, problemOf, readModel } from '@betaproof/core';
import { expect, test } from 'vitest';
import { TEMPLATES } from '../shell/templates.ts';
import { inControls } from '../ui/flags.ts';
import { BUILTINS } from './builtins.ts';
import { allKeys, keyAt } from './keys.ts';

test('every built-in function and every key has a line', () => {
  expect(BUILTINS.flatMap(({ names }) => names).sort()).toEqual(BUILTIN_FUNCTIONS.toSorted());
  expect(allKeys().flatMap(({ path, line }) => (line ? [] : path.join('.')))).toEqual([]);
});

test("a user's own name is not taken for a key", () => {
  expect(keyAt(['variables', 'mean', 'CoV']).line).toContain('coefficient of variation');
  expect(keyAt(['constants', 'title']).path).toEqual(['constants']);
  expect(keyAt(['copulas', 0, 'tau']).path).toEqual(['tau']);
});

test.each(TEMPLATES.slice(1))('the template $title has a β of the usual size', async ({ text }) => {
  const { first } = await firstLook(withCompiled(readModel(text), {}, problemOf));
  expect(first.answer.beta).toBeGreaterThan(3);
  expect(first.answer.beta).toBeLessThan(5.5);
});

test('a flag is named as its control, and a formula is left alone', () => {
  expect(inControls('Raise --max-samples. Try --verify.')).toBe(
    'Raise “Most samples”. Try “Verify by simulation”.',
  );
  expect(inControls('Leave out --method, or use mc.')).toBe('Choose “Automatic”, or use mc.');
  expect(inControls('R--seed and --x')).toBe('R--seed and --x');
});
