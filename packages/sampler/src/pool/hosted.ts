/** Engines that live in another process, for a thread that can have no WebAssembly memory. Each call waits for its reply. */
import { readSync, writeSync } from 'node:fs';
import type { Socket } from 'node:net';
import { deserialize, serialize } from 'node:v8';
import type { Engine, MakeEngine, SamplingProblem } from '../engine/engine.ts';
import { startProcess } from './processes.ts';

/** The host's end of the pipe. */
const CHANNEL = 3;

type Verb = Exclude<keyof Engine, 'dimension' | 'proposals'>;

interface Call {
  engine: number;
  /** With an engine's first call. */
  problem?: SamplingProblem;
  verb: Verb;
  args: unknown[];
  /** Engines that nobody holds any more. */
  dropped: number[];
}

/** `args` has the arrays that the call has filled. */
type Reply = { value: unknown; args: unknown[] } | { error: unknown };

function send(fd: number, message: unknown): void {
  const body = serialize(message);
  const bytes = Buffer.concat([new Uint8Array(Uint32Array.of(body.length).buffer), body]);
  for (let done = 0; done < bytes.length; ) done += writeSync(fd, bytes, done);
}

function receive<T>(fd: number): T {
  const fill = <Bytes extends Uint8Array | Uint32Array>(bytes: Bytes): Bytes => {
    for (let done = 0; done < bytes.byteLength; ) {
      const count = readSync(fd, bytes, done, bytes.byteLength - done, null);
      if (!count) throw new Error('The pipe is closed.');
      done += count;
    }
    return bytes;
  };
  return deserialize(fill(new Uint8Array(fill(new Uint32Array(1))[0])));
}

/** The host's side. It goes on until the pipe closes, and then throws. */
export function hostEngines(make: MakeEngine): never {
  const engines = new Map<number, Engine>();
  for (let reply: Reply | 'ready' = 'ready'; ; ) {
    send(CHANNEL, reply);
    const { engine, problem, verb, args, dropped } = receive<Call>(CHANNEL);
    for (const id of dropped) engines.delete(id);
    try {
      if (problem) engines.set(engine, make(problem));
      const value = Reflect.apply((engines.get(engine) as Engine)[verb], undefined, args);
      reply = { value, args: args.map((arg) => (arg instanceof Float64Array ? arg : undefined)) };
    } catch (error) {
      reply = { error };
    }
  }
}

/** Starts a host, which lasts as long as this thread, and gives its end of the pipe. */
function startHost(): number {
  const child = startProcess(true, { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  child.on('error', () => {}).unref();
  // Node has no public way to wait for a pipe.
  const pipe = child.stdio[CHANNEL] as Socket & { _handle: { fd: number; setBlocking(on: boolean): void } };
  pipe.on('error', () => {}).unref();
  if (!child.pid) throw new Error('The process did not start.');
  pipe._handle.setBlocking(true);
  receive(pipe._handle.fd);
  return pipe._handle.fd;
}

/** Undefined if no other process can have a memory either. */
export function hostedEngines(): MakeEngine | undefined {
  let fd: number;
  try {
    fd = startHost();
  } catch {
    return undefined;
  }
  const dropped: number[] = [];
  const registry = new FinalizationRegistry<number>((id) => dropped.push(id));
  let count = 0;

  return (problem) => {
    const state = { engine: count++, problem: problem as SamplingProblem | undefined };
    registry.register(state, state.engine);
    const calling =
      <Name extends Verb>(verb: Name) =>
      (...args: unknown[]): ReturnType<Engine[Name]> => {
        let reply: Reply;
        try {
          send(fd, { ...state, verb, args, dropped: dropped.splice(0) } satisfies Call);
          reply = receive(fd);
        } catch (cause) {
          throw new Error('The process that draws the samples has ended. It may have run out of memory.', {
            cause,
          });
        }
        if ('error' in reply) throw reply.error;
        state.problem = undefined;
        for (const [i, arg] of args.entries())
          if (arg instanceof Float64Array) arg.set(reply.args[i] as Float64Array);
        return reply.value as ReturnType<Engine[Name]>;
      };
    return {
      dimension: problem.marginals.length,
      seed: calling('seed'),
      countFailures: calling('countFailures'),
      weighFailures: calling('weighFailures'),
      normals: calling('normals'),
      uniforms: calling('uniforms'),
      toNormals: calling('toNormals'),
      evaluate: calling('evaluate'),
    };
  };
}
