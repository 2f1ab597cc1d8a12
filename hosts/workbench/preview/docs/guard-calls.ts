import { WHOLE_PAGE } from '../../../../addons/overlay/whole-page.ts';

/**
 * What an element may do to the page. `all` is what the browser allows, `focus` lets it take the
 * keyboard without scrolling the page, and `none` allows neither.
 */
export type Freedom = 'all' | 'focus' | 'none';

type View = Window & typeof globalThis;
type Call = (...args: unknown[]) => unknown;
type Guard<Target> = (target: Target, call: Call, args: unknown[], freedom: Freedom) => unknown;

/** On a dialog that asked to be modal, and that shows inside its story's box. */
const HELD = 'data-pkd-held';

/** Runs a call that may scroll the docs page, which is this module's window, and undoes that. */
function keepScroll(call: () => unknown): unknown {
  const { scrollX: left, scrollY: top } = window;
  // A smooth scroll would start only after the call.
  const { style } = document.documentElement;
  const { scrollBehavior } = style;
  const isSmooth = getComputedStyle(document.documentElement).scrollBehavior === 'smooth';
  if (isSmooth) style.scrollBehavior = 'auto';
  try {
    return call();
  } finally {
    if (scrollX !== left || scrollY !== top) document.scrollingElement?.scrollTo({ left, top });
    if (isSmooth) style.scrollBehavior = scrollBehavior;
  }
}

const focus: Guard<Element> = (_element, call, [options], freedom) =>
  freedom === 'focus' ? call({ ...Object(options), preventScroll: true }) : undefined;

/** The scrollers inside the story still move, so a list shows its chosen row. */
const scrollIntoView: Guard<Element> = (_element, call, [given]) => {
  const options = given === false ? { block: 'end' } : Object(given);
  if (options.container === WHOLE_PAGE.container) return call(given);
  return keepScroll(() => call({ ...options, behavior: 'instant' }));
};

/** For a call that focuses the element or a part of it. Nothing inert can get the focus. */
const callQuietly: Guard<HTMLElement> = (element, call, args, freedom) => {
  const blocks = freedom === 'none' && !element.inert;
  if (blocks) element.inert = true;
  try {
    return keepScroll(() => call(...args));
  } finally {
    if (blocks) element.inert = false;
  }
};

/** A modal dialog would cover the page, and make all else on it inert. */
const showModal: Guard<HTMLDialogElement> = (dialog, call, args, freedom) => {
  if (!dialog.closest('.sb-story') || freedom === 'focus')
    return callQuietly(dialog, call, args, freedom);
  dialog.setAttribute(HELD, '');
  return dialog.show();
};

/** React renders and runs effects in a task that a message port starts. */
const isInReactTask = (view: View) => view.event?.target instanceof view.MessagePort;

/**
 * Wraps the calls by which a story in this window can move the docs page or take its keyboard.
 * They stay wrapped, because libraries wrap them too, and keep what they found.
 */
export function guardCalls(view: View, getFreedom: (element: Element) => Freedom): void {
  function wrap<Target extends Element>(sample: Target, name: string, guard: Guard<Target>) {
    let owner: object | null = sample;
    while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
    if (!owner) return;
    // From an element, because test libraries put a getter there that needs one.
    const original = Reflect.get(sample, name) as Call;
    function value(this: Target, ...args: unknown[]) {
      const freedom = getFreedom(this);
      if (name === 'showModal' && this.hasAttribute(HELD)) {
        // The browser lets a modal dialog be shown twice, but not one that is open in another way.
        if (this.hasAttribute('open')) return undefined;
        this.removeAttribute(HELD);
      }
      const call = original.bind(this);
      return freedom === 'all' ? call(...args) : guard(this, call, args, freedom);
    }
    Object.defineProperty(owner, name, { value, configurable: true, writable: true });
  }
  const dialog = view.document.createElement('dialog');
  wrap(dialog, 'focus', focus);
  wrap(view.document.createElementNS('http://www.w3.org/2000/svg', 'svg'), 'focus', focus);
  wrap(dialog, 'scrollIntoView', scrollIntoView);
  wrap(dialog, 'scrollIntoViewIfNeeded', callQuietly);
  wrap(dialog, 'showPopover', callQuietly);
  wrap(dialog, 'show', callQuietly);
  wrap(dialog, 'showModal', showModal);
  wrap(view.document.createElement('input'), 'select', callQuietly);
  wrap(view.document.createElement('textarea'), 'select', callQuietly);

  // A frame's window is the story's own to scroll.
  if (view !== window) return;
  for (const name of ['scroll', 'scrollTo', 'scrollBy'] as const) {
    const original = view[name].bind(view) as Call;
    view[name] = (...args: unknown[]) => {
      const isUnasked = isInReactTask(view) && getFreedom(view.document.body) !== 'all';
      return (isUnasked ? undefined : original(...args)) as undefined;
    };
  }
}
