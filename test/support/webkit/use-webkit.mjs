import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { createInput } from './create-input.mjs';
import { startConsoleProxy } from './start-console-proxy.mjs';
import { startSession, waitFor } from './start-session.mjs';

/** Runs in the page: the first rendered element with a role and a name, in open shadow roots too. */
function findByRole(role, pattern) {
  const tags = { button: 'button:not([role])', region: 'section' };
  const selector = [`[role="${role}"]`, tags[role] ?? []].flat().join();
  const getName = (element) =>
    (element.ariaLabel ?? element.ariaLabelledByElements?.[0]?.textContent ?? element.textContent)
      .replace(/\s+/g, ' ')
      .trim();
  const getAll = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) =>
      each.shadowRoot ? [each, ...getAll(each.shadowRoot)] : each,
    );
  return getAll(document).find(
    (each) =>
      each.matches(selector) && each.checkVisibility() && RegExp(pattern).test(getName(each)),
  );
}

/** Runs in the page: scrolls to an element, and returns a point of it in the top window. */
function aimAt(element, position) {
  const getPoint = () => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + (position?.x ?? width / 2), y: y + (position?.y ?? height / 2) };
  };
  const isHit = ({ x, y }) => element.contains(element.getRootNode().elementFromPoint(x, y));
  if (!isHit(getPoint())) element.scrollIntoView({ block: 'center', behavior: 'instant' });
  const { x, y } = getPoint();
  const frame = window.frameElement?.getBoundingClientRect() ?? { x: 0, y: 0 };
  return [x + frame.x, y + frame.y];
}

/**
 * The driver now and then loses sight of a frame for one command: while the frame goes from its
 * blank page to its own, and just after a key. A frame that is really gone ends in a timeout.
 */
function ignoreLostFrame(error) {
  if (!/no such (frame|window)/.test(error.message)) throw error;
}

function toPattern({ name = '', exact }) {
  if (name instanceof RegExp) return name.source;
  const text = name.replace(/[^\w\s]/g, '\\$&');
  return exact ? `^${text}$` : text;
}

/** The page, or a frame in it, with those methods of Playwright's that the main job uses. */
function createFrame(tab, frameElement) {
  const { session, input, problems } = tab;
  const goToTop = () => session.send('frame', { id: null });
  async function attempt(fn, values) {
    if (frameElement) await session.send('frame', { id: frameElement });
    return { result: await session.evaluate(fn, ...values) };
  }
  async function evaluate(fn, ...values) {
    const { result } = await waitFor('the frame', () =>
      attempt(fn, values).catch(ignoreLostFrame).finally(goToTop),
    );
    problems.push(...(await session.evaluate(() => collectedProblems.splice(0))));
    return result;
  }
  const find = (selector) =>
    waitFor(selector, () => evaluate((wanted) => document.querySelector(wanted), selector));
  async function point(method, element, position) {
    await input.mouse[method](...(await evaluate(aimAt, element, position)));
  }

  return {
    evaluate,
    $eval: async (selector, fn) => evaluate(fn, await find(selector)),
    hover: async (selector, { position }) => point('move', await find(selector), position),
    async waitForSelector(selector) {
      const element = await find(selector);
      return { contentFrame: () => createFrame(tab, element) };
    },
    getByRole(role, options = {}) {
      const pattern = toPattern(options);
      const get = () =>
        waitFor(`the ${role} ${pattern}`, () => evaluate(findByRole, role, pattern));
      const locator = {
        first: () => locator,
        click: async () => point('click', await get()),
        focus: async () => evaluate((element) => element.focus(), await get()),
        textContent: async () => evaluate((element) => element.textContent, await get()),
        getAttribute: async (name) =>
          evaluate((element, wanted) => element.getAttribute(wanted), await get(), name),
      };
      return locator;
    },
  };
}

/** `useBrowser` for WebKitGTK. The tests of a file share one window, each on an origin of its own. */
export function useWebKit() {
  let session;
  beforeAll(async () => {
    session = await startSession();
  });
  afterAll(() => session?.close());

  return async function open(address) {
    const url = new URL(address);
    const proxy = await startConsoleProxy(url);
    onTestFinished(async () => {
      await session.send('url', { url: 'about:blank' });
      proxy.close();
    });
    url.port = proxy.port;
    await session.send('url', { url });
    const tab = { session, input: createInput(session), problems: [] };
    const frame = createFrame(tab);
    return { page: { ...frame, ...tab.input, mainFrame: () => frame }, problems: tab.problems };
  };
}
