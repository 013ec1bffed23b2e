import fc from 'fast-check';
import { expect, test } from 'vitest';
import { frameReader, writeFrame } from './frames.ts';

test('frames come through whole, however the bytes are cut up', () => {
  const frames = fc.array(fc.tuple(fc.string({ unit: 'grapheme' }), fc.float64Array()));
  fc.assert(
    fc.property(frames, fc.integer({ min: 1, max: 60 }), (sent, size) => {
      const parts = [];
      const output = { write: (part) => parts.push(part), cork() {}, uncork() {} };
      for (const [text, numbers] of sent) writeFrame(output, { text }, [numbers]);
      const heard = [];
      const read = frameReader(({ message, numbers }) => heard.push([message.text, numbers]));
      const bytes = Buffer.concat(parts);
      for (let at = 0; at < bytes.length; at += size) read(bytes.subarray(at, at + size));
      expect(heard).toEqual(sent);
    }),
    { seed: 1 },
  );
});
