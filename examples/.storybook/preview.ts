import { definePreview } from 'previewkit/react';

export default definePreview({
  parameters: {
    options: { storySort: { order: ['Shop', 'Actions', 'Highlight', 'Measure'] } },
  },
});
