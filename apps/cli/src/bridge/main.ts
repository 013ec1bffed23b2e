// The process that the Python package speaks to, over standard input and output. python/betaproof/_engine.py is
// the other end. The two are always of one build, so what they say to each other is not public.
import { InputError } from '@betaproof/core';
import { SolverError } from '@betaproof/library';
import { type Call, openCall } from './call.ts';
import { frameReader, writeFrame } from './frames.ts';
import { answer, type Request } from './verbs.ts';
import { endWith } from './watch.ts';

/** Several calls can be under way, from several threads or from within a limit state. Each has its `id`. */
type Message = { id: number } & (Request | { stop: true } | { g: true });

const calls = new Map<number, Call>();

function faultOf(error: unknown): object {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof InputError) return { kind: 'input', message, fault: error.fault };
  if (error instanceof SolverError) return { kind: 'solver', message, point: error.point };
  if (process.env.BETAPROOF_DEBUG) console.error(error);
  return { kind: 'engine', message };
}

async function serve(id: number, request: Request): Promise<void> {
  const call = openCall((message, columns) => writeFrame(process.stdout, { id, ...message }, columns));
  calls.set(id, call);
  try {
    const { result, columns } = await answer(request, call);
    call.send({ result }, columns);
  } catch (error) {
    call.send({ error: faultOf(error) });
  } finally {
    calls.delete(id);
  }
}

// Python decides what an interrupt means, and a scheduler signals every process of a job.
process.on('SIGINT', () => {});
process.stdout.on('error', () => process.exit());
process.stdin.on('end', () => process.exit()).on('error', () => process.exit());
process.stdin.on(
  'data',
  frameReader<Message>(({ message, numbers }) => {
    if ('verb' in message) void serve(message.id, { ...message, numbers });
    else if ('stop' in message) calls.get(message.id)?.stop();
    else calls.get(message.id)?.hear(numbers);
  }),
);
endWith(Number(process.argv[2]));
