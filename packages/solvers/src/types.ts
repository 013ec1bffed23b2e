/** The values that g is wanted for: each variable, constant and `define`, by name. */
export type Point = Readonly<Record<string, number>>;

/** Many points, with an array for each name. All are equally long, those of the constants too. */
export type Columns = Readonly<Record<string, Float64Array>>;

/** NaN or `null` says that g has no value at the point, which then counts as a failure and as invalid. */
export type Reply = number | null;

export type OutsideLimitState =
  | ((point: Point) => Reply | Promise<Reply>)
  | {
      /** Many points at a time. */
      batch(points: Point[]): ArrayLike<Reply> | Promise<ArrayLike<Reply>>;
    }
  | {
      /** Thousands of points at a time, for a g that is so cheap that making an object of each would be the work. */
      columns(points: Columns): ArrayLike<Reply> | Promise<ArrayLike<Reply>>;
    }
  | {
      /** A file whose default export takes a point, or whose `batch` export takes many. Each worker loads it. */
      module: string | URL;
    };

export interface OutsideOptions {
  /** Works out g in place of the model's `limit_state`. */
  limitState?: OutsideLimitState;
  /** Let the model's `limit_state` run the command that it names. */
  allowCommands?: boolean;
  /** For `limitState`: the step of finite differences, in standard deviations. 0.01 by default. */
  step?: number;
  /** For `limitState`: the seconds to wait for one call. No limit by default. */
  timeout?: number;
}

/** g by the JSON of its point. What is in it is never worked out again. A `Map` will do. */
export interface Journal {
  get(point: string): number | undefined;
  set(point: string, g: number): void;
  delete(point: string): void;
  /** Saves random numbers under a name, or replaces them by those that another version saved under it. */
  drawn?(name: string, numbers: Float64Array): void;
  /** The answers from before this run's goal was set, each as g and then the values of its point. */
  known?(): number[][];
  /** It was begun by version 0.1.0, whose answers can be found only by asking for the very same points. */
  isFirstRelease?: boolean;
}

/** An outside limit state crashed, timed out or gave a garbled reply. The run ends, since the point may be a failure. */
export class SolverError extends Error {
  override readonly name = 'SolverError';
  readonly point: Point;

  constructor(what: string, point: Point, options?: ErrorOptions) {
    const shown = JSON.stringify(point);
    super(
      `The limit state failed at ${shown.length > 2000 ? `${shown.slice(0, 2000)}…` : shown}: ${what}`,
      options,
    );
    this.point = point;
  }
}

/** One way to reach a solver. Each lane takes one call at a time. */
export interface Backend {
  lanes: number;
  /**
   * Hands each point's reply to `reply` as soon as it is there. It rejects with the fault in a sentence,
   * and with `Misaligned` if the replies that it has handed over cannot be trusted.
   */
  call(lane: number, points: Point[], reply: (index: number, g: unknown) => void): Promise<void>;
  /** g for `count` points at once, where the solver takes them as columns. */
  callColumns?(points: Columns, count: number): Promise<Float64Array>;
  close(): void;
  /** What it has noticed on the way. */
  warnings?: Iterable<string>;
}

/** There were more or fewer replies than points, so no one can tell which belongs to which. */
export class Misaligned extends Error {}
