import { defaultAddons, mount } from 'previewkit';
import { a11yAddon } from 'previewkit/a11y';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { runAxe } from '../../../addons/a11y/check/run-axe.ts';
import { toFindings } from '../../../addons/a11y/check/to-findings.ts';

beforeEach(() => localStorage.clear());

const button = (name) => page.getByRole('button', { name });
const getDock = (view = window) => view.document.querySelector('previewkit-dock')?.shadowRoot;
const listRules = (view?) =>
  [...(getDock(view)?.querySelectorAll('.pky-title code') ?? [])].map((each) => each.textContent);
const countMarks = () =>
  document
    .querySelector('previewkit-overlay')
    ?.shadowRoot.querySelectorAll('[data-mark^="previewkit/a11y"]').length ?? 0;

function addContent(html) {
  const box = document.createElement('div');
  box.innerHTML = html;
  document.body.append(box);
  onTestFinished(() => box.remove());
  return box;
}

async function start(a11y = {}) {
  onTestFinished(mount({ addons: [...defaultAddons, a11yAddon], parameters: { a11y } }).unmount);
  await page.getByRole('tab', { name: /^Accessibility/ }).click();
}

test('the whole page is checked, and the dock and the marks change no finding', async () => {
  addContent('<p style="position: fixed; bottom: 0; color: #bbb">Under the dock</p>');
  const alone = toFindings(await runAxe({}, { wholePage: true }));
  await start();
  await expect.poll(listRules).toEqual(alone.violations.map(({ id }) => id));
  expect(listRules()).toEqual(
    expect.arrayContaining(['color-contrast', 'landmark-one-main', 'region']),
  );
  await button(/color-contrast/).click();
  await expect.poll(countMarks).toBe(1);
  expect(toFindings(await runAxe({}, { wholePage: true }))).toEqual(alone);
});

test('a finding scrolls to its mark, whose menu opens the collapsed dock at that element', async () => {
  const box = addContent(
    '<input><div style="height: 3000px"></div><div></div><p style="height: 900px"></p>',
  );
  const root = box.children[2].attachShadow({ mode: 'open' });
  root.innerHTML = '<input id="far">';
  await start();
  await button(/Form elements must have labels/).click();
  await button(/>>> #far/).click();
  await expect
    .poll(() => root.firstChild.getBoundingClientRect().top)
    .toBeLessThan(innerHeight / 2);
  await button(/^input /).click();
  await expect.poll(() => scrollY).toBe(0);
  await page.getByRole('tab', { name: 'Actions' }).click();
  await button('Collapse the dock').click();

  root.firstChild.scrollIntoView({ block: 'center' });
  await userEvent.click(root.firstChild);
  await page.getByRole('menuitem', { name: /Form elements must have labels/ }).click();
  await expect.poll(() => getDock().activeElement?.textContent).toContain('>>> #far');
  await button(/Form elements must have labels/).click();
  await expect.poll(countMarks).toBe(0);
});

test('markup stays text, a long list comes in pages, and a new run follows the page', async () => {
  const box = addContent('<input data-note="<b>bold</b>">'.repeat(60));
  await start({ options: { runOnly: ['label'] } });
  await button(/60 elements/).click();
  expect(getDock().querySelector('.pky-element').textContent).toContain('<input data-note=');
  expect(getDock().querySelectorAll('.pky-element').length).toBe(50);
  expect(getDock().querySelector('.pky-details :is(b, input)')).toBeNull();
  await button('Show more (10 left)').click();
  expect(getDock().querySelectorAll('.pky-element').length).toBe(60);
  box.remove();
  await button('Run again').click();
  await expect.element(page.getByText('No violations')).toBeVisible();
});

test('Mark all marks the elements of each rule, but not the page itself', async () => {
  addContent('<input><button>&nbsp;</button>');
  await start({ options: { runOnly: ['label', 'button-name', 'landmark-one-main'] } });
  await expect.poll(listRules).toHaveLength(3);
  await button('Mark all').click();
  await expect.poll(countMarks).toBe(2);
});

test('a mount that takes over leaves no mark without its finding', async () => {
  addContent('<input>');
  await start({ options: { runOnly: ['label'] } });
  await button(/1 element/).click();
  await expect.poll(countMarks).toBe(1);
  await start({ manual: true });
  await expect.element(page.getByText('Not checked')).toBeVisible();
  await expect.poll(countMarks).toBe(0);
});

test('a new route is checked by itself', async () => {
  const box = addContent('<input>');
  await start({ options: { runOnly: ['label', 'button-name'] } });
  await expect.poll(listRules).toEqual(['label']);
  const { href } = location;
  onTestFinished(() => history.replaceState(null, '', href));
  box.innerHTML = '<button></button>';
  location.hash = '/next';
  await expect.poll(listRules).toEqual(['button-name']);
});

test('settings that axe refuses give its reason', async () => {
  await start({ options: { rules: { 'no-such-rule': { enabled: true } } } });
  await expect.element(page.getByRole('alert')).toHaveTextContent(/could not run.*no-such-rule/);
});

test('the panel works in the window of the dock', async () => {
  const frame = addContent('<input><iframe title="Window"></iframe>').lastChild;
  const view = frame.contentWindow;
  const open = vi.spyOn(window, 'open').mockReturnValue(view);
  onTestFinished(() => open.mockRestore());
  await start({ options: { runOnly: ['label'], iframes: false } });
  await button('Pop out into a window').click();
  await expect.poll(() => listRules(view)).toEqual(['label']);
  getDock(view).querySelector('.pky-finding').click();
  await expect.poll(countMarks).toBe(1);
  expect(view.getComputedStyle(getDock(view).querySelector('.pky-element')).display).toBe('grid');
});
