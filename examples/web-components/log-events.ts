import { action } from 'previewkit/actions';
import { HIGHLIGHT } from 'previewkit/highlight';
import { type Addon, useChannel, useEffect } from 'previewkit/preview-api';

/** Only the Vite plugin imports this file, so none of it reaches a production build. */
const logEvents: Addon = {
  name: 'log-events',
  setup() {
    const log = action('days-change');
    document.addEventListener('days-change', log);
    return () => document.removeEventListener('days-change', log);
  },
  decorators: (storyFn) => {
    const emit = useChannel({});
    // The selector reaches into the component's shadow root.
    useEffect(() => emit(HIGHLIGHT, { selectors: ['output'] }), []);
    return storyFn();
  },
};

export default logEvents;
