import { PARAM_KEY } from '../../addons/actions/constants.ts';
import type { ActionsParameters } from '../../addons/actions/types.ts';
import { useEffect } from '../../addons/api/preview/hooks.ts';
import type { DecoratorFunction } from '../../addons/api/preview/types.ts';

function isFrom(tag: string, event: Event): boolean {
  const path = event.composedPath();
  const reached = event.bubbles ? path : [path[0], event.target];
  return reached.some((each) => each instanceof Element && each.localName === tag);
}

/**
 * Logs the declared events that `parameters.actions.events` asks for, whatever the story's `render`
 * does. It listens on the canvas, where capturing also hears those that do not bubble.
 */
export const withEvents: DecoratorFunction = (story, context) => {
  const { args, argTypes, canvasElement, component, parameters } = context;
  const { events }: ActionsParameters = parameters[PARAM_KEY] ?? {};
  const logged = Object.entries(events ? argTypes : {}).filter(
    ([key, { name, handler }]) =>
      (!Array.isArray(events) || events.includes(name)) &&
      // A listener that the story brings logs by itself.
      args[handler]?.isAction &&
      typeof args[key] !== 'function',
  );
  useEffect(() => {
    const stops = logged.map(([, { name, handler }]) => {
      const listener = (event: Event) => isFrom(component, event) && args[handler](event);
      canvasElement.addEventListener(name, listener, true);
      return () => canvasElement.removeEventListener(name, listener, true);
    });
    return () => {
      for (const stop of stops) stop();
    };
  });
  if (!logged.length) return story();
  // A `render` that binds these itself would log each event a second time.
  const silent = Object.fromEntries(logged.map(([, { handler }]) => [handler, () => {}]));
  return story({ args: { ...args, ...silent } });
};
