import { expect, test, vi } from 'vitest';
import { getInspector } from '../../../addons/measure/session/inspector.ts';
import { start } from './start.ts';
import { get, getOverlay, hover, pointAt, press, settle, show, watchCanvas } from './support.ts';

const getCard = () => getOverlay()?.querySelector('.pk-why');

/** Each entry of the card, with a bar between its lines. */
const readRows = () =>
  [...(getCard()?.querySelectorAll('li') ?? [])].map((row) =>
    [...row.children].map((line) => line.textContent.trim()).join(' | '),
  );

async function pin(element: Element) {
  getInspector().choose({ element });
  await press('Enter', { altKey: true });
  await vi.waitUntil(() => getCard()?.checkVisibility({ visibilityProperty: true }), 10_000);
}

async function explain(css: string, html = '<div id="a" class="a b">A</div>', options = {}) {
  await start(options);
  const element = show(`<style>${css}</style>${html}`);
  await pin(element ?? get('host').shadowRoot.getElementById('a'));
  return readRows();
}

// Every rule gives the same length, so that only the cascade can tell which one won.
test.for([
  ['order', '.a {P} .b {P}', '.b'],
  ['specificity', 'div.a {P} .b {P}', 'div.a'],
  ['the matching selector of a list', '#x, .a {P} div.b {P}', 'div.b'],
  [':where', ':where(#a) {P} div {P} :where(.a.b) {P}', 'div'],
  [':is and :not', ':is(#x, .a) {P} .a.b:not(.c) {P}', ':is(#x, .a)'],
  [':nth-child of', ':nth-child(1 of #a) {P} #a {P}', ':nth-child(1 of #a)'],
  ['an attribute with brackets', '#a {P} .a:not([title="#b) #c"]) {P}', '#a'],
  ['an escaped class', String.raw`.a.b {P} .a:where(*), .md\:p-2 {P}`, '.a.b'],
  ['importance', '.a {P !important} #a {P}', '.a !important'],
  ['no layer over a layer', 'div {P} @layer x { #a {P} }', 'div'],
  ['the order of layers', '@layer y, x; @layer x { div {P} } @layer y { #a {P} }', 'div'],
  ['a layer over its own', '@layer x { div {P} } @layer x.y { #a {P} }', 'div'],
  ['nameless layers', '@layer { #a {P} } @layer { div {P} }', 'div'],
  [
    'important layers',
    '@layer x { div {P !important} } @layer y { .a {P !important} } #a {P !important}',
    'div !important',
  ],
  [
    'a layer named under other media',
    '@media print { @layer y; } @layer x { #a {P} } @layer y { div {P} }',
    'div',
  ],
  [
    'media',
    '@media (min-width: 1px) { .a {P} } @media (max-width: 1px) { #a {P} }',
    '@media (min-width: 1px) .a',
  ],
  ['supports', '.a {P} @supports (a: b) { #a {P} }', '.a'],
  [
    'containers',
    'main { container: box / inline-size } @container box (width > 1px) { .a {P} } @container (width < 1px) { #a {P} }',
    '@container box (width > 1px) .a',
  ],
  ['nesting', 'main { .a {P} } .b {P}', 'main .a'],
  ['the specificity of &', '#x, main { & > div {P} } .a.b {P}', ':is(#x, main) > div'],
  ['nested declarations', '.a { @media screen {P} } div {P}', '@media screen .a'],
  ['a scope', '@scope (main) { .a {P} } .b {P} @scope (nav) { #a {P} }', '@scope (main) .a'],
  ['a pseudo-element', '.a {P} #a::before {P} #a:focus {P}', '.a'],
  ['a starting style', '.a {P} @starting-style { #a {P} }', '.a'],
])('names the rule that wins by %s', async ([, css, rule]) => {
  const rows = await explain(css.replaceAll('{P', '{padding-top: 8px'));
  expect(rows).toEqual([`padding-top 8 | ${rule}`]);
  expect(document.adoptedStyleSheets).toEqual([]);
});

