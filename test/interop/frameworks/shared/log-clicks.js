import { action } from 'previewkit/actions';

export default {
  name: 'log-clicks',
  setup() {
    const log = (event) => action('clicked')(event.target.localName);
    document.addEventListener('click', log);
    return () => document.removeEventListener('click', log);
  },
};
