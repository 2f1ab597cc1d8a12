import type { AnyRoute } from '@tanstack/react-router';
import type { StoryContext } from '../../addons/api/preview/types.ts';
import type { Args, UserValue } from '../../channel/events.ts';
import type { MetaFactory, MetaInput, PreviewFactory } from '../react/factory-types.ts';
import type * as Plain from '../react/types.ts';

/** Options that take the place of a route's own, for one story. */
export interface RouteOverride {
  /** Gives the data of `useLoaderData`. */
  loader?(options: UserValue): unknown;
  /** A guard. What it returns joins the context. */
  beforeLoad?(options: UserValue): unknown;
  /** A function or a schema that reads the search params. */
  validateSearch?: UserValue;
  /** Picks the search params that the loader needs. */
  loaderDeps?(options: UserValue): unknown;
  /** Adds to the context, before the guard runs. */
  context?(options: UserValue): unknown;
  /** Shows in place of the route's own, and of the story. */
  component?: UserValue;
}

/** The options of a route that is made for the story alone. */
export interface StoryRouteOptions extends RouteOverride {
  /** Such as `/posts/$postId`. @default the `path` of the router's parameters */
  path?: string;
  [option: string]: UserValue;
}

type ParamsOf<Route> = [Route] extends [AnyRoute]
  ? unknown extends Route['children']
    ? Route['types']['allParams']
    : // With `path`, a story may be at any route below this one.
      Route['types']['allParams'] & Record<string, unknown>
  : Record<string, unknown>;

type QueryOf<Route> = [Route] extends [AnyRoute]
  ? unknown extends Route['children']
    ? Route['types']['fullSearchSchemaInput']
    : Route['types']['fullSearchSchemaInput'] & Record<string, unknown>
  : Record<string, unknown>;

type MakeContext = (options: { storyContext: StoryContext }) => object;

/** `parameters.tanstack.router`. */
export interface RouterParameters<Route = undefined> {
  /** A route, a whole route tree, or the options of a new route. @default a route at `path` */
  route?: Route extends AnyRoute ? Route | StoryRouteOptions : AnyRoute | StoryRouteOptions;
  /** Where the story starts, with any `#fragment`. @default the path of `route` */
  path?: string;
  /** A value for each `$param` in the path. @default none */
  params?: Partial<ParamsOf<Route>>;
  /** The search params of the first address. @default none */
  query?: Partial<QueryOf<Route>>;
  /** By route id, with `__root__` for the root. @default none */
  routeOverrides?: Record<string, RouteOverride | undefined>;
  /** The router's context, or a function that gives it after the story's loaders. @default none */
  context?: Record<string, UserValue> | MakeContext;
  /** A hook that gives more of the router's context. It runs inside the decorators. @default none */
  useRouterContext?: MakeContext;
}

interface WithRouter<Route = undefined> {
  parameters?: { tanstack?: { router?: RouterParameters<Route> }; [name: string]: UserValue };
}

type RouteOf<Source> = [Source] extends [AnyRoute]
  ? Source
  : Source extends { parameters: { tanstack: { router: { route: infer Route extends AnyRoute } } } }
    ? Route
    : undefined;

type WithoutRoute<Source> = [Source] extends [AnyRoute] ? Args : Source;

type WithTypedParameters<Annotations, Route> = Annotations extends unknown
  ? Omit<Annotations, 'parameters'> & WithRouter<Route>
  : never;

/** A story file's default export, for a route, a component or a type of args. */
export type Meta<Source = Args> = WithTypedParameters<
  Plain.Meta<WithoutRoute<Source>>,
  RouteOf<Source>
>;

/** A story of CSF 3. With `typeof meta`, its `params` and `query` are those of the meta's route. */
export type StoryObj<Source = Args> = WithTypedParameters<
  Plain.StoryObj<WithoutRoute<Source>>,
  RouteOf<Source>
>;

/** The default export of `.storybook/preview.*`. */
export type Preview = WithTypedParameters<Plain.Preview, undefined>;

/** What `definePreview` returns. */
export interface RouterPreviewFactory<Extra = unknown>
  extends Omit<PreviewFactory<Extra>, 'type' | 'meta'> {
  /** Declares args beyond the component's props. */
  type<Types extends { args?: unknown }>(): RouterPreviewFactory<Extra & Types['args']>;
  /** Declares what the stories of a file share. Its route types their `params` and `query`. */
  meta<Props = unknown, Given = unknown, Route extends AnyRoute | undefined = undefined>(
    input: Omit<MetaInput<Props, Extra, Given>, 'parameters'> &
      WithRouter<NoInfer<Route>> & {
        parameters?: { tanstack?: { router?: { route?: Route | StoryRouteOptions } } };
      },
  ): MetaFactory<unknown extends Props & Extra ? Args : Props & Extra, Given, WithRouter<Route>>;
}

/** What `onNavigate` is called with, and what the Actions panel shows. */
export interface Navigation {
  /** The target as it was written, such as `/posts/$postId`. */
  to: string;
  /** Only where the navigation gives some. */
  params?: Record<string, unknown>;
  /** Only where the target has some. */
  search?: Record<string, unknown>;
  /** The whole address of the target. */
  href: string;
  /** The story's address at that time. */
  from: string;
}
