import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as signals from '@preact/signals-core';
import { enableMapSet, produce } from 'immer';
import * as mobx from 'mobx';
import { createPinia, defineStore } from 'pinia';
import { action, configureActions } from 'previewkit/actions';
import { compileModule } from 'svelte/compiler';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as vue from 'vue';
import { payloadOf, previewOf, previewOfPayload, recordPayloads, snapshotOf } from './log-calls.ts';

/** Logs `values` inside an effect, then changes them. Returns the row, and how often the effect ran. */
function logInEffect(effect, values, change) {
  const rows = [];
  onTestFinished(effect(() => void rows.push(previewOf(...values))));
  change();
  return rows;
}

describe('Vue', () => {
  const effect = (run) => vue.watchEffect(run, { flush: 'sync' });

  test('refs and computeds show their values, and are not subscribed to', () => {
    const count = vue.ref(1);
    const double = vue.computed(() => count.value * 2);
    const state = vue.reactive({ size: 's' });
    const values = [
      count,
      double,
      vue.shallowRef([1]),
      vue.toRef(state, 'size'),
      vue.readonly(count),
    ];
    const rows = logInEffect(effect, values, () => {
      count.value = 5;
      state.size = 'l';
    });
    expect(rows).toEqual([
      'Ref {value: 1}, ComputedRef {value: 2}, Ref {value: [1]}, Ref {value: "s"}, Ref {value: 1}',
    ]);
    expect([previewOf(double), double.value]).toEqual(['ComputedRef {value: 10}', 10]);
  });

  test('a reactive object shows its refs unwrapped, with its lists and maps', () => {
    const state = vue.reactive({ count: vue.ref(1), list: [1], map: new Map([['a', 1]]) });
    const rows = logInEffect(effect, [state, state.map], () => {
      Object.assign(state, { count: 2, added: true });
      state.list.push(2);
      state.map.set('b', 2);
    });
    expect(rows).toEqual(['{count: 1, list: [1], map: Map(1) {"a" => 1}}, Map(1) {"a" => 1}']);
  });

  test("a custom ref's getter is the user's code, and does not run", () => {
    const get = vi.fn();
    expect(previewOf(vue.customRef(() => ({ get, set() {} })))).toBe(
      'Ref {value: [Getter, not run]}',
    );
    expect(get).not.toHaveBeenCalled();
  });

  test('Pinia stores of both kinds show their state and getters', () => {
    const pinia = createPinia();
    const cart = defineStore('cart', {
      state: () => ({ items: ['fern'] }),
      getters: { total: (state) => state.items.length },
      actions: {
        add() {
          this.items.push('palm');
        },
      },
    })(pinia);
    const user = defineStore('user', () => ({ name: vue.ref('Ada'), greet() {} }))(pinia);
    const rows = logInEffect(effect, [cart, user], () => {
      cart.add();
      user.name = 'Grace';
    });
    expect(rows).toEqual([
      'Store {$id: "cart", items: ["fern"], total: 1}, Store {$id: "user", name: "Ada"}',
    ]);
  });
});

describe('MobX', () => {
  test('objects, arrays, maps, sets and boxes show their values, and are not subscribed to', () => {
    const values = [
      mobx.observable({
        a: 1,
        get twice() {
          return this.a * 2;
        },
      }),
      mobx.observable([1]),
      mobx.observable(new Map([['k', 1]])),
      mobx.observable(new Set([1])),
      mobx.observable.box(1),
    ];
    const rows = logInEffect(
      mobx.autorun,
      values,
      mobx.action(() => {
        const [object, list, map, set, box] = values;
        Object.assign(object, { a: 2, b: 1 });
        list.push(2);
        map.set('k', 2);
        set.add(2);
        box.set(2);
      }),
    );
    expect(rows).toEqual([
      '{a: 1, twice: 2}, [1], Map(1) {"k" => 1}, Set(1) {1}, Observable {value: 1}',
    ]);
  });

  test("a class's getter runs only if it is a computed", () => {
    class Cart {
      count = 2;
      constructor() {
        mobx.makeAutoObservable(this, { plain: false });
      }
      get total() {
        return this.count * 3;
      }
      get plain() {
        throw new Error('must not run');
      }
    }
    expect(previewOf(new Cart())).toBe('Cart {count: 2, total: 6, plain: [Getter, not run]}');
  });

  test('a big map is cut like any other', () => {
    const map = mobx.observable(new Map(Array.from({ length: 5000 }, (_, key) => [key, key])));
    const { size, entries } = snapshotOf(map);
    expect([size, entries.length]).toEqual([5000, 100]);
  });
});

