import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { hoverAt } from '../highlight/support.ts';
import { start } from './start.ts';
import { getCanvas, settle, show, watchCanvas } from './support.ts';

const getDock = () => document.querySelector('[data-previewkit="dock"]')?.shadowRoot;

async function startWithDock() {
  const seen = watchCanvas();
  show('<div id="outer" style="padding:16px"><div id="a" style="height:80px"></div></div>');
  await start({ panel: true });
  const select = await vi.waitUntil(() => getDock()?.querySelector('select'), { timeout: 20_000 });
  return { select, tag: () => expect.poll(() => seen.labels.at(-1)) };
}

/** The list of a select is the system's, where a test cannot click. */
function choose(select: HTMLSelectElement, unit: string) {
  select.value = unit;
  select.dispatchEvent(new Event('change', { bubbles: true }));
}

async function pressOn(select: HTMLSelectElement) {
  const { x, y } = select.getBoundingClientRect();
  await hoverAt(x + 9, y + 9);
  select.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true, composed: true }));
  select.focus();
  await settle();
}

test('after a unit is chosen with the pointer, the keys measure again', async () => {
  const { select, tag } = await startWithDock();
  await pressOn(select);
  choose(select, 'rem');
  expect(getDock().activeElement.ariaLabel).toBe('Measure');
  await hoverAt(50, 50);
  await userEvent.keyboard('{ArrowUp}');
  await tag().toMatch(/^div#outer .*rem$/);
  await userEvent.keyboard('m');
  await expect.poll(getCanvas).toBeFalsy();
});

test('so they do when the list is closed without a change', async () => {
  const { select, tag } = await startWithDock();
  await pressOn(select);
  await hoverAt(60, 60);
  await userEvent.keyboard('{ArrowUp}');
  await tag().toMatch(/^div#outer /);
});

test('a keyboard user stays in the select', async () => {
  const { select } = await startWithDock();
  select.focus();
  choose(select, 'rem');
  await hoverAt(70, 70);
  await settle();
  expect(getDock().activeElement).toBe(select);
});

test("the dock's controls keep the arrows, unless the pointer is on the page", async () => {
  const { tag } = await startWithDock();
  const control = getDock().querySelector('[aria-label="Resize the dock"]');
  const heard = [];
  control.addEventListener('keydown', (event) => {
    heard.push(event.key);
    event.stopPropagation();
  });
  await hoverAt(300, innerHeight - 20);
  control.focus();
  await userEvent.keyboard('{ArrowLeft}');
  await hoverAt(50, 50);
  await userEvent.keyboard('{ArrowUp}');
  await tag().toMatch(/^div#outer /);
  expect(heard).toEqual(['ArrowLeft']);
});
