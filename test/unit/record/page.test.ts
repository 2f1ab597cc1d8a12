import * as library from '@testing-library/dom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { printPlay } from '../../../addons/record/code/print-play.ts';
import { PasswordFields } from '../../../addons/record/preview/password-fields.ts';
import { PasswordMask } from '../../../addons/record/preview/password-mask.ts';
import { TargetFinder } from '../../../addons/record/preview/target-finder.ts';

afterEach(() => document.body.replaceChildren());

function show(story: string, portal = '') {
  document.body.innerHTML = `<main>${story}</main>${portal}`;
  return document.querySelector('[data-it]');
}

test.each([
  [
    '<button data-it title="Tip" data-testid="id">Go</button>',
    "canvas.getByRole('button', { name: 'Go' })",
  ],
  [
    '<label>Key <input data-it type="password" placeholder="Hint"></label>',
    "canvas.getByLabelText('Key')",
  ],
  ['<p data-it data-testid="id">Words</p>', "canvas.getByText('Words')"],
  ['<div data-it data-testid="id"></div>', "canvas.getByTestId('id')"],
  [
    '<button>Go on</button><button data-it>Go</button>',
    "canvas.getByRole('button', { name: 'Go' })",
  ],
  ['<button>Go</button><button data-it data-testid="id">Go</button>', "canvas.getByTestId('id')"],
  [
    '<button>Go</button><nav aria-label="Top"><button data-it data-testid="id">Go</button></nav>',
    "within(canvas.getByRole('navigation', { name: 'Top' })).getByRole('button', { name: 'Go' })",
  ],
  [
    '<button hidden>Go</button><button>Go</button><button data-it>Go</button>',
    "canvas.getAllByRole('button', { name: 'Go' })[1]",
  ],
  [
    '<div></div><div data-it class="_a1b2 kXyZab MuiDialog-container"></div>',
    "canvasElement.querySelector('.MuiDialog-container')",
  ],
  ['<div></div><div data-it></div>', "canvasElement.querySelector(':scope > div:nth-child(2)')"],
])('the query for %s', (html, code) => {
  const element = show(html);
  const target = new TargetFinder(library, document.querySelector('main')).find(element);
  expect(printPlay([{ type: 'act', action: 'click', target }], false).lines).toEqual([
    `await userEvent.click(${code});`,
  ]);
});

describe('passwords', () => {
  function createMask() {
    const [fields, onExposed] = [new PasswordFields(), vi.fn()];
    const mask = new PasswordMask(fields, { onEdit() {}, onExposed });
    /** Types at the end of a field, and returns all that the page heard. */
    const type = (field: HTMLInputElement, text: string) => {
      const heard = [];
      const stop = new AbortController();
      for (const name of ['keydown', 'beforeinput', 'input']) {
        addEventListener(name, (event) => mask.take(event), { capture: true, signal: stop.signal });
        field.addEventListener(
          name,
          (event) => heard.push(event.key, event.data, field.value),
          stop,
        );
      }
      for (const key of text) {
        field.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
        field.dispatchEvent(new InputEvent('beforeinput', { data: key, bubbles: true }));
        field.value += key;
        field.dispatchEvent(new InputEvent('input', { data: key, bubbles: true }));
      }
      stop.abort();
      return heard.join('');
    };
    return { fields, mask, type, onExposed };
  }

  test('equal passwords get equal stand-ins, and others do not', () => {
    show('<input type="password">'.repeat(3));
    const { type } = createMask();
    const inputs = [...document.querySelectorAll('input')];
    const heard = ['QRST', 'QRST', 'QRSU'].map((text, index) => type(inputs[index], text));
    expect(inputs.map(({ value }) => value)).toEqual(['Fake', 'Fake', 'Fakx']);
    expect(heard.join()).not.toMatch(/[QRSTU]/);
  });

  test.each([
    ['<input data-it autocomplete="new-password">', 'Fak'],
    ['<label>Your passphrase <input data-it></label>', 'Fak'],
    ['<input data-it type="password" inputmode="numeric">', '123'],
    ['<input data-it name="passenger">', '987'],
  ])('typing in %s', (html, value) => {
    const field = show(html);
    createMask().type(field, '987');
    expect(field.value).toBe(value);
  });

  test('a toggle may put another element in the place of the field', () => {
    const hidden = show('<input data-it type="password">');
    const { fields, type } = createMask();
    fields.scan();
    const shown = document.createElement('input');
    hidden.replaceWith(shown);
    type(shown, 'QRS');
    expect(shown.value).toBe('Fak');
    expect([fields.isIn({ user: { secret: 'Fak' } }), fields.isIn('Other')]).toEqual([true, false]);
  });

  test('text that is hidden only after it was typed is reported', () => {
    const field = show('<input data-it>');
    const { mask, type, onExposed } = createMask();
    type(field, 'QRS');
    expect(onExposed).not.toHaveBeenCalled();
    field.type = 'password';
    mask.scan();
    expect(onExposed).toHaveBeenCalled();
  });
});
