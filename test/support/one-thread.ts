// The library's verbs on the calling thread, unless a test asks for workers. The results are the same, and
// a worker spends more on starting and warming up than it takes off these small jobs.
import * as library from '@betaproof/library';

const onOneThread = (verb) => (model, options) => verb(model, { workers: 1, ...options });

export const [run, sweep, calibrate, runShard] = [
  library.run,
  library.sweep,
  library.calibrate,
  library.runShard,
].map(onOneThread);
