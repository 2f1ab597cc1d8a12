import { HIGHLIGHT } from 'previewkit/highlight';

const nextPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

const LAYOUTS = {
  list: { scroller: 'height: 600px; overflow: auto', item: 'height: 24px' },
  grid: {
    scroller: 'height: 600px; overflow: auto; display: flex; flex-wrap: wrap; gap: 6px',
    item: 'width: 110px; height: 24px',
  },
};

/** The same page and steps for both sides. `getMarks` returns a side's mark nodes. */
export function createWorkloads(channel, getMarks) {
  const root = document.body.appendChild(document.createElement('div'));
  root.id = 'storybook-root';
  const scroller = root.appendChild(document.createElement('div'));
  let layout;
  let created = 0;

  function createItem() {
    const item = document.createElement('div');
    item.className = 'item';
    item.style.cssText = layout.item;
    item.textContent = `Product ${++created}`;
    return item;
  }

  /** Makes a change in each of `times` frames, then gives both sides two more to settle. */
  const step =
    (change) =>
    async (times = 1) => {
      for (let frame = 0; frame < times + 2; frame++) {
        if (frame < times) change();
        await nextPaint();
      }
    };

  return {
    fill(name, count) {
      layout = LAYOUTS[name];
      scroller.style.cssText = layout.scroller;
      for (let index = 0; index < count; index++) scroller.append(createItem());
    },
    /** Lets the page draw itself, so that the first highlight is not charged for that. */
    rest: step(() => {}),
    highlight: step(() => channel.emit(HIGHLIGHT, { id: 'bench', selectors: ['.item'] })),
    scroll: step(() => scroller.scrollBy(0, 50)),
    /** Long enough for the work that is put off until scrolling stops. */
    async scrollAndRest() {
      scroller.scrollBy(0, 50);
      await new Promise((resolve) => setTimeout(resolve, 200));
      await nextPaint();
    },
    // As in a log, the list follows its new row, so that row's mark has to be drawn.
    add: step(() => scroller.appendChild(createItem()).scrollIntoView(false)),
    /** Throws unless every item in view has a mark on it. */
    check() {
      const key = ({ x, y, width, height }) => [x, y, width, height].map(Math.round).join();
      const marked = new Set([...getMarks()].map((mark) => key(mark.getBoundingClientRect())));
      const view = scroller.getBoundingClientRect();
      const shown = [...scroller.children]
        .map((item) => item.getBoundingClientRect())
        .filter(({ top, bottom }) => bottom > view.top && top < view.bottom);
      if (!shown.length || !shown.every((box) => marked.has(key(box)))) {
        throw new Error('The marks are not on their elements.');
      }
    },
    /** The frames that are requested in one quiet second. */
    async countIdleFrames() {
      const original = window.requestAnimationFrame;
      let count = 0;
      window.requestAnimationFrame = (callback) => {
        count++;
        return original(callback);
      };
      await new Promise((resolve) => setTimeout(resolve, 1000));
      window.requestAnimationFrame = original;
      return count;
    },
  };
}
