import { expect, test } from 'vitest';
import { h, render } from 'vue';
import { fixClock } from '../../../stories/capture/steady/clock.ts';

test("while the date stands still, an event reaches each of Vue's listeners", () => {
  fixClock();
  const heard = [];
  const button = h('button', { onClick: () => heard.push('button') });
  render(h('p', { onClick: () => heard.push('parent') }, [button]), document.body);
  document.querySelector('button').click();
  expect(heard).toEqual(['button', 'parent']);
});
