import { getSharedState } from '../../api/shared-state.ts';
import { getRect } from '../../overlay/geometry/client-rects.ts';
import { toPageRect } from '../../overlay/iframes/iframe-space.ts';
import { getPageLineage, isInPage } from '../../overlay/iframes/iframe-tree.ts';
import { isOwnUi } from '../../overlay/is-own-ui.ts';
import { reveal } from '../../overlay/reveal.ts';
import { getDockTop } from '../../overlay/watch-own-panels.ts';
import { type Command, isCardCommand, type Step } from '../commands.ts';
import { deepElementFromPoint } from '../pick/deep-element-from-point.ts';
import { findNeighbour, findStart } from '../pick/walk.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings.ts';
import { type Content, createView, type DrawCallback, type View } from './create-view.ts';
import { listenForInput } from './listen-for-input.ts';
import { findHovered, getPointer } from './track-pointer.ts';

/** What is shown in the place of the pointer's element, until the pointer moves. */
interface Choice {
  element?: Element;
  drawing?: DrawCallback;
  /** The elements that a walk came up through, so that it can go back down the same way. */
  trail?: Element[];
}

/** Decides what one window measures: the pointer's element, a chosen one, and a pinned one. */
class Inspector {
  settings = DEFAULT_SETTINGS;
  /** The stories of a docs page, each with settings of its own. */
  private readonly regions = new Map<Element, Settings>();
  private view?: View;
  private choice?: Choice;
  private pinned?: Element;
  /** The story of each decorator that has measuring on. */
  private readonly stories = new Set<{ root?: Element; only?: string }>();
  private stopInput?: () => void;
  /** Whether `init()` has asked for the canvas to stay. */
  private isHeld = false;

  /**
   * Measures the pointer's element until the returned function is called.
   * @param only A selector for the elements that may be measured. Without one, all may be.
   */
  start(root?: Element, only?: string): () => void {
    const story = { root, only };
    this.stories.add(story);
    this.choice = undefined;
    this.stopInput ??= listenForInput({
      onPoint: () => this.choose(undefined),
      onAltClick: ({ x, y }) => this.pin(deepElementFromPoint(x, y) ?? undefined),
      onCommand: (command) => this.run(command),
    });
    this.refresh();
    this.view?.update();
    return () => {
      this.stories.delete(story);
      if (this.stories.size > 0) return;
      this.stopInput?.();
      this.stopInput = undefined;
      this.clear();
    };
  }

  /** Carries out a key's command, and says whether the key was used. */
  run(command: Command): boolean {
    if (this.stories.size === 0) return false;
    if (command === 'pin') return this.pin(this.getTarget());
    if (command === 'unpin') return this.pin(this.pinned);
    if (isCardCommand(command)) return !!this.view?.press(command.slice('card '.length));
    this.walk(command);
    return true;
  }

  /** Sets the window's settings, or those for what is inside `region`. `undefined` takes them back. */
  configure(settings: Settings | undefined, region?: Element): void {
    if (!region) this.settings = settings ?? DEFAULT_SETTINGS;
    else if (settings) this.regions.set(region, settings);
    else this.regions.delete(region);
    this.view?.markStale();
    this.view?.request();
  }

  choose(choice: Choice | undefined): void {
    this.choice = choice;
    this.refresh();
  }

  /** Drops the pin and shows nothing, until the pointer moves. */
  clear(): void {
    this.pinned = undefined;
    this.choose({});
    this.view?.update();
  }

  hold(isHeld: boolean): void {
    this.isHeld = isHeld;
    this.refresh();
  }

  paintNow(): void {
    this.view?.update(true);
  }

  /** Opens or closes the view as needed, and has it look again. */
  refresh(): void {
    if (this.isHeld || this.stories.size > 0 || this.choice?.element) {
      this.view ??= createView(
        () => this.getContent(),
        (element) => this.getRegionSettings(element) ?? this.settings,
      );
      this.view.request();
    } else {
      this.view?.close();
      this.view = undefined;
    }
  }

  /** Pins an element, or unpins it if it is the pinned one. */
  private pin(element: Element | undefined): boolean {
    if (!this.allows(element)) return false;
    this.pinned = element === this.pinned ? undefined : element;
    this.refresh();
    return true;
  }

  private walk(step: Step): void {
    const from = this.getTarget() ?? this.pinned;
    if (!from) {
      const [story] = this.stories;
      const start = story?.only ? story.root?.querySelector(story.only) : findStart(story?.root);
      this.walkTo(start ?? undefined, []);
      return;
    }
    const trail = this.choice?.trail ?? [];
    const back = step === 'child' ? trail.at(-1) : undefined;
    if (step === 'parent') {
      // A parent is around what is in view already, so nothing scrolls.
      const element = findNeighbour(from, step);
      if (this.allows(element)) this.choose({ element, trail: [...trail, from] });
    } else if (back) {
      this.walkTo(isInPage(back) ? back : findNeighbour(from, step), trail.slice(0, -1));
    } else {
      this.walkTo(findNeighbour(from, step), []);
    }
  }

  /** Chooses an element and scrolls to it, unless it reaches past both ends of the view. */
  private walkTo(element: Element | undefined, trail: Element[]): void {
    if (!this.allows(element)) return;
    this.choose({ element, trail });
    const { top, right, bottom, left } = toPageRect(getRect(element), element.ownerDocument);
    const viewBottom = getDockTop() ?? innerHeight;
    const fillsView = (top < 0 && bottom > viewBottom) || (left < 0 && right > innerWidth);
    if (!fillsView) reveal(element, { block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  private getTarget(): Element | undefined {
    if (this.choice || this.stories.size === 0) return this.choice?.element;
    const pointer = getPointer();
    const element = pointer ? deepElementFromPoint(pointer.x, pointer.y) : findHovered();
    return this.allows(element) && !isOwnUi(element) ? element : undefined;
  }

  private getRegionSettings(element: Element | undefined): Settings | undefined {
    if (!element || this.regions.size === 0) return undefined;
    const region = getPageLineage(element).find((each) => this.regions.has(each));
    return region && this.regions.get(region);
  }

  private allows(element: Element | null | undefined): element is Element {
    if (!element || this.getRegionSettings(element)?.disabled) return false;
    return [...this.stories].every(({ only }) => !only || element.matches(only));
  }

  private getContent(): Content | undefined {
    if (this.pinned && !isInPage(this.pinned)) this.pinned = undefined;
    if (this.choice?.element && !isInPage(this.choice.element)) this.choose(undefined);
    return (
      this.view && {
        target: this.getTarget(),
        pinned: this.pinned,
        drawing: this.choice?.drawing,
        isMeasuring: this.stories.size > 0,
        isAnnounced: !!this.choice?.trail,
      }
    );
  }
}

/** @internal */
declare module '../../api/shared-state.ts' {
  interface SharedStates {
    measure: Inspector;
  }
}

export const getInspector = (): Inspector => getSharedState('measure', () => new Inspector());
