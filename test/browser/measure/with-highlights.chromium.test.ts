import { HIGHLIGHT } from 'previewkit/highlight';
import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { clickOn, menu } from '../highlight/support.ts';
import { start } from './start.ts';
import { get, hover, settle, show, watchCanvas } from './support.ts';

async function clickWith(keys, element) {
  for (const key of keys) await commands.keyboard('down', key);
  await clickOn(element);
  for (const key of keys) await commands.keyboard('up', key);
}

test.for([
  ['before', ['Alt']],
  ['before', ['Alt', 'Shift']],
  ['after', ['Alt']],
] as const)(
  'with a highlight from %s measuring began, %s-click only pins',
  async ([when, keys]) => {
    const seen = watchCanvas();
    const { channel } = await start({
      addons: ['highlight', 'measure'],
      globals: { measureEnabled: when === 'after' },
    });
    show(
      '<div><p id="a" style="width:100px;height:50px"></p><p id="b" style="height:50px"></p></div>',
    );
    const [a, b] = [get('a'), get('b')];
    const measure = (measureEnabled) => {
      channel.emit('updateGlobals', { globals: { measureEnabled } });
      return settle();
    };
    channel.emit(HIGHLIGHT, { selectors: ['#a'], menu: [[{ id: 'about', title: 'About' }]] });
    await settle();
    await measure(true);
    await clickWith(keys, a);
    await hover(b);
    await expect.poll(() => seen.labels).toContain('p#a  100 × 50');
    expect(menu()).toBeFalsy();

    await measure(false);
    await clickWith(keys, a);
    await expect.poll(menu).toBeTruthy();
  },
);
