import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Both frames read the manager's clock. */
const now = () => window.parent.performance.now();

/**
 * Puts the workloads on the preview's window. Each prepares its data, and returns a function that
 * does the work and returns the time of the first call.
 */
export function exposeWorkloads(action) {
  window.workloads = {
    click(rows) {
      const log = action('clicked');
      let start;
      const onClick = (event) => {
        start = now();
        log(event);
      };
      const items = Array.from({ length: rows }, (_, i) => h('li', { key: i }, `Product ${i}`));
      const root = createRoot(document.body.appendChild(document.createElement('main')));
      const button = h('button', { type: 'button', onClick }, 'Save');
      flushSync(() => root.render(h('div', null, button, h('ul', null, items))));
      return () => {
        document.querySelector('button').click();
        return start;
      };
    },

    array(length) {
      const log = action('loaded');
      const products = Array.from({ length }, (_, id) => ({ id, name: `Product ${id}` }));
      return () => {
        const start = now();
        log(products);
        return start;
      };
    },

    burst(calls, options) {
      const log = action('moved', options);
      return () => {
        const start = now();
        for (let index = 0; index < calls; index++) log({ index, x: index * 2, y: 10 });
        return start;
      };
    },
  };
}
