import { numberFrom } from '../dispatch.ts';
import type { Backend, Columns, OutsideLimitState, Point } from '../types.ts';
import { handOver, inTime, type Limits } from './functions.ts';

export const columnsOf = (points: readonly Point[]): Columns =>
  Object.fromEntries(
    Object.keys(points[0]).map((name) => [name, Float64Array.from(points, (point) => point[name])]),
  );

/** A function on the calling thread that takes an array for each name. */
export function columnBackend(g: Extract<OutsideLimitState, { columns: unknown }>, limits: Limits): Backend {
  async function callColumns(points: Columns, count: number): Promise<Float64Array> {
    const replies = await inTime(Promise.resolve(g.columns(points)), limits);
    if (replies instanceof Float64Array && replies.length === count) return replies;
    const values = new Float64Array(count);
    handOver(replies, count, (i, reply) => {
      values[i] = numberFrom(reply);
    });
    return values;
  }
  return {
    lanes: 1,
    close() {},
    callColumns,
    call: async (_lane, points, reply) =>
      handOver(await callColumns(columnsOf(points), points.length), points.length, reply),
  };
}
