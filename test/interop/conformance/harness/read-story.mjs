/** Runs in the page. The story's markup, shadow trees included, without what a compiler makes up. */
function readCanvas() {
  const HASHED = /^(data-v-|svelte-)\w+$/;
  const printAttribute = ({ name, value }) => {
    if (name !== 'class') return HASHED.test(name) ? '' : ` ${name}="${value}"`;
    const classes = value.split(/\s+/).filter((each) => each && !HASHED.test(each));
    return classes.length ? ` class="${classes.join(' ')}"` : '';
  };
  const printChildren = (node) => [...node.childNodes].map(print).join('');
  function print(node) {
    if (node instanceof Text) return node.data;
    if (!(node instanceof Element)) return '';
    const attributes = [...node.attributes].map(printAttribute).sort().join('');
    const shadow = node.shadowRoot ? `<#shadow>${printChildren(node.shadowRoot)}</#shadow>` : '';
    return `<${node.localName}${attributes}>${shadow}${printChildren(node)}</${node.localName}>`;
  }
  const canvas = document.getElementById('storybook-root');
  const { x, y, width, height } = canvas.getBoundingClientRect();
  return {
    html: printChildren(canvas).replace(/\s+/g, ' ').replace(/> </g, '><').trim(),
    box: [x, y, width, height].join(' '),
    steps: globalThis.steps.splice(0),
  };
}

/** Each step once, since a framework may run a decorator several times for one render. */
function sortSteps(logged, isNewMount) {
  // For new args we render at once, and again after the loaders. Only Storybook runs `afterEach` then.
  const steps = isNewMount
    ? [...new Set(logged)]
    : logged.filter((step, at) => at === logged.lastIndexOf(step) && !step.startsWith('afterEach'));
  // Storybook starts the effects of `storybook/preview-api` after `play`, and we before it.
  const isEffect = (step) => step.startsWith('preview effect');
  return { steps: steps.filter((step) => !isEffect(step)), effects: steps.filter(isEffect) };
}

/** Runs in the page. Lets a framework draw what it has put off. */
export const passFrames = () =>
  new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));

/** Waits for a story to end, as a screenshot tool does. */
export const waitForStory = (page) =>
  page.waitForFunction(() => globalThis.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished');

/** Emits an event, and gives the story's status once it has finished again. */
const emit = (page, type, payload) =>
  page.evaluate(
    ([type, payload]) =>
      new Promise((resolve) => {
        const channel = globalThis.__STORYBOOK_ADDONS_CHANNEL__;
        channel.once('storyFinished', ({ status }) => resolve(status));
        channel.once('storyMissing', () => resolve('not loaded'));
        channel.emit(type, payload);
        setTimeout(resolve, 20_000, `no storyFinished after ${type}`);
      }),
    [type, payload],
  );

/** Takes a story through what a user does to it, and gives what it shows at each moment. */
export async function readStory(page, storyId) {
  const moments = {};
  const note = async (moment, status) => {
    await page.evaluate(passFrames);
    const { steps, ...canvas } = await page.evaluate(readCanvas);
    const isNewMount = moment === 'opened' || moment === 'remounted';
    moments[`${storyId}: ${moment}`] = { status, ...canvas, ...sortSteps(steps, isNewMount) };
  };
  const opened = await emit(page, 'setCurrentStory', { storyId, viewMode: 'story' });
  await note('opened', opened);
  if (opened !== 'success') return moments;

  const counter = page.locator('#storybook-root button.counter:enabled').first();
  if (await counter.count()) {
    await counter.dispatchEvent('click');
    await note('clicked');
  }
  if (storyId === 'hooks--channel')
    await note('event', await emit(page, 'conformance/label', 'Heard'));

  const updatedArgs = { label: 'New' };
  await note('new args', await emit(page, 'updateStoryArgs', { storyId, updatedArgs }));
  await note('args reset', await emit(page, 'resetStoryArgs', { storyId }));
  await note('new globals', await emit(page, 'updateGlobals', { globals: { locale: 'fr' } }));
  // Storybook leaves a story that `play` has mounted as it is, and we render it again.
  if (storyId === 'lifecycle--mounted') delete moments[`${storyId}: new globals`];
  await emit(page, 'updateGlobals', { globals: { locale: 'en' } });
  await page.evaluate(passFrames);
  await page.evaluate(readCanvas);
  await note('remounted', await emit(page, 'forceRemount', { storyId }));
  return moments;
}
