// The manual as steps that a reader would take.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/cli.ts';

const FENCE = /^```(\w*)\n([\s\S]*?)^```$/gm;
const COMMAND = /^(?:npx )?(?:betaproof|npm start --) (.*)$/gm;

/**
 * A page's blocks, in order:
 * - `model`: YAML. With `# beam.yaml` as its first line, it is that `file` for later commands. With
 *   `# The end of beam.yaml`, it replaces the file from its own first key on.
 * - `command`: what follows `betaproof` on a line. A block with no language, later in its section, is its `output`.
 * - `program`: JavaScript that imports the library, and so is whole.
 */
function stepsOf(text) {
  const steps = [];
  let [end, last] = [0, undefined];
  for (const { 0: whole, 1: language, 2: body, index } of text.matchAll(FENCE)) {
    if (/^#+ /m.test(text.slice(end, index))) last = undefined;
    end = index + whole.length;
    const commands = ['sh', ''].includes(language) ? [...body.replaceAll('\\\n', ' ').matchAll(COMMAND)] : [];
    for (const [, command] of commands) {
      last = { command };
      steps.push(last);
    }
    if (language === 'yaml') {
      const [, isEnd, file, key] = /^# (The end of )?(\S+\.yaml)\n(\w*:)?/.exec(body) ?? [];
      const before = isEnd ? steps.findLast((step) => step.file === file).model.split(`\n${key}`)[0] : '';
      steps.push({ model: `${before}\n${body}`, file });
    } else if (language === 'js' && /^import .* from 'betaproof';$/m.test(body))
      steps.push({ program: body });
    else if (!language && !commands.length && last) last.output ??= body;
  }
  return steps;
}

export const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith('.md'))
  .map((name) => {
    const text = readFileSync(join(ROOT, name), 'utf8').replaceAll('\r\n', '\n');
    return { name, prose: text.replace(FENCE, ''), steps: stepsOf(text) };
  });

/** As GitHub makes them. */
export const anchorsOf = ({ prose }) =>
  [...prose.matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
