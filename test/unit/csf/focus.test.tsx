import { composeStory } from 'previewkit/react';
import { expect, test } from 'vitest';

test('a library can replace focus(), also after a user-event that made it read-only', async () => {
  const Story = composeStory({ render: () => <input />, play() {} }, {});
  await Story.run();
  const { focus } = HTMLElement.prototype;
  Object.defineProperty(HTMLElement.prototype, 'focus', { configurable: true, get: () => focus });
  await Story.run();
  expect(HTMLElement.prototype.focus).toBe(focus);
  expect(Reflect.set(HTMLElement.prototype, 'focus', focus)).toBe(true);
});
