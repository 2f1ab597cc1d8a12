import {
  createRootRoute,
  createRoute,
  Link,
  Outlet,
  redirect,
  useLocation,
  useNavigate,
} from '@tanstack/react-router';

export function Where() {
  const { pathname, searchStr, hash } = useLocation();
  return <p>{[pathname, searchStr, hash].join('|')}</p>;
}

const root = createRootRoute({
  component: () => (
    <main>
      <Outlet />
    </main>
  ),
});
const add = (parent, options) => createRoute({ getParentRoute: () => parent, ...options });

const layout = add(root, {
  id: '_shop',
  beforeLoad: () => ({ user: 'Ada' }),
  component: () => (
    <section>
      <h2>Shop</h2>
      <Outlet />
    </section>
  ),
});

export const item = add(layout, {
  path: '/items/$id',
  validateSearch: (search) => ({ page: search.page ?? 1 }),
  loaderDeps: ({ search }) => search,
  loader: async ({ params, deps, context }) =>
    `${params.id} ${deps.page} ${context.user} ${context.shop}`,
  component: function Item() {
    const navigate = useNavigate();
    return (
      <>
        <h1>{item.useLoaderData()}</h1>
        <Link to="/about">About</Link>
        <button type="button" onClick={() => navigate({ to: '/about' })}>
          Go
        </button>
      </>
    );
  },
});

const about = add(root, { path: '/about', component: () => <h1>About us</h1> });

export const guarded = add(root, {
  path: '/admin',
  beforeLoad: () => {
    throw redirect({ to: '/about' });
  },
  component: () => <h1>Admin</h1>,
});

export const tree = root.addChildren([layout.addChildren([item]), about, guarded]);
