import { LitElement } from 'lit';
import { action } from 'previewkit/actions';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import manual from '../../../docs/reference/actions.md?raw';
import { testKinds } from '../../unit/actions/kinds.ts';
import {
  copyOf,
  payloadOf,
  previewOf,
  previewOfPayload,
  recordPayloads,
  snapshotOf,
} from '../../unit/actions/log-calls.ts';

testKinds();

function attach(tag) {
  const element = document.body.appendChild(document.createElement(tag));
  onTestFinished(() => element.remove());
  return element;
}

test("React's events have their useful fields, and none of its internals", async () => {
  const payloads = recordPayloads();
  const root = createRoot(attach('div'));
  onTestFinished(() => root.unmount());
  flushSync(() =>
    root.render(
      <>
        <button type="button" id="save" className="primary" onClick={action('click')}>
          Save
        </button>
        <input id="city" onChange={action('change')} />
      </>,
    ),
  );
  await userEvent.click(document.querySelector('#save'));
  await userEvent.type(document.querySelector('#city'), 'O');
  expect(payloads.map(previewOfPayload)).toEqual([
    expect.stringMatching(
      /^SyntheticEvent {type: "click", target: <button#save.primary>, clientX: \d+, /,
    ),
    'SyntheticEvent {type: "change", target: <input#city> "O", …}',
  ]);
  expect(JSON.stringify(payloads)).not.toMatch(/react|fiber|_targetInst|Window|modifierState/i);
  expect(payloads[0].snapshot.length).toBeLessThan(2500);
});

test('values from another frame are recognised', () => {
  const other = attach('iframe').contentWindow;
  const input = Object.assign(other.document.createElement('input'), { value: 'lamp' });
  expect(
    previewOf(new other.Map([[1, other.Array.of(2)]]), new other.Date(0), new other.Object()),
  ).toBe('Map(1) {1 => [2]}, Date 1970-01-01T00:00:00.000Z, {}');
  expect(previewOf(new other.RangeError('far'), input, other, new other.Event('ping'))).toBe(
    'RangeError: far, <input> "lamp", Window {href: "about:blank"}, Event {type: "ping", …}',
  );
});

test('a window of another origin is named, and its address is a placeholder', async () => {
  const frame = attach('iframe');
  frame.sandbox = '';
  await new Promise((resolve) => Object.assign(frame, { onload: resolve, srcdoc: 'Closed' }));
  expect(previewOf(frame.contentWindow)).toMatch(/^Window {href: \[Unreadable: /);
  expect(previewOf(new MessageEvent('message', { data: 7, source: frame.contentWindow }))).toBe(
    'MessageEvent {type: "message", data: 7, …}',
  );
});

test('a file input shows its FileList', () => {
  const transfer = new DataTransfer();
  transfer.items.add(new File(['abc'], 'a.txt'));
  const input = Object.assign(attach('input'), { type: 'file', files: transfer.files });
  expect(previewOf(input)).toBe('<input> FileList(1) [File]');
  expect(copyOf(input.files)).toMatchObject([{ name: 'a.txt', size: 3 }]);
});

test("fields named like a form's own properties do not confuse it", () => {
  const form = Object.assign(attach('form'), { id: 'order' });
  form.innerHTML = ['id', 'localName', 'classList', 'window', 'nodeType']
    .map((name) => `<input name="${name}">`)
    .join('');
  expect(previewOf(form)).toBe('<form#order>');
});

test('an event whose target is no element is readable', () => {
  const event = new MediaQueryListEvent('change', { matches: true });
  matchMedia('all').dispatchEvent(event);
  expect(copyOf(event)).toMatchObject({ type: 'change', matches: true, target: { media: 'all' } });
});

test('keys typed into a password field inside a shadow root are hidden', async () => {
  const payloads = recordPayloads();
  const host = attach('div');
  host.attachShadow({ mode: 'open' }).innerHTML = '<input type="password">';
  host.addEventListener('keydown', action('key'));
  host.shadowRoot.firstChild.focus();
  await userEvent.keyboard('q');
  expect(payloads[0].data.args).toMatchObject({
    key: '[hidden]',
    code: '[hidden]',
    keyCode: '[hidden]',
  });
});

test('a detached buffer is empty or a placeholder, and the rest stays', () => {
  const buffer = new ArrayBuffer(8);
  buffer.transfer();
  expect(previewOf(buffer, 1)).toMatch(/^\[Unreadable.*\], 1$/);
});

test("an event's preview has its own fields", () => {
  class CartEvent extends Event {
    sku = 'lamp';
    gift = false;
  }
  class PickEvent extends MouseEvent {
    row = 2;
  }
  expect(
    [
      new CartEvent('cart'),
      new ProgressEvent('progress', { loaded: 3, total: 9 }),
      new PopStateEvent('popstate', { state: { page: 2 } }),
      new PickEvent('pick'),
    ].map((event) => previewOf(event)),
  ).toEqual([
    'CartEvent {type: "cart", sku: "lamp", gift: false, …}',
    'ProgressEvent {type: "progress", loaded: 3, total: 9, …}',
    'PopStateEvent {type: "popstate", state: {page: 2}, …}',
    expect.stringMatching(/^PickEvent {type: "pick", row: 2, /),
  ]);
});

test('a custom control shows its value, and its getters do not run', () => {
  const get = vi.fn();
  const plain = Object.assign(attach('color-field'), { value: 'red' });
  const guarded = attach('size-field');
  for (const key of ['value', 'name', 'type', 'checked', 'shadowRoot', 'matches']) {
    Object.defineProperty(guarded, key, { get });
  }
  expect(previewOf(plain, guarded)).toBe('<color-field> "red", <size-field> [Getter, not run]');
  payloadOf([new URLSearchParams('a=1')]);
  expect(get).not.toHaveBeenCalled();
});

test("a custom element's declared properties show, and its other getters do not run", async () => {
  class SizePicker extends LitElement {
    static properties = { value: {}, maxSize: { attribute: false }, draft: { state: true } };
    get checked() {
      throw new Error('must not run');
    }
  }
  class PlainDial extends HTMLElement {
    static observedAttributes = ['step-size'];
    get stepSize() {
      return 5;
    }
  }
  customElements.define('size-picker', SizePicker);
  customElements.define('plain-dial', PlainDial);
  const picker = Object.assign(attach('size-picker'), { value: 'large', maxSize: 3, draft: 'x' });
  expect(snapshotOf(picker).entries).toEqual([
    ['value', 'large'],
    ['checked', expect.objectContaining({ kind: 'getter' })],
    ['maxSize', 3],
  ]);
  expect(snapshotOf(attach('plain-dial')).entries).toEqual([['stepSize', 5]]);
});

test('an event lacks only the fields that the manual lists', () => {
  const pen = new PointerEvent('pointerdown', { tiltX: 20, twist: 90, isPrimary: true });
  const shown = Object.fromEntries(snapshotOf(pen).entries);
  expect(shown).toMatchObject({ tiltX: 20, twist: 90, isPrimary: true });
  const unlisted = [];
  for (const event of [pen, new WheelEvent('wheel'), new KeyboardEvent('keyup')]) {
    const keys = snapshotOf(event).entries.map(([key]) => key);
    for (const key in event) {
      const isField = typeof event[key] !== 'function' && key !== key.toUpperCase();
      if (isField && !keys.includes(key) && !manual.includes(`\`${key}\``)) unlisted.push(key);
    }
  }
  expect(unlisted).toEqual([]);
});
