import { expect, test } from 'vitest';
import { describeFailure } from '../../../hosts/vitest/tester/describe-failure.ts';

const IN_PACKAGE = '    at read (http://host/node_modules/.vite/deps/msw.js?v=1:2:3)';
const describeAt = (...frames) =>
  describeFailure(Object.assign(new Error('no id'), { stack: frames.join('\n') }), {});

test("a package's file is named only where no frame is the project's", () => {
  expect(describeAt(IN_PACKAGE).message).toMatch(/no id[\s\S]*msw\.js/);
  const own = describeAt(IN_PACKAGE, '    at Card (http://host/src/card.tsx:1:1)');
  expect([own.message, own.stack]).toEqual(['no id', expect.stringContaining('card.tsx')]);
});
