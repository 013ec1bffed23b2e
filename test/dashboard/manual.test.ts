import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/cli.ts';

const MANUAL = join(ROOT, 'dist/dashboard/manual');
const htmlOf = (file) => readFileSync(join(MANUAL, file), 'utf8');
const pages = readdirSync(join(ROOT, 'docs')).flatMap((name) =>
  name.endsWith('.md') ? name.replace(/md$/, 'html') : [],
);

test('the served manual lists every page, and each of its links and images leads somewhere', () => {
  const broken = [];
  for (const page of pages) {
    expect(htmlOf('index.html')).toContain(`href="${page}"`);
    for (const [, address] of htmlOf(page).matchAll(
      /<(?:a|img|link|script) [^>]*?(?:href|src)="(?!https?:|\.\.\/#example=)(.*?)"/g,
    )) {
      const [file, anchor] = decodeURI(address).split('#');
      const isThere =
        existsSync(join(MANUAL, file || page)) &&
        (!anchor || htmlOf(file || page).includes(`id="${anchor}"`));
      if (!isThere) broken.push(`${page}: ${address}`);
    }
  }
  expect(broken).toEqual([]);
});
