import { expect, onTestFinished, test, vi } from 'vitest';
import { payloadOf, previewOf } from '../../unit/actions/log-calls.ts';
import { attach } from './start-actions.tsx';

const FORM = `<form><input name="shop" value="lamps"><input name="pin" type="password" value="hunter2"></form>`;
const HIDDEN = '(2) {"shop" => "lamps", "pin" => [Password hidden]}';

function fillShadow(host, html) {
  host.attachShadow({ mode: 'open' }).innerHTML = html;
  return host.shadowRoot.firstElementChild;
}

test('the data of a form in nested shadow roots hides its password', () => {
  const data = new FormData(fillShadow(fillShadow(attach('<div>'), '<div>'), FORM));
  expect(previewOf(data)).toBe(`FormData${HIDDEN}`);
  expect(previewOf(new URLSearchParams(data))).toBe(`URLSearchParams${HIDDEN}`);
});

test('on a big page the search is bounded, and still finds the form with the focus', () => {
  attach(`<div hidden>${'<i></i>'.repeat(20_000)}</div>`);
  const form = fillShadow(attach('<div>'), FORM);
  form.firstChild.focus();
  expect(previewOf(new FormData(form))).toBe(`FormData${HIDDEN}`);
  const step = vi.spyOn(TreeWalker.prototype, 'nextNode');
  onTestFinished(() => step.mockRestore());
  payloadOf(Array.from({ length: 20 }, () => new FormData(form)));
  expect(step.mock.calls.length).toBe(5000);
});

test('a custom control hides its password, as its value and under its name', () => {
  const shadowed = attach('<pin-field name="pin">');
  fillShadow(shadowed, '<input type="password">');
  const controls = [
    shadowed,
    attach('<pin-field><input type="password"></pin-field>'),
    attach('<pin-field type="password">'),
    Object.assign(attach('<pin-field>'), { type: 'password' }),
  ];
  for (const control of controls) {
    expect(previewOf(Object.assign(control, { value: 'hunter2' }))).toBe(
      '<pin-field> [Password hidden]',
    );
  }
  expect(previewOf(new URLSearchParams('shop=lamps&pin=hunter2'))).toBe(`URLSearchParams${HIDDEN}`);
});
