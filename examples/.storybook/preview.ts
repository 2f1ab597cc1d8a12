import type { Preview } from 'previewkit/react';

export default {
  parameters: {
    options: { storySort: { order: ['Shop', 'Actions', 'Highlight', 'Measure'] } },
  },
} satisfies Preview;
