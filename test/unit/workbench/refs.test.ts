import { afterEach, describe, expect, test, vi } from 'vitest';
import { fetchRef, readRefIndex } from '../../../hosts/workbench/manager/refs/fetch-ref.ts';
import { mergeRefs, watchRefs } from '../../../hosts/workbench/manager/refs/ref-catalogs.ts';
import { fromRefPayload, toRefPayload } from '../../../hosts/workbench/manager/refs/ref-events.ts';
import { findRefByPrefix } from '../../../hosts/workbench/manager/refs/ref-ids.ts';
import { computeTree } from '../../../hosts/workbench/manager/story-tree.ts';

const SHOP = { id: 'shop', title: 'Shop', url: './shop' };
const CART = { id: 'cart--full', title: 'Pages/Cart', name: 'Full' };
const INDEX = { v: 5, entries: { a: { ...CART, type: 'story', tags: ['dev'] } } };

/** Answers each request with what `answer` gives: a status, a body, or nothing for a failure. */
function stubFetch(answer) {
  vi.stubGlobal('fetch', async (url, options) => {
    const given = answer(url, options);
    if (!given) throw new TypeError('Failed to fetch');
    return typeof given === 'number'
      ? new Response('', { status: given })
      : new Response(typeof given === 'string' ? given : JSON.stringify(given));
  });
}
afterEach(() => {
  vi.unstubAllGlobals();
});

describe("a ref's index", () => {
  test('gives its entries the prefix, and drops those that are incomplete', () => {
    const entries = {
      ...INDEX.entries,
      page: { ...CART, id: 'cart--docs', type: 'docs' },
      test: { ...CART, id: 'cart--full:pays', subtype: 'test', parent: CART.id },
      nameless: { id: 'x', title: 'X' },
      deep: { ...CART, title: 'a/'.repeat(600) },
      nothing: null,
    };
    expect(readRefIndex(SHOP, { v: 5, entries })).toMatchObject([
      { id: 'shop_cart--full', type: 'story', refId: 'shop' },
      { id: 'shop_cart--docs', type: 'docs' },
      { id: 'shop_cart--full:pays', parent: 'shop_cart--full' },
    ]);
  });

  test('may be the stories.json of an older Storybook, which has no tags', async () => {
    stubFetch((url) => (url.endsWith('/stories.json') ? { v: 3, stories: { a: CART } } : 404));
    expect(await fetchRef(SHOP)).toMatchObject([{ id: 'shop_cart--full', tags: ['dev'] }]);
  });

  test('is asked for again with cookies, where a login guards it', async () => {
    stubFetch((_, { credentials }) => (credentials === 'include' ? INDEX : 401));
    expect(await fetchRef(SHOP)).toHaveLength(1);
  });

  test.each([
    [undefined, /shop\/index\.json.*Access-Control-Allow-Origin/],
    [403, /shop.*login/],
    [500, /500.*shop\/index\.json/],
    ['<!doctype html>', /index\.json.*no list/],
  ])('names the cause when the answer is %s', async (answer, cause) => {
    stubFetch(() => answer);
    await expect(fetchRef(SHOP)).rejects.toThrow(cause);
  });

  test('is read again on coming back to the tab, and its rows outlive its server', async () => {
    vi.stubGlobal('REFS', { shop: SHOP });
    let answer: unknown;
    stubFetch(() => answer);
    const onChange = vi.fn();
    const next = async (given) => {
      answer = given;
      onChange.mockClear();
      document.dispatchEvent(new Event('visibilitychange'));
      await vi.waitFor(() => expect(onChange).toHaveBeenCalled());
      return mergeRefs({ entries: new Map(), problems: [] }, onChange.mock.lastCall[0]);
    };
    watchRefs(onChange);
    expect((await next(undefined)).problems).toMatchObject([{ file: 'refs.shop' }]);
    expect((await next(INDEX)).problems).toEqual([]);
    const { entries, problems } = await next(500);
    expect([[...entries.keys()], problems.length]).toEqual([['shop_cart--full'], 1]);
  });
});

test("a ref's folders stay apart from the project's own of the same name", () => {
  const own = { ...CART, type: 'story', tags: ['dev'] };
  const { top } = computeTree([own, ...readRefIndex(SHOP, INDEX)], true, [SHOP]);
  const outline = ({ kind, children }) => [kind, ...children.flatMap(outline)];
  expect(top.map(outline)).toEqual([
    ['root', 'component', 'story'],
    ['ref', 'root', 'component', 'story'],
  ]);
});

test('an id belongs to the ref with the longest prefix', () => {
  vi.stubGlobal('REFS', { shop: SHOP, shop_old: { ...SHOP, id: 'shop_old' } });
  const owners = ['shop_a--b', 'shop_old_a--b', 'shop--b'].map((id) => findRefByPrefix(id)?.id);
  expect(owners).toEqual(['shop', 'shop_old', undefined]);
});

describe("a ref's frame", () => {
  const prepare = (fields, isOwnOrigin = false) =>
    fromRefPayload(SHOP, 'storyPrepared', { id: 'a--b', ...fields }, isOwnOrigin);

  test("hears only of its own stories and the built-in tools' globals", () => {
    const send = (type, payload) => toRefPayload(SHOP, type, payload);
    expect(send('updateStoryArgs', { storyId: 'shop_a--b' })).toEqual({ storyId: 'a--b' });
    expect(send('updateStoryArgs', { storyId: 'a--b' })).toBeUndefined();
    expect(send('updateGlobals', { globals: { outline: true, token: 'x' } })).toEqual({
      globals: { outline: true },
    });
    expect(send('my-addon/event', {})).toBeUndefined();
  });

  test('speaks only of its own stories', () => {
    const hear = (type, payload) => fromRefPayload(SHOP, type, payload, false);
    expect(hear('selectStory', { storyId: 'a--b' })).toEqual({ storyId: 'shop_a--b' });
    expect(hear('navigateUrl', '?path=/docs/a--docs')).toBe('?path=/docs/shop_a--docs');
    expect(hear('updateGlobals', { globals: { theme: 'dark' } })).toBeUndefined();
    expect(hear('storyPrepared', null)).toBeUndefined();
  });

  test('gives parameters to addons only from the same origin', () => {
    const parameters = { design: { url: './a' }, controls: { expanded: true } };
    expect(prepare({ parameters }).parameters).not.toHaveProperty('design');
    expect(prepare({ parameters }).parameters.controls).toEqual({ expanded: true });
    expect(prepare({ parameters }, true).parameters).toMatchObject(parameters);
  });

  test('gets controls for args that come with no types, and keeps those that are written', () => {
    const { argTypes } = prepare({
      initialArgs: { label: 'a', size: 1, broken: true, secret: 'b' },
      argTypes: { size: { control: { type: 'range' } }, broken: null },
      parameters: { controls: { exclude: ['secret'] } },
    });
    expect(Object.values(argTypes).map(({ name, control }) => `${name} ${control.type}`)).toEqual([
      'size range',
      'broken boolean',
      'label text',
    ]);
  });
});
