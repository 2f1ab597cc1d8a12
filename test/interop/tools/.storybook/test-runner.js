import { getStoryContext } from '@storybook/test-runner';

const hasEnded = () => {
  const render = globalThis.__STORYBOOK_PREVIEW__.currentRender;
  return !render || render.phase === 'finished';
};

export default {
  // The first call comes straight after the page's `load`.
  async preVisit(page, story) {
    const { parameters } = await getStoryContext(page, story);
    if (!parameters.a11y) throw new Error(`${story.id} has no parameters.`);
    // Storybook ends a failed story late, and the runner takes that for a pass of the next one.
    if (page.url().includes('/theirs/')) await page.waitForFunction(hasEnded);
  },
};
