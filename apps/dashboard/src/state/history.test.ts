import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clearHistory, newEdit, record, step } from './history.ts';

test('undo goes back over whole edits, and redo comes to where it left', () => {
  const property = fc.property(fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 12 }), (lengths) => {
    clearHistory();
    let text = '';
    const finished = [text];
    for (const length of lengths) {
      const edit = newEdit();
      for (let key = 0; key < length; key++, text += 'x') record(text, edit);
      finished.push(text);
    }
    const walk = (way) => {
      const seen = [text];
      for (let next = step(way, text); next !== undefined; next = step(way, text)) {
        text = next;
        seen.push(text);
      }
      return seen;
    };
    expect(walk('back')).toEqual(finished.toReversed());
    expect(walk('forth')).toEqual(finished);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('an edit that ends where it began is no step, and a new edit ends redo', () => {
  clearHistory();
  record('a');
  const edit = newEdit();
  record('b', edit);
  record('bx', edit);
  expect(step('back', 'b')).toBe('a');
  record('a');
  expect(step('forth', 'c')).toBeUndefined();
});
