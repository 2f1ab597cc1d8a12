import { useEffect } from 'storybook/preview-api';
import { wrap } from './kit.js';

globalThis.steps = [];
export const log = (step) => void globalThis.steps.push(step);

/** Annotations that log each of their steps. */
export const createSteps = (name) => ({
  loaders: [() => log(`loader of ${name}`)],
  beforeEach() {
    log(`beforeEach of ${name}`);
    return () => log(`cleanup of ${name}`);
  },
  decorators: [
    (story) => {
      log(`decorator of ${name}`);
      useEffect(() => log(`preview effect of ${name}`), []);
      return wrap(story, name);
    },
  ],
  afterEach: () => log(`afterEach of ${name}`),
});

/** Testing Library's queries do not look into a shadow tree. */
export function findButton(parent) {
  for (const element of parent.querySelectorAll('*')) {
    const found = element.matches('button')
      ? element
      : element.shadowRoot && findButton(element.shadowRoot);
    if (found) return found;
  }
}
