import { once } from '../../../logger/once.ts';
import { useEffect, useMemo } from '../../api/preview/hooks.ts';
import { makeDecorator } from '../../api/preview/make-decorator.ts';
import { isTooDeep, MAX_SELECTOR_DEPTH } from '../../api/selector-depth.ts';
import { PARAM_KEY } from '../constants.ts';
import type { ActionsMap, ActionsParameters } from '../types.ts';
import { actions } from './actions.ts';

/** How much of a faulty handle its warning quotes. */
const QUOTED_LENGTH = 200;

/** Whether a handle names a prop, such as `onSubmit`, and not a DOM event. */
const isProp = (handle: string) => /^on[A-Z]\S*$/.test(handle);

function findFault(root: Element, selector: string): string | undefined {
  if (isTooDeep(selector)) return `has more than ${MAX_SELECTOR_DEPTH} levels of brackets`;
  try {
    root.matches(selector);
    return undefined;
  } catch {
    return 'is not valid CSS';
  }
}

/** Logs a DOM event, such as `'click'` or `'click .btn'`, under `root`. Returns its teardown. */
function delegate(root: HTMLElement, handle: string, log: (event: Event) => void): () => void {
  const [, type = '', selector] = /^(\S*)\s*(.*)$/s.exec(handle.trim()) ?? [];
  const fault = selector && findFault(root, selector);
  if (fault) {
    once.warn(
      `previewkit: the handle "${handle.slice(0, QUOTED_LENGTH)}" was ignored: its selector ${fault}.`,
    );
    return () => {};
  }
  const listener = (event: Event) => {
    const path = event.composedPath() as Element[];
    // On a plain page the root is the body, which holds the panel too.
    if (path.some((each) => each.hasAttribute?.('data-previewkit'))) return;
    // Else `mouseenter .card` would be logged again for each child of the card.
    const candidates = event.bubbles ? path : path.slice(0, 1);
    if (!selector || candidates.some((each) => each.matches?.(selector))) log(event);
  };
  // Capturing hears the events that do not bubble, such as `focus`, and those that are stopped.
  root.addEventListener(type, listener, { capture: true, passive: true });
  return () => root.removeEventListener(type, listener, true);
}

/**
 * A decorator that logs the DOM events and props that `parameters.actions.handles` names.
 * @example
 * export default {
 *   decorators: [withActions],
 *   parameters: { actions: { handles: ['mouseover', 'click .btn'] } },
 * };
 */
export const withActions = /* @__PURE__ */ makeDecorator<unknown, ActionsParameters | undefined>({
  name: 'withActions',
  parameterName: PARAM_KEY,
  wrapper(storyFn, context, { parameters, options }) {
    const handles = [parameters?.handles ?? options ?? []].flat();
    const handlers = useMemo(
      () => Object.entries((actions as (...handles: unknown[]) => ActionsMap)(...handles)),
      [JSON.stringify(handles)],
    );
    const root = context.canvasElement ?? globalThis.document?.body;
    useEffect(() => {
      const events = root ? handlers.filter(([handle]) => !isProp(handle)) : [];
      const teardowns = events.map(([handle, log]) => delegate(root, handle, log));
      return () => {
        for (const teardown of teardowns) teardown();
      };
    }, [root, handlers]);
    const props = handlers.filter(([name]) => isProp(name) && context.args?.[name] === undefined);
    return storyFn(
      props.length
        ? { ...context, args: { ...context.args, ...Object.fromEntries(props) } }
        : context,
    );
  },
});
