import { deepElementFromPoint, EVENTS } from 'previewkit/measure';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { hoverAt } from '../highlight/support.ts';
import { iframe, inner, loaded, PLACED } from '../overlay/iframe-support.ts';
import { start } from './start.ts';
import { getBandAt, getCanvas, press, settle, show, watchCanvas } from './support.ts';

const CARD = '<div id="card" class="t" style="padding: 20px; margin: 30px"></div>';
const TALL = '<div style="height: 1000px"></div>';
const expectBands = (...points) => expect.poll(() => points.map(([x, y]) => getBandAt(x, y)));

async function showIframe(html) {
  show(html);
  await loaded(document.querySelector('iframe'));
}

test('measures under the pointer in a scaled iframe, in layout pixels', async () => {
  const style = 'border: 5px solid; padding: 5px; scale: 2; transform-origin: 0 0';
  await showIframe(iframe(CARD, `style="${style}"`));
  const seen = watchCanvas();
  await start();
  await hoverAt(200, 150);
  await expectBands([30, 90], [90, 90], [125, 125]).toEqual(['margin', 'padding', 'content']);
  expect(seen.labels).toContain('div#card.t  140 × 80');
  expect(deepElementFromPoint(5, 150)).toBe(document.querySelector('iframe'));
});

test('follows a scroll inside, and is cut at the edge of the iframe', async () => {
  await showIframe(iframe(CARD + TALL, PLACED));
  await start();
  await hoverAt(160, 135);
  await expectBands([160, 105]).toEqual(['margin']);
  document.querySelector('iframe').contentWindow.scrollTo(0, 60);
  await expectBands([155, 105], [155, 95], [135, 80]).toEqual(['content', 'none', 'none']);
});

test('M works with the focus inside a late iframe, but not in its fields', async () => {
  await start({ globals: { measureEnabled: false } });
  await showIframe(iframe(`${CARD}<input><button>Save</button>`, PLACED));
  await hoverAt(200, 170);
  inner('input').focus();
  await userEvent.keyboard('m');
  expect([inner('input').value, getCanvas()]).toEqual(['m', undefined]);
  inner('button').focus();
  await userEvent.keyboard('m');
  await expectBands([135, 135]).toEqual(['padding']);
  await userEvent.keyboard('m');
  await expect.poll(getCanvas).toBeUndefined();
});

test('keys are left to an iframe in which the tools also run', async () => {
  await showIframe(iframe('<button>Save</button>', PLACED));
  await start({ globals: { measureEnabled: false } });
  const hosts = Symbol.for('previewkit.keyHosts');
  inner('body').ownerDocument[hosts] = document[hosts];
  await press('m', {}, inner('button'));
  expect(getCanvas()).toBeUndefined();
});

test('the pointer finds an iframe in a shadow root while measuring is off', async () => {
  const host = show(
    `<div id="a"><template shadowrootmode="open">${iframe(CARD, PLACED)}</template></div>`,
  );
  await loaded(host.shadowRoot.querySelector('iframe'));
  await start({ globals: { measureEnabled: false } });
  await hoverAt(50, 50);
  await hoverAt(390, 240);
  await hoverAt(200, 170);
  await press('m');
  await expectBands([135, 135]).toEqual(['padding']);
});

test('the arrows go out of an iframe and back, and distances cross its edge', async () => {
  await showIframe(`<div style="width: 40px; height: 300px"></div>${iframe(CARD, PLACED)}`);
  const seen = watchCanvas();
  const getTag = () => seen.labels.find((label) => label.includes('  '))?.split('  ')[0];
  await start();
  await hoverAt(200, 170);
  const visited = [];
  for (const key of ['Up', 'Up', 'Up', 'Down', 'Down', 'Down']) {
    await press(`Arrow${key}`, {}, inner('body'));
    visited.push(getTag());
  }
  expect(visited).toEqual(['body', 'html', 'iframe', 'html', 'body', 'div#card.t']);
  await press('Enter', { altKey: true }, inner('body'));
  await hoverAt(20, 170);
  await expect.poll(() => seen.labels).toContain('90');
});

test('a request finds an element inside, whose picture goes with its document', async () => {
  await showIframe(iframe(CARD, PLACED));
  const { channel } = await start({ globals: { measureEnabled: false } });
  channel.emit(EVENTS.REQUEST, '#card');
  expect(channel.last(EVENTS.RESULT)[0].measurements).toMatchObject({ left: 30, width: 140 });
  await expectBands([135, 135]).toEqual(['padding']);
  document.querySelector('iframe').srcdoc = 'Gone';
  await expectBands([135, 135]).toEqual(['none']);
});

test('an iframe of another origin is measured from outside', async () => {
  await showIframe(iframe(CARD, `sandbox ${PLACED}`));
  await start();
  await settle();
  expect(deepElementFromPoint(200, 170)).toBe(document.querySelector('iframe'));
});
