import * as real from '@tanstack/react-router';
import type { Mock } from '@vitest/spy';
import { createSpy } from '../../../stories/framework-spies.ts';
import { completeFileRoute } from '../routes/file-routes.ts';

export * from '@tanstack/react-router';
export { onNavigate } from '../navigation.ts';
export { Link, Navigate } from './links.tsx';

type Spied<Hook> = Hook & Mock;

// Each runs the router's own hook, until a story gives it another result.
export const useBlocker = createSpy('useBlocker', real.useBlocker) as Spied<typeof real.useBlocker>;
export const useCanGoBack = createSpy('useCanGoBack', real.useCanGoBack) as Spied<
  typeof real.useCanGoBack
>;
export const useLinkProps = createSpy('useLinkProps', real.useLinkProps) as Spied<
  typeof real.useLinkProps
>;
export const useLoaderData = createSpy('useLoaderData', real.useLoaderData) as Spied<
  typeof real.useLoaderData
>;
export const useLoaderDeps = createSpy('useLoaderDeps', real.useLoaderDeps) as Spied<
  typeof real.useLoaderDeps
>;
export const useLocation = createSpy('useLocation', real.useLocation) as Spied<
  typeof real.useLocation
>;
export const useNavigate = createSpy('useNavigate', real.useNavigate) as Spied<
  typeof real.useNavigate
>;
export const useParams = createSpy('useParams', real.useParams) as Spied<typeof real.useParams>;
export const useRouteContext = createSpy('useRouteContext', real.useRouteContext) as Spied<
  typeof real.useRouteContext
>;
export const useRouter = createSpy('useRouter', real.useRouter) as Spied<typeof real.useRouter>;
export const useRouterState = createSpy('useRouterState', real.useRouterState) as Spied<
  typeof real.useRouterState
>;
export const useSearch = createSpy('useSearch', real.useSearch) as Spied<typeof real.useSearch>;

/** Its own type only takes the ids that an app's generated tree has registered. */
const createRealRoute = real.createFileRoute as (id: string) => (options: object) => real.AnyRoute;

/**
 * Makes a file route that a story can show even without the generated route tree.
 * @example
 * export const Route = createFileRoute('/plants/$plantId')({ component: Plant });
 */
export const createFileRoute = ((id: string) => (options: object) =>
  completeFileRoute(createRealRoute(id)(options), id)) as typeof real.createFileRoute;
