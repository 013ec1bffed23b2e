// A frame is the length of its JSON and the count of its numbers, as two doubles, then the JSON, then the numbers.
// Both ends are on one machine, so the doubles are in its own byte order.

export interface Frame<Message> {
  message: Message;
  numbers: Float64Array;
}

/** A pipe takes no more than 2 GB at a time. */
const MOST_NUMBERS = 2 ** 24;

const bytesOf = (numbers: Float64Array): Uint8Array =>
  new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength);

export function writeFrame(
  output: NodeJS.WriteStream,
  message: object,
  columns: readonly Float64Array[] = [],
): void {
  const text = Buffer.from(JSON.stringify(message));
  const count = columns.reduce((sum, column) => sum + column.length, 0);
  output.cork();
  output.write(Buffer.concat([bytesOf(Float64Array.of(text.length, count)), text]));
  for (const column of columns)
    for (let at = 0; at < column.length; at += MOST_NUMBERS)
      output.write(bytesOf(column.subarray(at, at + MOST_NUMBERS)));
  output.uncork();
}

/** JSON has no NaN, infinity or bytes. They come as `{"$number": "NaN"}` and `{"$bytes": "in base 64"}`. */
function revived(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if ('$number' in value) return Number(value.$number);
  return '$bytes' in value ? Buffer.from(`${value.$bytes}`, 'base64') : value;
}

/** Gives the function to hand a stream's bytes to, however they are cut up. */
export function frameReader<Message>(onFrame: (frame: Frame<Message>) => void): (bytes: Uint8Array) => void {
  const head = new Float64Array(2);
  let [text, numbers] = [Buffer.alloc(0), new Float64Array(0)];
  /** What is still to be filled, in order. */
  let open: Uint8Array[] = [bytesOf(head)];
  let isHead = true;

  function advance(): void {
    if (isHead) {
      [text, numbers] = [Buffer.allocUnsafe(head[0]), new Float64Array(head[1])];
      open = [text, bytesOf(numbers)].filter((part) => part.length);
    } else {
      open = [bytesOf(head)];
      onFrame({ message: JSON.parse(text.toString(), text.includes('{"$') ? revived : undefined), numbers });
    }
    isHead = !isHead;
  }

  return (bytes) => {
    for (let at = 0; at < bytes.length; ) {
      const part = bytes.subarray(at, at + open[0].length);
      open[0].set(part);
      at += part.length;
      open[0] = open[0].subarray(part.length);
      if (!open[0].length) open.shift();
      if (!open.length) advance();
    }
  };
}
