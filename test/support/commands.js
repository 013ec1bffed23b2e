// Runs the built command again and again in this process, for `sharedProcess`.
const cli = new URL('../../dist/cli.js', import.meta.url);
let count = 0;
for (const emitter of [process, process.stdout]) emitter.setMaxListeners(0);

process.on('message', async ({ args, cwd }) => {
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output))
    process[name].write = (text, done) => {
      output[name] += text;
      done?.();
      return true;
    };
  process.chdir(cwd);
  process.argv.splice(2, Infinity, ...args);
  process.exitCode = 0;
  // Under a new address the entry runs anew, and what it imports stays loaded.
  await import(`${cli}?${count++}`);
  process.send({ status: process.exitCode, ...output });
});
process.on('disconnect', () => process.exit());
