import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import type { Preview } from 'previewkit/tanstack';
// This joins each file route to its layouts.
import '../src/routeTree.gen.ts';

const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } });

export default {
  parameters: { layout: 'fullscreen', tanstack: { router: { context: { queryClient } } } },
  beforeEach: () => () => queryClient.clear(),
  decorators: [
    (Story) => (
      <QueryClientProvider client={queryClient}>
        <Story />
      </QueryClientProvider>
    ),
  ],
} satisfies Preview;
