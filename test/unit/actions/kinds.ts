import { createElement, Fragment, forwardRef, memo } from 'react';
import { expect, test, vi } from 'vitest';
import { copyOf, payloadOf, previewOf, snapshotOf } from './log-calls.ts';

class Order {
  id = 7;
}

function fromHtml(html) {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  return holder.firstChild;
}

function createFormData() {
  const data = new FormData();
  data.append('tag', 'a');
  data.append('tag', 'b');
  return data;
}

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

/** What each kind of value looks like. It holds in a browser and in happy-dom alike. */
export function testKinds() {
  const Card = () => null;
  test.each([
    ['-0, NaN, -Infinity, 7n, null, true', () => [-0, NaN, -Infinity, 7n, null, true]],
    ['Symbol(id), {[Symbol(key)]: 1}', () => [Symbol('id'), { [Symbol('key')]: 1 }]],
    ['Date 1970-01-01T00:00:00.000Z, Invalid Date', () => [new Date(0), new Date(NaN)]],
    ['/a+/gi, String ab', () => [/a+/gi, Object('ab')]],
    ['URL https://example.com/a?b=1', () => [new URL('https://example.com/a?b=1')]],
    ['URLSearchParams(2) {"a" => "1", "a" => "2"}', () => [new URLSearchParams('a=1&a=2')]],
    ['Headers(1) {"accept" => "text/css"}', () => [new Headers({ accept: 'text/css' })]],
    ['Map(1) {"a" => Set(2) {1, 2}}, Map(0)', () => [new Map([['a', new Set([1, 2])]]), new Map()]],
    ['Uint8Array(2) [1, 2], ArrayBuffer(1) [0]', () => [Uint8Array.of(1, 2), new ArrayBuffer(1)]],
    ['DataView(1) [2]', () => [new DataView(Uint8Array.of(1, 2, 3).buffer, 1, 1)]],
    [
      'File {name: "a.txt", size: 3, type: "text/plain"}',
      () => [new File(['abc'], 'a.txt', { type: 'text/plain' })],
    ],
    ['Blob {size: 1, type: "text/css"}', () => [new Blob(['x'], { type: 'text/css' })]],
    ['FormData(2) {"tag" => "a", "tag" => "b"}', () => [createFormData()]],
    ['Promise, WeakMap', () => [Promise.resolve(), new WeakMap()]],
    ['ƒ Card(), Order {id: 7}, {}, []', () => [Card, new Order(), Object.create(null), []]],
    ['TypeError: no stock', () => [new TypeError('no stock')]],
    ['AbortError: stopped', () => [new DOMException('stopped', 'AbortError')]],
    ['[1, [empty], 3]', () => [Object.assign(Array(3), { 0: 1, 2: 3 })]],
    ['<Card key="k" price={4} />', () => [createElement(Card, { key: 'k', price: 4 })]],
    [
      '<Card />, <Fragment />',
      () => [createElement(memo(forwardRef(Card))), createElement(Fragment)],
    ],
    ['<button#save.primary.big>', () => [fromHtml('<button id="save" class="primary big">')]],
    ['<input> "lamp"', () => [fromHtml('<input value="lamp">')]],
    ['<input> checked', () => [fromHtml('<input type="checkbox" checked>')]],
    ['<select> "m"', () => [fromHtml('<select><option value="m" selected>M</option></select>')]],
    [
      '<fieldset>, <progress> 3',
      () => ['<fieldset>', '<progress value="3" max="9">'].map(fromHtml),
    ],
    [
      '<a#buy.inline-flex.items-center.gap-2…>, 1',
      () => [fromHtml('<a id="buy" class="inline-flex items-center gap-2 rounded-md text-sm">'), 1],
    ],
    [
      'Map Iterator, Generator, AsyncGenerator',
      () => [new Map().keys(), (function* () {})(), (async function* () {})()],
    ],
    ['#text "Lamp", #document', () => [fromHtml('Lamp'), document]],
    [
      'CustomEvent {type: "add", detail: {sku: "lamp"}, …}',
      () => [new CustomEvent('add', { detail: { sku: 'lamp' } })],
    ],
    [
      'KeyboardEvent {type: "keyup", key: "a", …}',
      () => [new KeyboardEvent('keyup', { key: 'a' })],
    ],
    [
      'MouseEvent {type: "click", clientX: 3, clientY: 4, …}',
      () => [new MouseEvent('click', { clientX: 3, clientY: 4 })],
    ],
  ])('%s', (expected, create) => expect(previewOf(...create())).toBe(expected));

  test('window', () =>
    expect(snapshotOf(window)).toMatchObject({
      name: 'Window',
      entries: [['href', location.href]],
    }));

  test('data is rebuilt exactly, whatever it spells', () => {
    const value = {
      '': ['_NaN_', '_bigint_x', '2024-01-02T03:04:05.000Z', '\u2028', '\ud800', -0, undefined, 7n],
      ['__proto__']: { kind: 'getter', toJSON: 1, constructor: 2 },
      more: [new Date(5), /a\/b/g, new Map([[{ a: 1 }, new Set([NaN])]]), BigInt64Array.of(1n)],
    };
    expect(copyOf(value)).toEqual(value);
  });

  test('a cycle is marked, and a shared value is shown in each place', () => {
    const shared = { sku: 'lamp' };
    const cart = { a: shared, b: shared, all: new Set() };
    cart.all.add(cart);
    expect(previewOf(cart)).toBe('{a: {sku: "lamp"}, b: {sku: "lamp"}, all: Set(1) {[Circular]}}');
    const copy = copyOf(cart);
    expect(copy.all.has(copy)).toBe(true);
  });

  test('an error has its message, stack, cause, errors and own fields', () => {
    const error = new AggregateError([new RangeError('qty')], 'failed', { cause: 'offline' });
    const copy = copyOf(Object.assign(error, { status: 503 }));
    expect(copy).toBeInstanceOf(AggregateError);
    expect([copy.message, copy.stack, copy.cause, copy.status]).toEqual([
      'failed',
      error.stack,
      'offline',
      503,
    ]);
    expect(copy.errors).toEqual([new RangeError('qty')]);
  });

  test("a user's class that has the name of a built-in one is an ordinary class", () => {
    const named = (name) => Object.assign(new { [name]: class {} }[name](), { id: 1 });
    expect(previewOf(...['Node', 'Map', 'Event', 'Date'].map(named))).toBe(
      'Node {id: 1}, Map {id: 1}, Event {id: 1}, Date {id: 1}',
    );
  });

  test("a user's getters are shown and never run, wherever they are", () => {
    const get = vi.fn();
    const keys = ['constructor', 'name', 'message', 'size', 'type', 'window', '$$typeof', 'toJSON'];
    const all = [
      ...keys,
      'then',
      'nodeType',
      'id',
      'value',
      'detail',
      'localName',
      Symbol.toStringTag,
      Symbol.iterator,
    ];
    const trap = (target) => {
      for (const key of all) Reflect.defineProperty(target, key, { get, enumerable: true });
      return target;
    };
    const inherit = (target) =>
      Object.setPrototypeOf(target, trap(Object.create(Object.getPrototypeOf(target))));
    const creators = [
      () => ({}),
      () => [],
      () => () => {},
      () => new Map([[1, 2]]),
      // The engine itself reads an error's name and message when it first formats the stack.
      () => Object.assign(new Error('x'), { stack: 'formatted' }),
      () => new Date(0),
      () => new CustomEvent('x'),
      () => fromHtml('<b>'),
    ];
    for (const create of creators) payloadOf([trap(create()), inherit(create())]);
    const bound = Object.defineProperty([], 0, { get: get.bind(null) });
    class Money {
      get amount() {
        return get();
      }
    }
    expect(previewOf(bound, new Money())).toBe(
      '[[Getter, not run]], Money {amount: [Getter, not run]}',
    );
    expect(get).not.toHaveBeenCalled();
  });

  test('a part that throws becomes a placeholder, and the rest stays', () => {
    const throwing = (thrown) =>
      new Proxy(
        {},
        {
          ownKeys() {
            throw thrown;
          },
        },
      );
    expect(previewOf({ a: throwing(new Error('denied')), b: throwing(revoked()), c: 1 })).toBe(
      '{a: [Unreadable: denied], b: [Unreadable], c: 1}',
    );
    expect(copyOf([revoked(), Object.create(Map.prototype), 1])).toEqual([
      '[unreadable]',
      '[unreadable]',
      1,
    ]);
  });

  test('a reactive Map, which is a Proxy, shows its entries', () => {
    const reactive = new Proxy(new Map([['a', 1]]), {
      get: (map, key) => (typeof map[key] === 'function' ? map[key].bind(map) : map[key]),
    });
    expect(previewOf(reactive)).toBe('Map(1) {"a" => 1}');
  });

  test('a password is in no part of the payload', () => {
    const form = fromHtml(`<form><input name="user" value="shop">
      <input name="secret" type="password" value="hunter2">
      <input name="shown" autocomplete="current-password" value="hunter2"></form>`);
    document.body.append(form);
    const field = form.querySelector('[type=password]');
    const events = [
      new InputEvent('input', { data: 'hunter2' }),
      new KeyboardEvent('keyup', { key: 'hunter2', code: 'hunter2' }),
    ];
    for (const event of events) field.dispatchEvent(event);
    const element = createElement('input', { type: 'password', defaultValue: 'hunter2' });
    const text = JSON.stringify(
      payloadOf([
        ...form.children,
        new FormData(form),
        new URLSearchParams([...new FormData(form)]),
        events,
        element,
      ]),
    );
    form.remove();
    expect(text).toContain('shop');
    expect(text).not.toContain('hunter2');
  });
}