test('reads an imported sheet, in the layer that the import names', async () => {
  // WebKit closes a sheet with a `data:` address to scripts.
  const sheet = new Blob(['#a { margin-top: 8px; padding-top: 8px }'], { type: 'text/css' });
  const css = `@import "${URL.createObjectURL(sheet)}" layer(x); div { padding-top: 8px }`;
  await start({});
  const element = show(`<style>${css}</style><div id="a">A</div>`);
  await expect.poll(() => getComputedStyle(element).marginTop).toBe('8px');
  await pin(element);
  expect(readRows()).toEqual(['margin-top 8 | #a', 'padding-top 8 | div']);
});

const TOKENS = 'main { --s: 4px; --m: 8px; --pair: 4px 8px; --alias: var(--m) }';

test.for([
  [
    'padding: var(--s) var(--m)',
    ['padding top, bottom 4 = var(--s)', 'padding right, left 8 = var(--m)'],
  ],
  [
    'margin: 0 var(--pair)',
    ['margin right, left 4 = var(--pair)', 'margin-bottom 8 = var(--pair)'],
  ],
  ['padding: var(--m); padding-top: 0', ['padding right, bottom, left 8 = var(--m)']],
  ['padding-inline: var(--s) 0; direction: rtl', ['padding-right 4 = var(--s)']],
  ['padding-block-start: 1rem; writing-mode: vertical-rl', ['padding-right 16 = 1rem']],
  ['padding-inline-start: var(--m); padding-left: 8px', ['padding-left 8']],
  ['padding-left: 8px; padding-inline-start: var(--m)', ['padding-left 8 = var(--m)']],
  ['padding-top: calc(var(--s) * 4)', ['padding-top 16 = calc(var(--s) * 4)']],
  ['padding-top: var(--alias)', ['padding-top 8 = var(--alias) = var(--m)']],
  ['padding-top: var(--no, var(--s))', ['padding-top 4 = var(--no, var(--s)) = var(--s)']],
  ['padding: var(--s) var(--typo)', ['padding 0 = var(--s) var(--typo) | --typo is not set']],
  ['display: grid; gap: var(--s) 1em', ['row-gap 4 = var(--s)', 'column-gap 16 = 1em']],
  ['inline-size: 10rem; height: var(--m)', ['width 160 = 10rem', 'height 8 = var(--m)']],
  ['width: 500px; max-width: 10rem', ['max-width 160 = 10rem']],
  ['min-height: 1px; max-width: 9999px', []],
  ['display: inline; width: 10px', []],
] as const)('reads %s', async ([declarations, rows]) => {
  expect(await explain(`${TOKENS} .a { ${declarations} }`)).toEqual(
    rows.map((row) => `${row} | .a`),
  );
});

test('a width that flex has overruled is not named', async () => {
  const css = 'main { display: flex; width: 100px } .a { width: 50%; flex-grow: 1 }';
  expect(await explain(css)).toEqual([]);
  get('a').style.flexGrow = '0';
  await expect.poll(readRows).toEqual(['width 50 = 50% | .a']);
});

test('the style attribute beats all but an important rule', async () => {
  const html = '<div id="a" style="margin-top: 8px; padding-top: 8px">A</div>';
  expect(await explain('#a { margin-top: 8px; padding-top: 8px !important }', html)).toEqual([
    'margin-top 8 | style attribute',
    'padding-top 8 | #a !important',
  ]);
});

const shadow = (css: string, inner: string, mode = 'open') =>
  `<template shadowrootmode="${mode}"><style>${css}</style>${inner}</template>`;

test.for([
  [
    'a host',
    'div { margin-top: 8px; padding-top: 8px !important }',
    `<div id="a">${shadow(':host(#a) { margin: 8px 0 0 8px; padding-top: 8px !important }', 'A')}</div>`,
    ['margin-top 8 | div', 'margin-left 8 | :host(#a)', 'padding-top 8 | :host(#a) !important'],
  ],
  [
    'a slotted element',
    '',
    `<div>${shadow('::slotted(div) { margin-top: 8px } #a { margin-top: 8px }', '<slot></slot>')}<div id="a">A</div></div>`,
    ['margin-top 8 | ::slotted(div)'],
  ],
  [
    'a part',
    '::part(label) { margin-top: 8px } #a { padding-top: 8px !important }',
    `<div id="host">${shadow(':host #a { margin-top: 8px; padding-top: 8px }', '<div id="a" part="label">A</div>')}</div>`,
    ['margin-top 8 | ::part(label)', 'padding-top 8 | :host #a'],
  ],
] as const)('follows shadow roots for %s', async ([, css, html, rows]) => {
  expect(await explain(css, html)).toEqual(rows);
});

