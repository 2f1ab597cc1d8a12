import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { useBrowser } from '../../support/browser-session.mjs';
import { runs } from '../../support/runs.ts';
import { serveFiles } from '../../support/serve-files.mjs';
import { spawnCommand } from '../../support/workbench.mjs';

const CYCLES = runs(300);
/** Enough for the caches and the action log to have filled. */
const WARM_UP = 150;
/** For each cycle: less than one kept closure with its scope. */
const HEAP_SLACK = 100;

// Optimised code lives on the heap too, and keeps arriving for thousands of cycles.
const open = useBrowser([
  '--js-flags=--no-opt --no-maglev --no-sparkplug --no-lazy-feedback-allocation',
]);
const siteDir = mkdtempSync(join(tmpdir(), 'previewkit-site-'));
let site;
let files;

beforeAll(async () => {
  const build = spawnCommand(['build', '-o', siteDir], { cwd: join(root, 'examples') });
  if (await build.exited) throw new Error(build.output());
  [site, files] = await Promise.all([serveFiles(siteDir), serveFiles()]);
});
afterAll(() => {
  for (const server of [site, files]) server.close();
  rmSync(siteDir, { recursive: true });
});

/** Gives each page `until(check)`, and runs frames at once so that a cycle does not take 16 ms. */
function addHelpers() {
  const nextTask = () => scheduler.postTask(() => {}, { priority: 'background' });
  const pending = new Set();
  let lastId = 0;
  window.requestAnimationFrame = (callback) => {
    const id = ++lastId;
    pending.add(id);
    nextTask().then(() => pending.delete(id) && callback(performance.now()));
    return id;
  };
  window.cancelAnimationFrame = (id) => pending.delete(id);
  window.until = async (check) => {
    while (!check()) await nextTask();
  };
  window.inOverlay = (selector, scope = document) =>
    scope.querySelector('previewkit-overlay')?.shadowRoot.querySelector(selector);
}

/** Runs `window.cycle` many times, and returns by how much each count grew. */
async function measureGrowth(url, defineCycle, viewport = { width: 1200, height: 800 }) {
  const { page, context, problems } = await open(undefined, { viewport });
  await context.addInitScript(addHelpers);
  await page.goto(url);
  await page.evaluate(defineCycle);
  const cdp = await context.newCDPSession(page);
  async function countAfter(cycles) {
    await page.evaluate(async (count) => {
      for (let n = 0; n < count; n++) await cycle(n);
      await new Promise((resolve) => setTimeout(resolve, 300));
    }, cycles);
    for (let pass = 0; pass < 3; pass++) await cdp.send('HeapProfiler.collectGarbage');
    return {
      ...(await cdp.send('Memory.getDOMCounters')),
      ...(await cdp.send('Runtime.getHeapUsage')),
    };
  }
  const [before, after] = [await countAfter(WARM_UP), await countAfter(CYCLES)];
  expect(problems).toEqual([]);
  const grown = (name) => Math.max(after[name] - before[name], 0);
  const heapPerCycle = grown('usedSize') / CYCLES;
  return { listeners: grown('jsEventListeners'), nodes: grown('nodes'), heapPerCycle };
}

const FLAT = {
  listeners: 0,
  nodes: 0,
  heapPerCycle: expect.toSatisfy((bytes) => bytes < HEAP_SLACK),
};
const onPlainPage = (defineCycle) =>
  measureGrowth(`${files.url}examples/plain-html/`, defineCycle, { width: 480, height: 360 });
const options = { timeout: CYCLES * 1000 };

test('a leak would be seen', options, async () => {
  const growth = await onPlainPage(() => {
    window.cycle = () => {
      const kept = [document.createElement('p'), new Array(200).fill(0.5)];
      addEventListener('resize', () => kept);
    };
  });
  expect([growth.listeners, growth.nodes]).toEqual([CYCLES, CYCLES]);
  expect(growth.heapPerCycle).toBeGreaterThan(HEAP_SLACK);
});

