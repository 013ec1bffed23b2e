// What a client in another language needs beside the public library. None of it is public.
export { columnsOf } from '@betaproof/solvers';
export { briefOf } from './document.ts';
export { STRICT } from './options.ts';
