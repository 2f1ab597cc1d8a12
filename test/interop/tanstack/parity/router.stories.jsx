import { useLoaderData } from '@tanstack/react-router';
import { guarded, item, tree, Where } from './routes.jsx';

export default { title: 'Router' };

const at = (router, more) => ({ parameters: { tanstack: { router } }, ...more });
const ITEM = { route: item, params: { id: '7' } };
const press =
  (name) =>
  async ({ canvas, userEvent }) =>
    userEvent.click(await canvas.findByText(name));

export const NoParameters = { render: Where };
export const PathAndQuery = at({ route: { path: '/a/b' }, query: { q: 'x y' } }, { render: Where });
export const Fragment = at({ route: { path: '/a' }, path: '/a#part' }, { render: Where });
export const Options = at(
  {
    route: { path: '/own/$id', loader: ({ params }) => `loaded ${params.id}` },
    params: { id: '3' },
  },
  { render: () => <p>{useLoaderData({ strict: false })}</p> },
);
export const OwnComponent = at(ITEM);
export const WithQuery = at({ ...ITEM, query: { page: 4 } });
export const WithContext = at({ ...ITEM, context: { shop: 'north' } });
export const Overridden = at({
  ...ITEM,
  routeOverrides: { '/_shop': { beforeLoad: () => ({ user: 'Bo' }) } },
});
export const AfterOverride = at(ITEM);
export const WholeTree = at({ route: tree, path: '/about' }, { render: Where });
export const FollowsLink = at(ITEM, { play: press('About') });
export const Navigates = at(ITEM, { play: press('Go') });
export const Redirected = at({ route: guarded });
