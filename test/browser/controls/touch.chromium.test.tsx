import { expect, onTestFinished, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { INPUTS } from '../../../addons/args-table/inputs/inputs.ts';
import { field, startControls } from './start-controls.tsx';

const emulateTouch = (enabled: boolean) =>
  cdp().send('Emulation.setTouchEmulationEnabled', { enabled });

test('on a phone, each kind of control fits, and is large enough for a finger', async () => {
  await emulateTouch(true);
  onTestFinished(() => emulateTouch(false));
  const rows = [...INPUTS.keys()].map((type) => [type, { control: type, options: ['a', 'b'] }]);
  const { area } = await startControls(Object.fromEntries(rows), {}, { width: 390 });
  await expect.element(field('text')).toBeVisible();

  const targets = [...area.querySelectorAll('button, input, select, textarea')];
  const unfit = targets.filter((target) => {
    const { width, height, right } = (target.closest('label') ?? target).getBoundingClientRect();
    return height < 36 || width < 24 || right > area.getBoundingClientRect().right;
  });
  expect(targets.length).toBeGreaterThan(INPUTS.size);
  expect(unfit.map((target) => target.outerHTML)).toEqual([]);
  // An iPhone zooms in on a field with smaller text.
  const sizes = [...area.querySelectorAll('.pk-input')].map((it) => getComputedStyle(it).fontSize);
  expect(new Set(sizes)).toEqual(new Set(['16px']));
});
