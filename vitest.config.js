import { defineConfig } from 'vitest/config';
import { BUNDLED, bundledPackages } from './test/support/bundled.js';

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
  },
});