test.for([
  ['the browser', '', '<p id="a" style="font-size: 8px">A</p>', 'margin top, bottom 8'],
  [
    'an animation',
    '@keyframes k { from, to { padding-top: 8px } } .a { padding-top: 8px; animation: k 99s }',
  ],
  ['revert-layer', '@layer x { div { padding-top: 8px } } .a { padding-top: revert-layer }'],
  [
    'two scopes',
    '@scope (main) { .a { padding-top: 8px } } @scope (body) { .b { padding-top: 8px } }',
  ],
  [
    'a closed shadow root',
    '#a { padding-top: 4px }',
    `<div id="a">${shadow(':host { padding-top: 8px !important }', 'A', 'closed')}</div>`,
  ],
])('names no rule for a value from %s', async ([, css, html, row = 'padding-top 8']) => {
  expect(await explain(css, html)).toEqual([row]);
});

test('follows a change of rule that moves nothing, and goes with the pin', async () => {
  await explain('.a { padding-top: 8px } .on .b { padding-top: 8px }');
  get('a').parentElement.className = 'on';
  await expect.poll(readRows).toEqual(['padding-top 8 | .on .b']);
  // No dev server of ours is here to open a file, so the page keeps the key.
  expect(await press('e')).toBe('passed');
  await press('Escape');
  expect(getCard()).toBeNull();
});

test('a move of the pointer reads no rules', async () => {
  await explain('.a { padding-top: 8px; height: 200px }');
  await new Promise((resolve) => setTimeout(resolve, 400));
  const rules = vi.spyOn(CSSStyleRule.prototype, 'style', 'get');
  for (const x of [10, 20, 30]) await pointAt(x, 50);
  expect(rules).not.toHaveBeenCalled();
});

test('the card leaves the pinned element uncovered', async () => {
  await explain('.a { position: fixed; right: 20px; bottom: 20px; padding: 8px }');
  expect(getCard().getBoundingClientRect().bottom).toBeLessThan(get('a').offsetTop);
});

test('H hides the rules, and shows them again', async () => {
  await explain('.a { padding: 8px }');
  await press('h');
  expect(getCard().textContent).toBe('Show rulesH');
  await press('h');
  expect(readRows()).toEqual(['padding 8 | .a']);
});

test('a stand-in of a picture gets no card', async () => {
  const seen = watchCanvas();
  await start();
  await hover(show('<div id="a" data-previewkit-stand-in="p.old" style="padding: 8px">A</div>'));
  await import('../../../addons/measure/why/create-card.ts');
  expect(await press('Enter', { altKey: true })).toBe('taken');
  await settle();
  expect(seen.labels.at(-1)).toContain('p.old');
  expect(getCard()).toBeNull();
});

test.for([
  ['--space-', ' = var(--space-2)'],
  [true, ' = var(--space-2)'],
  [[4, '0.5rem'], ''],
  [{ small: 'var(--space-1)', medium: 8 }, ' = medium'],
])('the scale %o marks what is off it', async ([scale, name]) => {
  const seen = watchCanvas();
  const css = `main { --space-1: 4px; --space-2: 0.5rem; --radius: 9px; --letter-spacing: 9px }
    .a { margin: 0 0 -4px; padding: 8px 0 9px; height: 99px }`;
  expect(await explain(css, undefined, { parameters: { measure: { scale } } })).toEqual([
    'margin-bottom -4 | .a',
    'padding-top 8 | .a',
    `padding-bottom ▲ 9 | Off the scale. The nearest is 8${name} | .a`,
    'height 99 | .a',
  ]);
  expect(seen.labels.filter((label) => label.includes('▲'))).toEqual(['▲ 9']);
});

test('a scale with no values marks nothing, and a wrong one is named', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const parameters = { measure: { scale: ['--missing-', 'space'] } };
  expect(await explain('.a { padding-top: 9px }', undefined, { parameters })).toEqual([
    'padding-top 9 | .a',
  ]);
  expect(getOverlay().textContent).toContain('the scale has no values here');
  expect(warn.mock.calls.join()).toContain('So "space" is ignored');
});