test('Preact signals show their values, and are not subscribed to', () => {
  const count = signals.signal(1);
  const rows = logInEffect(
    signals.effect,
    [count, signals.computed(() => count.value + 1)],
    () => count.value++,
  );
  expect(rows).toEqual(['Signal {value: 1}, Signal {value: 2}']);
});

test('an Immer draft shows its changes so far, and logging changes nothing', () => {
  enableMapSet();
  const base = { user: { name: 'Ada' }, list: [1], map: new Map([['a', 1]]), set: new Set([1]) };
  let rows;
  const next = produce(base, (draft) => {
    draft.user.name = 'Grace';
    draft.list.push(2);
    draft.map.set('b', 2);
    rows = [previewOf(draft.user, draft.list, draft.map, draft.set), previewOf(draft)];
  });
  expect(rows[0]).toBe('{name: "Grace"}, [1, 2], Map(2) {"a" => 1, "b" => 2}, Set(1) {1}');
  expect(rows[1]).toContain(
    '{user: {name: "Grace"}, list: [1, 2], map: Map(2) {"a" => 1, "b" => 2}',
  );
  expect(next.set).toBe(base.set);
});

test("Svelte's state shows its values, and with its `untrack` is not subscribed to", async () => {
  const source = `import { flushSync, untrack } from 'svelte';
    export { untrack };
    class Cart {
      count = $state(1);
      total = $derived(this.count * 3);
      #secret = 1;
      get plain() { return String(this.#secret); }
    }
    export function run(log) {
      const cart = new Cart();
      const user = $state({ tags: ['a'] });
      user.tags.push('b');
      const stop = $effect.root(() => { $effect(() => log(cart, user)); });
      flushSync();
      cart.count++;
      user.tags.push('c');
      flushSync();
      stop();
    }`;
  const { code } = compileModule(source, { filename: 'cart.svelte.js', generate: 'client' }).js;
  mkdirSync('.cache', { recursive: true });
  const dir = mkdtempSync(join(process.cwd(), '.cache/svelte-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  // In Node, `svelte` itself would be its server side.
  const client = join(process.cwd(), 'node_modules/svelte/src/index-client.js');
  const runtime = `import 'svelte/internal/disclose-version';\n${code.replace("from 'svelte';", `from '${client}';`)}`;
  writeFileSync(join(dir, 'cart.js'), runtime);
  const { run, untrack } = await import(join(dir, 'cart.js'));

  const payloads = recordPayloads();
  const log = action('logged');
  configureActions({ untrack });
  onTestFinished(() => configureActions({ untrack: undefined }));
  run(log);
  expect(payloads.map(previewOfPayload)).toEqual([
    'Cart {count: 1, total: 3, plain: [Getter, not run]}, {tags: ["a", "b"]}',
  ]);
});

test('runGetters runs them within the budget, and shows what one throws', () => {
  const endless = () => ({
    get next() {
      return endless();
    },
  });
  const value = {
    get size() {
      return 2;
    },
    get broken() {
      throw new Error('no');
    },
  };
  expect(previewOfPayload(payloadOf([value], { runGetters: true }))).toBe(
    '{size: 2, broken: [Unreadable: no]}',
  );
  expect(
    JSON.stringify(snapshotOf(endless(), { runGetters: true, depth: 3 })).match(/next/g),
  ).toHaveLength(3);
});

test('a getter with the name of a marker does not run', () => {
  const get = vi.fn();
  previewOf(Object.defineProperty({}, 'brand', { get }));
  expect(get).not.toHaveBeenCalled();
});
