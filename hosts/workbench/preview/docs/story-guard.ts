import { getFlatParent } from '../../../../addons/overlay/geometry/flat-tree.ts';
import { type Freedom, guardCalls } from './guard-calls.ts';

function findStory(element: Element): Element | undefined {
  for (let each = getFlatParent(element); each; each = getFlatParent(each))
    if (each.classList.contains('sb-story')) return each;
  return undefined;
}

/** Keeps the stories of a docs page from moving it or taking the keyboard, until they are used. */
export class StoryGuard {
  private readonly page: HTMLElement;
  /** The stories whose `play` runs, and so needs the focus. */
  private readonly playing = new WeakSet<Element>();
  /** The story that the reader last pressed or typed in, unless they have scrolled since. */
  private inUse: Element | undefined;

  constructor(page: HTMLElement) {
    this.page = page;
    guardCalls(window, (element) => this.getFreedom(element));
    this.watchReader(window, (target) =>
      // What is outside the page is a story's portal, and a part of the story that opened it.
      this.isPortal(target) ? this.inUse : findStory(target),
    );
  }

  /** Lets the story that renders into this element take the focus. */
  allowFocus(element: Element): void {
    const story = findStory(element);
    if (story) this.playing.add(story);
  }

  /** Guards the window of a story that has a frame of its own. */
  guardFrame(frame: HTMLIFrameElement): void {
    const view = frame.contentDocument?.defaultView;
    if (!view) return;
    guardCalls(view, () => this.getFreedom(frame));
    this.watchReader(view, () => findStory(frame));
  }

  private isPortal(element: Element): boolean {
    return !element.contains(this.page) && !this.page.contains(element) && !findStory(element);
  }

  private watchReader(view: Window, toStory: (target: Element) => Element | undefined): void {
    const options = { capture: true, passive: true };
    const use = ({ isTrusted, target }: Event) => {
      if (isTrusted) this.inUse = toStory(target as Element);
    };
    const leave = () => {
      this.inUse = undefined;
    };
    for (const type of ['pointerdown', 'keydown', 'click'])
      view.addEventListener(type, use, options);
    for (const type of ['wheel', 'touchmove']) view.addEventListener(type, leave, options);
  }

  private getFreedom(element: Element): Freedom {
    const { page, inUse } = this;
    if (page.hidden) return 'all';
    const story = findStory(element);
    if (!story) return page.contains(element) || inUse?.isConnected ? 'all' : 'focus';
    if (story === inUse) return 'all';
    // A menu moves the focus to the item under the pointer.
    return this.playing.has(story) || story.matches(':hover, :focus-within') ? 'focus' : 'none';
  }
}
