import type { DecoratorFunction } from '../../addons/api/preview/types.ts';
import { toArray } from '../../addons/api/to-array.ts';
import type { UserValue } from '../../channel/events.ts';
import { createView } from './create-view.ts';
import type { RenderedPanel, RenderOptions, StoryView, TestPanel, TestStory } from './types.ts';

/** A window has one channel, so it shows one story at a time. */
let current: StoryView | undefined;

const renderNothing = () => null;

/**
 * Cleans up the rendered story, if there is one. Pass it to `afterEach`.
 * @example
 * afterEach(cleanup);
 */
export async function cleanup(): Promise<void> {
  const view = current;
  current = undefined;
  await view?.cleanup();
}

/**
 * Renders a story in place of the one before, runs its `play`, and rejects if either throws.
 * @example
 * const view = await renderStory(() => <button onClick={action('clicked')}>Save</button>);
 * view.canvasElement.querySelector('button')?.click();
 * expect(view.actions('clicked')).toHaveLength(1);
 */
export async function renderStory(
  story: TestStory,
  options: RenderOptions = {},
): Promise<StoryView> {
  if (typeof document === 'undefined') {
    throw new Error(
      "previewkit: previewkit/testing needs a DOM. In Vitest, set `environment: 'happy-dom'`.",
    );
  }
  await cleanup();
  const { view, show } = createView(story, options);
  current = view;
  await show();
  return view;
}

/**
 * Renders a decorator around `options.story`, or around a story that shows nothing.
 * @example
 * const view = await renderDecorator(withNotes, { parameters: { notes: 'Hello' } });
 * expect(view.events('notes/add')).toHaveLength(1);
 */
export const renderDecorator = (
  decorator: DecoratorFunction<UserValue, UserValue>,
  { story = renderNothing, ...options }: RenderOptions & { story?: TestStory } = {},
): Promise<StoryView> =>
  renderStory(story, { ...options, decorators: [decorator, ...toArray(options.decorators)] });

/**
 * Renders a panel beside a story that shows nothing. `view.emit` sends it events.
 * @example
 * const { element, view } = await renderPanel(NotesPanel);
 * await view.emit('notes/add', 'Hello');
 * expect(element.textContent).toContain('Hello');
 */
export async function renderPanel(
  panel: TestPanel,
  options?: RenderOptions,
): Promise<RenderedPanel & { view: StoryView }> {
  const view = await renderStory(renderNothing, options);
  return { ...(await view.renderPanel(panel)), view };
}
