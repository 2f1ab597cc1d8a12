import { cleanup, fireEvent, screen } from '@testing-library/react';
import { composeStory, definePreview, onNavigate } from 'previewkit/tanstack';
import { afterEach, expect, test } from 'vitest';
import * as router from '../../../frameworks/tanstack/mocks/react-router.ts';
import {
  appendResponseHeader,
  clientOnly,
  createServerFn,
  getResponseHeader,
  serverOnly,
} from '../../../frameworks/tanstack/mocks/start.ts';

const { createFileRoute, createRootRoute, createRoute, Link, Navigate, Outlet, redirect } = router;

const root = createRootRoute({
  component: () => (
    <main>
      root <Outlet />
    </main>
  ),
});
const add = (parent, options) => createRoute({ getParentRoute: () => parent, ...options });
const layout = add(root, {
  id: '_shop',
  component: () => (
    <>
      shop <Outlet />
    </>
  ),
});
const loader = ({ params, context }) => `item ${params.id} ${context.shop ?? ''}`.trim();
const item = add(layout, { path: '/items/$id', loader, component: () => item.useLoaderData() });
const about = add(root, { path: '/about', component: () => 'about' });
const tree = root.addChildren([layout.addChildren([item]), about]);
const ITEM = { route: item, params: { id: '7' } };

async function show(parameters, story) {
  await composeStory({ ...story, parameters: { tanstack: { router: parameters } } }, {}).run();
  return document.body.textContent;
}
const Where = () => router.useLocation().href;

afterEach(cleanup);

test('a route renders inside its layouts', async () => {
  expect(await show(ITEM)).toBe('root shop item 7');
});

test('path, params, query and fragment make the first address', async () => {
  const at = { path: '/a/$b#c', params: { b: 'x y' }, query: { page: 2 } };
  expect(await show(at, { render: Where })).toBe('/a/x%20y?page=2#c');
});

test("an override lasts for one story, and leaves the app's route as it is", async () => {
  const routeOverrides = { '/_shop/items/$id': { loader: () => 'other' } };
  expect(await show({ ...ITEM, routeOverrides })).toBe('root shop other');
  expect(item.options.loader).toBe(loader);
  expect(await show(ITEM)).toBe('root shop item 7');
});

test.each([
  { context: { shop: 'north' } },
  { useRouterContext: ({ storyContext }) => ({ shop: storyContext.args.shop }) },
  { routeOverrides: { __root__: { beforeLoad: () => ({ shop: 'north' }) } } },
])('a loader gets the context of %o', async (more) => {
  expect(await show({ ...ITEM, ...more }, { args: { shop: 'north' } })).toContain('item 7 north');
});

test('a file route works without the generated tree', async () => {
  const route = createFileRoute('/_auth/posts/$id')({ component: () => route.useParams().id });
  expect(await show({ route, params: { id: 'five' } })).toBe('five');
});

test('a decorator can use the router', async () => {
  const decorators = [
    (Story) => (
      <>
        {router.useRouter().history.location.pathname} <Story />
      </>
    ),
  ];
  expect(await show(ITEM, { decorators })).toBe('/items/7 root shop item 7');
});

test('a factory story has a router', async () => {
  const meta = definePreview().meta({ parameters: { tanstack: { router: ITEM } } });
  await meta.story().run();
  expect(document.body.textContent).toBe('root shop item 7');
});

test('a link and <Navigate> are logged, and the story stays', async () => {
  const render = () => (
    <>
      <Link to="/items/$id" params={{ id: '1' }} search={{ tab: 'a' }}>
        open
      </Link>
      <Navigate to="/about" />
    </>
  );
  await show({ route: tree, path: '/about' }, { render });
  fireEvent.click(screen.getByText('open'));
  expect(onNavigate.mock.calls.flat()).toEqual([
    { to: '/about', href: '/about', from: '/about' },
    {
      to: '/items/$id',
      params: { id: '1' },
      search: { tab: 'a' },
      href: '/items/1?tab=a',
      from: '/about',
    },
  ]);
  expect(document.body.textContent).toBe('root open');
});

test('a redirect is logged once, and followed', async () => {
  const beforeLoad = () => {
    throw redirect({ to: '/about' });
  };
  expect(await show({ ...ITEM, routeOverrides: { '/_shop': { beforeLoad } } })).toBe('root about');
  expect(onNavigate.mock.calls).toEqual([[{ to: '/about', href: '/about', from: '/items/7' }]]);
});

test("a server function's result and calls last for one story", async () => {
  const getName = createServerFn().handler('getName');
  const route = { loader: () => getName({ data: 1 }) };
  const render = () => router.useLoaderData({ strict: false }) ?? 'nothing';
  const beforeEach = () => void getName.mockResolvedValue('Ada');
  expect(await show({ route }, { render, beforeEach })).toBe('Ada');
  expect(await show({ route }, { render })).toBe('nothing');
  expect(getName.mock.calls).toEqual([[{ data: 1 }]]);
});

test.each([
  [{ route: item }, 'the path "/items/$id" needs `params` to give id.'],
  [
    { ...ITEM, routeOverrides: { '/nope': {} } },
    '`routeOverrides` names "/nope", which is no route.',
  ],
  [{ route: tree, path: '/nope' }, '`path` is "/nope", which matches no route.'],
])('a mistake is named, with the route ids: %#', async (parameters, cause) => {
  await expect(show(parameters)).rejects.toThrow(
    `${cause} The story's routes are: __root__, /_shop, /_shop/items/$id, /about`,
  );
});

test("Start's appendResponseHeader adds to a header, and its earlier names work", () => {
  appendResponseHeader('vary', 'a');
  appendResponseHeader('vary', ['b', 'c']);
  expect(getResponseHeader('vary')).toBe('a, b, c');
  expect([clientOnly(() => 1)(), serverOnly(() => 1)()]).toEqual([1, undefined]);
});
