import { useEffect } from '../api/preview/hooks.ts';
import type { DecoratorFunction } from '../api/preview/types.ts';
import { getChannel } from '../api/window-channel.ts';
import { PARAM_KEY } from './constants.ts';
import { connect } from './session/connect.ts';
import { getInspector } from './session/inspector.ts';
import { computeSettings, DEFAULT_SETTINGS } from './settings.ts';

/**
 * Measures the element under the pointer while the `measureEnabled` global is set. It adds nothing
 * around the story, so switching never remounts it.
 */
export const withMeasure: DecoratorFunction = (storyFn, context) => {
  const { disabled, unit, grid } = computeSettings(context.parameters, context.globals);
  const isOn = !!context.globals?.[PARAM_KEY] && !disabled && context.viewMode !== 'docs';

  useEffect(() => connect(getChannel()), []);

  useEffect(() => {
    const inspector = getInspector();
    const settings = { disabled, unit, grid };
    inspector.settings = settings;
    inspector.refresh();
    return () => {
      if (inspector.settings === settings) inspector.settings = DEFAULT_SETTINGS;
    };
  }, [disabled, unit, grid]);

  useEffect(() => {
    if (!isOn || typeof document === 'undefined') return undefined;
    return getInspector().start(context.canvasElement);
  }, [isOn]);

  return storyFn();
};
