import { expect, test } from 'vitest';
import { isPlainBatch, readEvent, readMessage } from '../../../channel/transports/read-message.ts';
import { writeEvent } from '../../../channel/transports/write-message.ts';

test.each([
  [['plain', 1], true],
  [['snake_case', 'ends_', { a_b: 1 }], true],
  [['snake_case', 'ends_', undefined], false],
  [['a__b', new Map([[1, 2]])], false],
  [['_undefined_'], false],
])('a batch with %o is plain: %s, and is read back exactly', (args, expected) => {
  const event = writeEvent({ type: 'test', args, from: 'a' });
  const text = `{"key":"previewkit-channel","kind":"batch","from":"a","seq":1,"messages":[${event}]}`;
  const batch = readMessage(text);
  const isPlain = isPlainBatch(batch, text);
  expect(isPlain).toBe(expected);
  expect(readEvent(batch.messages[0], isPlain).args).toStrictEqual(args);
});
