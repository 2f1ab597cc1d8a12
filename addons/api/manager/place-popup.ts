import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';

const PADDING = 8;

/** Keeps a popup under its button and inside the window, until the returned function is called. */
export function placePopup(popup: HTMLElement, button: HTMLElement, onPlaced: () => void) {
  let isPlaced = false;
  return autoUpdate(button, popup, async () => {
    const { x, y } = await computePosition(button, popup, {
      strategy: 'fixed',
      placement: 'bottom-start',
      middleware: [
        offset(4),
        flip({ padding: PADDING, crossAxis: false, flipAlignment: false }),
        shift({ padding: PADDING }),
        size({
          padding: PADDING,
          apply: ({ availableHeight }) => {
            popup.style.maxHeight = `min(${availableHeight}px, 480px)`;
          },
        }),
      ],
    });
    Object.assign(popup.style, { left: `${x}px`, top: `${y}px` });
    if (!isPlaced) onPlaced();
    isPlaced = true;
  });
}
