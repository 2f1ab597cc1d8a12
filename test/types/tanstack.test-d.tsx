import { createRootRoute, createRoute } from '@tanstack/react-router';
import { definePreview, type Meta, type StoryObj } from 'previewkit/tanstack';

const root = createRootRoute();
const Route = createRoute({
  getParentRoute: () => root,
  path: '/posts/$postId',
  validateSearch: (search): { page: number } => ({ page: Number(search.page) }),
});

const meta = {
  parameters: { tanstack: { router: { route: Route, params: { postId: '1' } } } },
} satisfies Meta<typeof Route>;

export const Paged: StoryObj<typeof meta> = {
  parameters: { tanstack: { router: { query: { page: 2 } } } },
};
export const WrongQuery: StoryObj<typeof meta> = {
  // @ts-expect-error A page is a number.
  parameters: { tanstack: { router: { query: { page: 'two' } } } },
};
export const wrongParam: Meta<typeof Route> = {
  // @ts-expect-error The route has no such param.
  parameters: { tanstack: { router: { params: { userId: '1' } } } },
};

const factory = definePreview().meta({ parameters: { tanstack: { router: { route: Route } } } });
factory.story({ parameters: { tanstack: { router: { params: { postId: '1' } } } } });
// @ts-expect-error A page is a number.
factory.story({ parameters: { tanstack: { router: { query: { page: 'two' } } } } });
