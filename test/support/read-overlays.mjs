/** Reads what the overlays draw in a Playwright page or frame. */

/** The ids of the highlights whose marks lie on `selector`'s element, within a pixel. */
export const getMarksOn = (frame, selector) =>
  frame.evaluate((wanted) => {
    const marks =
      document.querySelector('previewkit-overlay')?.shadowRoot.querySelectorAll('[data-mark]') ??
      [];
    const box = document.querySelector(wanted).getBoundingClientRect();
    const liesOnBox = (mark) =>
      ['x', 'y', 'width', 'height'].every(
        (key) => Math.abs(mark.getBoundingClientRect()[key] - box[key]) <= 1,
      );
    return [...marks]
      .filter((mark) => mark.checkVisibility() && liesOnBox(mark))
      .map((mark) => mark.dataset.mark);
  }, selector);

const BANDS = {
  margin: [0xf6, 0xb2, 0x6b],
  padding: [0x93, 0xc4, 0x7d],
  content: [0x6f, 0xa8, 0xdc],
};

/** Which band of the box model is painted `inset` pixels inside an element's top left corner. */
export const getBandAt = (frame, selector, inset) =>
  frame.evaluate(
    ([wanted, offset, bands]) => {
      const canvas = document
        .querySelector('previewkit-overlay')
        ?.shadowRoot.querySelector('canvas');
      if (!canvas) return 'no canvas';
      const [box, area] = [document.querySelector(wanted), canvas].map((each) =>
        each.getBoundingClientRect(),
      );
      const [x, y] = ['x', 'y'].map((axis) => (box[axis] + offset - area[axis]) * devicePixelRatio);
      const { data } = canvas.getContext('2d').getImageData(x, y, 1, 1);
      const isPainted = ([, rgb]) => rgb.every((value, i) => Math.abs(value - data[i]) < 6);
      return Object.entries(bands).find(isPainted)?.[0] ?? 'no band';
    },
    [selector, inset, BANDS],
  );
