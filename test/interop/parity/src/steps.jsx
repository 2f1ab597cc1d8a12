import { useEffect } from 'react';
import { useEffect as usePreviewEffect } from 'storybook/preview-api';

globalThis.steps = [];
export const log = (step) => void globalThis.steps.push(step);

function Level({ name, children }) {
  useEffect(() => {
    log(`React effect of ${name}`);
    return () => log(`React cleanup of ${name}`);
  }, [name]);
  return <div data-level={name}>{children}</div>;
}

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
      usePreviewEffect(() => log(`preview effect of ${name}`), []);
      return <Level name={name}>{story()}</Level>;
    },
  ],
  afterEach: () => log(`afterEach of ${name}`),
});
