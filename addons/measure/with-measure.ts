import { GLOBALS_UPDATED } from '../../channel/core-events.ts';
import type { Globals } from '../../channel/events.ts';
import { useChannel, useEffect, useMemo } from '../api/preview/hooks.ts';
import { isFramedInDocs } from '../api/preview/is-framed-in-docs.ts';
import type { DecoratorFunction, StoryContext } from '../api/preview/types.ts';
import { getChannel } from '../api/window-channel.ts';
import { PARAM_KEY } from './constants.ts';
import { connect } from './session/connect.ts';
import { getInspector } from './session/inspector.ts';
import { computeSettings, type Settings } from './settings.ts';

/** Keeps the inspector in step with one story and the globals. */
function createSwitch() {
  let story: StoryContext | undefined;
  /** These win over the context's, which stay as they were while nothing renders. */
  let announced: Globals | undefined;
  let settings: Settings | undefined;
  /** On a docs page, which has one switch for all its stories, this one's element. */
  let region: Element | undefined;
  let stop: (() => void) | undefined;
  const turnOff = () => {
    stop?.();
    stop = undefined;
  };
  return {
    update(change: { context?: StoryContext; globals?: Globals }) {
      story = change.context ?? story;
      announced = change.globals ?? announced;
      if (!story) return;
      const globals = announced ?? story.globals;
      const inspector = getInspector();
      const next = computeSettings(story.parameters, globals);
      if (JSON.stringify(next) !== JSON.stringify(settings)) {
        settings = next;
        region = story.viewMode === 'docs' ? story.canvasElement : undefined;
        inspector.configure(next, region);
      }
      // A docs page measures through its frames.
      const isOn =
        globals?.[PARAM_KEY] && !next.disabled && story.viewMode !== 'docs' && !isFramedInDocs();
      if (!isOn) turnOff();
      else if (typeof document !== 'undefined') stop ??= inspector.start(story.canvasElement);
    },
    close() {
      turnOff();
      if (region || getInspector().settings === settings)
        getInspector().configure(undefined, region);
      settings = undefined;
    },
  };
}

/**
 * Measures the element under the pointer while the `measureEnabled` global is set. It adds nothing
 * around the story, and follows that global on the channel, so switching needs no render.
 * @example
 * export default { decorators: [withMeasure], globals: { measureEnabled: true } };
 */
export const withMeasure: DecoratorFunction = (storyFn, context) => {
  const { update, close } = useMemo(createSwitch, []);
  useEffect(() => connect(getChannel()), []);
  useEffect(() => close, []);
  useEffect(() => update({ context }));
  useChannel({ [GLOBALS_UPDATED]: ({ globals }) => update({ globals }) });
  return storyFn();
};
