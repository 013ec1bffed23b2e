// Runs the built command again and again in this process, for `betaproof` in cli.ts.
import { pathToFileURL } from 'node:url';

let count = 0;
for (const emitter of [process, process.stdout]) emitter.setMaxListeners(0);

process.on('message', async ({ cli, args, cwd, env }) => {
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output))
    process[name].write = (text, done) => {
      output[name] += text;
      done?.();
      return true;
    };
  process.chdir(cwd);
  process.env = env;
  process.argv.splice(1, Infinity, cli, ...args);
  process.exitCode = 0;
  // Under a new address the entry runs anew, and what it imports stays loaded.
  await import(`${pathToFileURL(cli)}?${count++}`);
  process.send({ status: process.exitCode, ...output });
});
process.on('disconnect', () => process.exit());
