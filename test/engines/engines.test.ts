import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { chromiumPath, HOW_TO_GET_ONE, launchChromium } from '../support/chromium.ts';
import { CLI, ROOT, RUNS_ALL, scratch, start } from '../support/cli.ts';
import { answerInFirefox, firefoxPath } from '../support/firefox.ts';
import { describeInNode, describeWith } from '../support/optional.ts';

const profile = scratch();

async function bundle(platform, options = {}) {
  const { outputFiles } = await build({
    stdin: {
      contents: "import { probe } from './probe.ts'; globalThis.answer = probe().then(JSON.stringify);",
      resolveDir: join(ROOT, 'test/engines'),
    },
    bundle: true,
    write: false,
    // A script's own names would otherwise be globals, and could clash with the engine's.
    format: 'iife',
    platform,
    mainFields: ['module', 'main'],
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(CLI)) },
    ...options,
  });
  return outputFiles[0].text;
}

async function inNode(program, script) {
  const { stdout, stderr } = await start(program, ['-'], { input: `${script};answer.then(console.log)` })
    .done;
  expect(stderr.slice(-2000)).toBe('');
  return JSON.parse(stdout);
}

let [forNode, forBrowser, here] = [];
beforeAll(async () => {
  [forNode, forBrowser] = await Promise.all([bundle('node'), bundle('browser')]);
  here = await inNode(process.execPath, forNode);
  expect(here.wrongPowersOfTwo).toBe(0);
});

// This reaches into the dependencies, which the linter does not, and needs no second engine.
test.runIf(RUNS_ALL)(
  'no seeded number rests on a function that JavaScript leaves to the engine',
  async () => {
    const spoil = `
    for (const name of Object.getOwnPropertyNames(Math)) {
      if (!/^(pow|exp|log|cbrt|hypot|a?(sin|cos|tan))/.test(name)) continue;
      const own = Math[name];
      Math[name] = (...x) => own(...x) * (name === 'pow' && x[0] === 2 && Number.isInteger(x[1]) ? 1 : 1.000001);
    }`;
    const script = await bundle('node', { supported: { 'exponent-operator': false }, banner: { js: spoil } });
    expect(await inNode(process.execPath, script)).toEqual(here);
  },
);

const SAME = 'draws the same streams and gives the same results, to the last bit';

for (const version of [22, 24]) {
  describeInNode(version, (program) => {
    test(SAME, async () => expect(await inNode(program, forNode)).toEqual(here));
  });
}

describeWith('Chromium', chromiumPath, HOW_TO_GET_ONE, () => {
  // Its engine is that of a later Node.
  test.runIf(RUNS_ALL)(SAME, async ({ onTestFinished }) => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.addScriptTag({ content: forBrowser });
    expect(JSON.parse(await page.evaluate('answer'))).toEqual(here);
  });
});

describeWith('Firefox', firefoxPath, 'Install it (on Debian: apt-get install firefox-esr)', () => {
  test(SAME, async () => expect(JSON.parse(await answerInFirefox(forBrowser, profile.folder))).toEqual(here));
});
