import { action } from 'previewkit/actions';

export default {
  name: 'log-clicks',
  setup() {
    const log = (event) => action('clicked')(event.composedPath()[0].localName);
    document.addEventListener('click', log);
    return () => document.removeEventListener('click', log);
  },
};
