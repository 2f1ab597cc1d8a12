import { adoptStyles } from '../../api/adopt-styles.ts';
import { canOpenInEditor } from '../../api/source/dev-server.ts';
import { openInEditor } from '../../api/source/open-in-editor.ts';
import type { Layer } from '../../overlay/acquire-layer.ts';
import { computeSize, type Rect, type Size } from '../../overlay/geometry/shapes.ts';
import { isInPage } from '../../overlay/iframes/iframe-tree.ts';
import type { SpacingOptions } from '../scene/format.ts';
import { CARD_CSS } from './card/card-css.ts';
import { computePlace } from './card/compute-place.ts';
import { readContent } from './card/read-content.ts';
import { type CardContent, type Link, renderCard } from './card/render-card.ts';
import { findComponentOf } from './source/find-component.ts';

/** The rules are read again once the page has been still for this long, and so not on each move. */
const REST_MS = 150;
/** A page that never rests has them read this often. */
const BUSY_MS = 1000;
/** The share of the viewport's height that the card may take, and its share where it leaves half the width free. */
const TALLEST = 0.6;
const TALLEST_BESIDE = 0.85;

const PRESSES = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'];

/** It lasts from one pin to the next, for someone who only wants distances. */
let isHidden = false;

export interface Card {
  /**
   * Says that the page's styles or the settings may have changed.
   * @param canWait Whether it may wait for as long as such changes go on, as those of `:hover` do.
   */
  markStale(canWait: boolean): void;
  /** Where it would stand, if it has anything to show. */
  getPlace(viewport: Rect, pinned: Rect | undefined, hint: Rect | undefined): Rect | undefined;
  moveTo(place: Rect | undefined): void;
  /** Does what a key stands for on the card, and says whether it stands for anything. */
  press(key: string): boolean;
  remove(): void;
}

/**
 * Shows why one element has its lengths.
 * @param onResize Called when it needs a new place.
 */
export function createCard(
  layer: Layer,
  element: Element,
  getOptions: () => SpacingOptions,
  onResize: () => void,
): Card {
  const card = document.createElement('section');
  card.className = 'pk-why';
  card.setAttribute('aria-label', 'Rules of the pinned element');
  card.setAttribute('aria-live', 'polite');
  // It shows once it has a place.
  card.style.visibility = 'hidden';
  // To a menu of the page, a press here would be one outside it.
  for (const type of PRESSES) card.addEventListener(type, (event) => event.stopPropagation());
  const removeStyles = adoptStyles(layer.root, CARD_CSS);
  layer.element.append(card);

  let content: CardContent | undefined;
  let extras: Pick<CardContent, 'component' | 'fault'> = {};
  let rendered = '';
  let measured: { room: string; size: Size } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let staleSince: number | undefined;
  let reads = 0;

  function render(change?: typeof extras) {
    extras = { ...extras, ...change };
    const whole = content && { ...content, ...extras, isHidden };
    if (!whole || !card.isConnected || JSON.stringify(whole) === rendered) return;
    rendered = JSON.stringify(whole);
    card.replaceChildren(...renderCard(whole, open, toggle));
    measured = undefined;
    onResize();
  }

  async function read() {
    staleSince = undefined;
    if (!isInPage(element)) return;
    const turn = ++reads;
    const next = await readContent(element, getOptions());
    if (turn !== reads) return;
    content = next;
    render();
  }

  async function findComponent(): Promise<Link | undefined> {
    const found = canOpenInEditor() ? await findComponentOf(element) : undefined;
    // A story's `render` runs in a component of ours.
    const prefix = found?.place.file.includes('.stories.') ? undefined : found?.name;
    const component = found && { place: found.place, prefix, opens: true, key: 'C' };
    render({ component });
    return component;
  }

  async function open(link: Link) {
    // An edit since the pin may have moved the component's line.
    const { place } = (link.key === 'C' && (await findComponent())) || link;
    await openInEditor(place).then(
      () => render({ fault: undefined }),
      (error: Error) => render({ fault: error.message }),
    );
  }

  function toggle() {
    isHidden = !isHidden;
    render();
  }

  void read();
  void findComponent();

  return {
    markStale(canWait) {
      const now = performance.now();
      if (!canWait) staleSince ??= now;
      clearTimeout(timer);
      timer = setTimeout(read, now - (staleSince ?? now) > BUSY_MS ? 0 : REST_MS);
    },
    getPlace(viewport, pinned, hint) {
      if (!content) return undefined;
      const { width, height } = computeSize(viewport);
      const room = `${width} ${height}`;
      if (measured?.room !== room) {
        const isNarrow = card.offsetWidth < width / 2;
        card.style.maxHeight = `${height * (isNarrow ? TALLEST_BESIDE : TALLEST)}px`;
        measured = { room, size: card.getBoundingClientRect() };
      }
      return computePlace(measured.size, viewport, pinned, hint);
    },
    moveTo(place) {
      card.style.visibility = place ? '' : 'hidden';
      if (place) card.style.translate = `${Math.round(place.left)}px ${Math.round(place.top)}px`;
    },
    press(key) {
      if (key === 'H') {
        toggle();
        return true;
      }
      const ofRows = content?.rows.flatMap(({ link, variable }) => [link, variable?.link]) ?? [];
      const links = [extras.component, ...ofRows];
      const find = (wanted: string) => links.find((link) => link?.key === wanted);
      const link = find(key) ?? (key === 'E' ? (find('C') ?? find('2')) : undefined);
      if (link) void open(link);
      return !!link;
    },
    remove() {
      clearTimeout(timer);
      card.remove();
      removeStyles();
    },
  };
}
