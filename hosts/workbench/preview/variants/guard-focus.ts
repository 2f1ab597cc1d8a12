import { holdOuterScroll } from './hold-outer-scroll.ts';

/** The methods that move the focus, or scroll every box around an element, in other frames too. */
const METHODS: [{ prototype: object }, string[]][] = [
  [Element, ['scrollIntoView']],
  [HTMLElement, ['focus', 'blur', 'showPopover', 'hidePopover', 'togglePopover']],
  [SVGElement, ['focus', 'blur']],
  [HTMLDialogElement, ['show', 'showModal', 'close']],
  [HTMLInputElement, ['select']],
  [HTMLTextAreaElement, ['select']],
];

/** A smooth scroll would move the workbench after the call has returned. */
const withoutMotion = (options: unknown) =>
  typeof options === 'object' ? { ...options, behavior: 'instant' } : options;

/**
 * A window has one focus, and a story is written as if it had that to itself. So until a person uses
 * this frame, its story does not scroll the workbench, and is not told when the focus leaves for
 * another frame: its menu stays open, and its `play` finds the focus where it left it.
 * Returns the function that starts this anew for the next mount.
 */
export function guardFocus(): () => void {
  let isUsed = false;
  /** What the story takes to have the focus, and the same as the document sees it. */
  let kept: { element: HTMLElement; host: EventTarget | null } | undefined;
  let isRestoring = false;
  let ownCalls = 0;
  const { focus } = HTMLElement.prototype;

  function restore(): void {
    const element = kept?.element;
    kept = undefined;
    isRestoring = true;
    if (element instanceof HTMLElement) focus.call(element, { preventScroll: true });
    isRestoring = false;
  }

  function onLeave(event: FocusEvent): void {
    if (!event.isTrusted || isUsed || ownCalls || event.relatedTarget) return;
    event.stopImmediatePropagation();
    const [element] = event.composedPath();
    if (element instanceof HTMLElement) kept = { element, host: event.target };
  }

  function onEnter(event: FocusEvent): void {
    if (!event.isTrusted) return;
    if (isRestoring) event.stopImmediatePropagation();
    if (!(event.target instanceof HTMLElement)) return;
    kept = undefined;
    // The browser scrolls to an element with this attribute once the event is over.
    if (event.target.autofocus && !isUsed && !ownCalls) requestAnimationFrame(holdOuterScroll());
  }

  function onUse({ isTrusted }: Event): void {
    if (!isTrusted) return;
    restore();
    isUsed = true;
  }

  for (const type of ['blur', 'focusout'] as const) addEventListener(type, onLeave, true);
  for (const type of ['focus', 'focusin'] as const) addEventListener(type, onEnter, true);
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, onUse, true);
  Object.defineProperty(document, 'activeElement', {
    configurable: true,
    get: () =>
      kept?.element.isConnected
        ? kept.host
        : Reflect.get(Document.prototype, 'activeElement', document),
  });

  const guard = (name: string, method: (...args: unknown[]) => unknown) =>
    function (this: Element, ...args: unknown[]) {
      if (isUsed) return method.apply(this, args);
      const putScrollBack = holdOuterScroll();
      const isScroll = name === 'scrollIntoView';
      ownCalls++;
      try {
        if (!isScroll) restore();
        return method.apply(this, isScroll ? args.map(withoutMotion) : args);
      } finally {
        ownCalls--;
        putScrollBack();
      }
    };
  for (const [{ prototype }, names] of METHODS) {
    for (const name of names) {
      const method = Reflect.get(prototype, name);
      if (method) Reflect.set(prototype, name, guard(name, method));
    }
  }
  return () => {
    isUsed = false;
    kept = undefined;
  };
}
