/** A Web Worker, a worker thread or a process. */
export interface Thread {
  /** A Comlink endpoint. Its type is left open, so that the published declarations need no other package. */
  endpoint: object;
  terminate(): void;
  /** Whether it keeps the program from ending. It does at first. */
  hold?(isHeld: boolean): void;
}

/** Starts a worker. `onCrash` is called if it fails to load, throws or ends. */
export type Spawn = (onCrash: (why: string) => void) => Thread;
