import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { BUNDLED, bundledPackages } from './test/support/bundled.js';

/** The end-to-end tests are the long ones. With the unit tests last, no core waits for another at the end. */
class LongestFirst extends BaseSequencer {
  async sort(files) {
    const isUnit = ({ moduleId }) => Number(moduleId.includes('/src/'));
    return (await super.sort(files)).sort((a, b) => isUnit(a) - isUnit(b));
  }
}

export default defineConfig({
  plugins: [bundledPackages()],
  test: {
    server: { deps: { external: [BUNDLED] } },
    include: ['{packages,apps}/*/src/**/*.test.{ts,tsx}', 'test/**/*.test.ts'],
    // Only a guard against hangs: no test asserts a speed.
    testTimeout: 120_000,
    hookTimeout: 240_000,
    // Tests keep no global state, and loading the packages once a process saves most of the time.
    isolate: false,
    // Many tests wait for a browser, a solver or Slurm.
    maxWorkers: '150%',
    // Each would cost time in every process: machine code, which has tests of its own, and Node's reading of certificates.
    env: process.env.BETAPROOF_ALL ? {} : { CC: 'false', NODE_EXTRA_CA_CERTS: '' },
    sequence: { sequencer: LongestFirst },
  },
});
