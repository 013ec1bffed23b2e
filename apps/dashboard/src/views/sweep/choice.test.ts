import { expect, test } from 'vitest';
import { choiceInComment, listedValues, rangeAround } from './choice.ts';

const model = { constants: { P: 1 } };

test('a command in a comment gives the first choice, also over two lines', () => {
  const text = '# betaproof sweep a.yaml --over P=-3:1e3:25 --values-only \\\r\n#   --x u --y a,b\r\n';
  expect(choiceInComment(text, model)).toMatchObject({
    from: -3,
    to: 1000,
    count: 25,
    method: 'none',
    x: 'u',
    y: ['a', 'b'],
  });
  expect(choiceInComment(text, { constants: { Q: 1 } })).toBeUndefined();
  expect(choiceInComment('# betaproof sweep a.yaml --over P=1,2', model)).toBeUndefined();
});

test('a range rises around any value', () => {
  expect([4, -4, 0].map(rangeAround)).toMatchObject([
    { from: 2, to: 6 },
    { from: -6, to: -2 },
    { from: 0, to: 1 },
  ]);
});

test('a comment may give a parameter and a family', () => {
  const own = { ...model, variables: { R: { dist: 'normal', mean: 1, sd: 1 } } };
  const choice = (by) => choiceInComment(`# betaproof sweep a.yaml --over R.cov=0:1:3 --by ${by}`, own);
  expect(choice('P=1,2')).toMatchObject({ over: 'R.cov', by: { name: 'P', values: '1, 2' } });
  expect(choice('R.mean=1:100:3:log').by.values).toBe('1, 10, 100');
  expect(choice('R.shape=1,2').by).toBeUndefined();
});

test('values are listed with commas or spaces, and decimal commas are not misread', () => {
  for (const text of ['0.1,0.2', ' 10 %, 20%, ', '.1  20 %']) expect(listedValues(text)).toEqual([0.1, 0.2]);
  for (const text of ['0,1 0,2', '0,1; 0,2', '1,,2', ''])
    expect(listedValues(text).some(Number.isNaN)).toBe(true);
});
