import { action } from 'previewkit/actions';
import { HIGHLIGHT, HIGHLIGHT_MENU_CLICK, type HighlightOptions } from 'previewkit/highlight';
import { useChannel, useEffect } from 'previewkit/preview-api';
import type { Decorator } from 'previewkit/react';

/** Shows these highlights, and logs each choice from their menus on the Actions panel. */
export const withHighlights =
  (...highlights: HighlightOptions[]): Decorator =>
  (Story) => {
    const emit = useChannel({ [HIGHLIGHT_MENU_CLICK]: action('menu click') });
    useEffect(() => {
      for (const highlight of highlights) emit(HIGHLIGHT, highlight);
    });
    return <Story />;
  };
