// The manual as static pages: every docs/*.md with its images, so that it is there offline and on any host.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Marked } from 'marked';

const DOCS = '../../docs';
const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; base-uri 'none'";

const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const plain = (text) => text.replaceAll('`', '').replace(/\[(.*?)\]\(.*?\)/g, '$1');

/** The README's table of pages gives their order, and a line on each. A page that it lacks comes last. */
const listed = [
  ...readFileSync('../../README.md', 'utf8').matchAll(/^\| *\[.*?\]\(docs\/(.*?)\) *\|(.*)\|/gm),
];
const rankOf = (name) => listed.findIndex((row) => row[1] === name) + 1 || listed.length + 1;

export const pages = readdirSync(DOCS)
  .filter((name) => name.endsWith('.md'))
  .sort((a, b) => rankOf(a) - rankOf(b) || a.localeCompare(b))
  .map((name) => {
    const text = readFileSync(join(DOCS, name), 'utf8');
    const headings = new Marked()
      .lexer(text)
      .filter(({ type }) => type === 'heading')
      .map((heading) => plain(heading.text));
    const about = plain(listed[rankOf(name) - 1]?.[2].trim() ?? '');
    return {
      file: name.replace(/md$/, 'html'),
      title: headings[0] ?? name,
      about,
      headings: headings.slice(1).join(' '),
      text,
    };
  });

/** Where a link of the docs leads here. Other files of the repository are not served, and have no address. */
function addressOf(href, examples) {
  if (/^(https?:|#|images\/)/.test(href)) return href;
  if (/^[\w-]+\.md(#|$)/.test(href)) return href.replace('.md', '.html');
  const isExample = href.startsWith('../examples/') && examples.some(({ name }) => name === basename(href));
  return isExample ? `../#example=${basename(href)}` : undefined;
}

function bodyOf(text, examples) {
  const counts = new Map();
  const renderer = {
    // The same anchors as on GitHub, for which the links between pages are written.
    heading({ tokens, text: words, depth }) {
      const slug = plain(words)
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-');
      const count = counts.get(slug) ?? 0;
      counts.set(slug, count + 1);
      return `<h${depth} id="${slug}${count ? `-${count}` : ''}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const [address, words] = [addressOf(href, examples), this.parser.parseInline(tokens)];
      return address ? `<a href="${escaped(address)}">${words}</a>` : words;
    },
  };
  // What scrolls must be reachable by keyboard.
  return new Marked({ renderer })
    .parse(text)
    .replaceAll('<pre>', '<pre tabindex="0">')
    .replaceAll('<table>', '<div class="scrolls" tabindex="0"><table>')
    .replaceAll('</table>', '</table></div>');
}

function htmlOf({ file, title }, body) {
  const links = pages.map(
    (page) =>
      `<li><a href="${page.file}"${page.file === file ? ' aria-current="page"' : ''}>${escaped(page.title)}</a></li>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escaped(title)} · Betaproof</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="manual.css">
<script src="theme.js"></script>
</head>
<body>
<header><a href="index.html"><b>Betaproof manual</b></a> <a href="../">The dashboard</a></header>
<main>${body}</main>
<nav aria-label="Pages"><ul>${links.join('')}</ul></nav>
</body>
</html>
`;
}

export function writeManual(folder, examples) {
  mkdirSync(folder, { recursive: true });
  const rows = pages.map(
    ({ file, title, about }) =>
      `<tr><td><a href="${file}">${escaped(title)}</a></td><td>${escaped(about)}</td></tr>`,
  );
  const index = `<h1>The manual</h1><table><tr><th>Page</th><th>Covers</th></tr>${rows.join('')}</table>`;
  writeFileSync(join(folder, 'index.html'), htmlOf({ title: 'The manual' }, index));
  for (const page of pages) writeFileSync(join(folder, page.file), htmlOf(page, bodyOf(page.text, examples)));
  if (existsSync(join(DOCS, 'images')))
    cpSync(join(DOCS, 'images'), join(folder, 'images'), { recursive: true });
}