test('story changes', options, async () => {
  const growth = await measureGrowth(
    `${site.url}?path=/story/shop-plant-label--with-descriptions`,
    async () => {
      const preview = () => document.querySelector('iframe')?.contentDocument;
      const getButton = (name) => document.querySelector(`[aria-label^="${name}"]`);
      await until(() => preview()?.querySelector('.card:not(.product)'));
      // Browsers refuse more than 200 changes of the address in 10 seconds.
      history.pushState = history.replaceState = () => {};
      window.cycle = async () => {
        getButton('Next').click();
        await until(
          () => preview().querySelector('.product') && inOverlay('[data-mark]', preview()),
        );
        preview().querySelector('.product button').click();
        getButton('Previous').click();
        await until(() => preview().querySelector('.card:not(.product)'));
      };
    },
  );
  expect(growth).toEqual(FLAT);
});

test('changes of a control and of the viewport', options, async () => {
  const growth = await measureGrowth(
    `${site.url}?path=/story/shop-plant-label--controls`,
    async () => {
      const frame = () => document.querySelector('iframe')?.contentWindow;
      const getText = () => frame()?.document.querySelector('h1')?.textContent;
      const findTab = () =>
        [...document.querySelectorAll('[role=tab]')].find(({ textContent }) =>
          textContent.startsWith('Controls'),
        );
      await until(() => getText() && findTab());
      findTab().click();
      const findField = () =>
        document.querySelector('[role=tabpanel] :is(textarea, input[type=text])');
      await until(findField);
      history.pushState = history.replaceState = () => {};
      window.cycle = async (n) => {
        const [value, width] = n % 2 ? ['mobile1', 320] : ['mobile2', 414];
        const field = findField();
        Object.getOwnPropertyDescriptor(field.constructor.prototype, 'value').set.call(
          field,
          value,
        );
        field.dispatchEvent(new Event('input', { bubbles: true }));
        frame().__STORYBOOK_ADDONS_CHANNEL__.emit('updateGlobals', {
          globals: { viewport: { value } },
        });
        await until(() => getText() === value && frame().innerWidth === width);
      };
    },
  );
  expect(growth).toEqual(FLAT);
});

test('changes between a docs page and a story', options, async () => {
  const growth = await measureGrowth(`${site.url}?path=/story/shop-button--plain`, async () => {
    const find = (selector) =>
      document.querySelector('iframe')?.contentDocument?.querySelector(selector);
    await until(() => find('#storybook-root button'));
    history.pushState = history.replaceState = () => {};
    // Both counts are even, so the run ends where it began.
    window.cycle = async (n) => {
      document.querySelector(`[aria-label^="${n % 2 ? 'Next' : 'Previous'}"]`).click();
      await until(() => find(n % 2 ? '#storybook-root button' : '#storybook-docs .button'));
    };
  });
  expect(growth).toEqual(FLAT);
});

test('mount and unmount', options, async () => {
  const growth = await onPlainPage(() => {
    // Other options than the page's own mount, so each cycle stops and starts everything twice.
    window.cycle = async () => {
      const { unmount } = previewkit.mount({ theme: 'dark' });
      previewkit.action('mounted')(document.body);
      await until(() => document.querySelector('previewkit-dock[data-theme=dark]'));
      unmount();
    };
  });
  expect(growth).toEqual(FLAT);
});

test('highlight and reset', options, async () => {
  const growth = await onPlainPage(() => {
    const channel = previewkit.addons.getChannel();
    let count = 0;
    window.cycle = async () => {
      const id = `mark-${count++}`;
      channel.emit(previewkit.HIGHLIGHT, {
        id,
        selectors: ['button'],
        menu: [],
        styles: { zIndex: count },
      });
      await until(() => inOverlay(`[data-mark="${id}"]`));
      channel.emit(previewkit.RESET_HIGHLIGHT);
    };
  });
  expect(growth).toEqual(FLAT);
});

test('measure on and off', options, async () => {
  const growth = await onPlainPage(() => {
    const pressM = () =>
      document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'm', bubbles: true }));
    window.cycle = async () => {
      pressM();
      await until(() => inOverlay('canvas'));
      document.body.dispatchEvent(
        new PointerEvent('pointermove', { clientX: 40, clientY: 40, bubbles: true }),
      );
      await new Promise(requestAnimationFrame);
      pressM();
      await until(() => !inOverlay('canvas'));
    };
  });
  expect(growth).toEqual(FLAT);
});
