/** A page would take these for its shortcuts, a click outside its menu, or a break of its focus trap. */
const ALWAYS = `keydown keypress keyup beforeinput input change compositionstart compositionend
  copy cut paste focusin focusout pointerdown mousedown touchstart click dblclick auxclick
  contextmenu wheel`.split(/\s+/);

/** A drag that began on the page needs these, also while it passes over the dock. */
const UNLESS_DRAGGING = ['move', 'over', 'out', 'up'].flatMap((end) => [
  `pointer${end}`,
  `mouse${end}`,
]);

/** Stops the input events of `host`'s content from bubbling to the page. */
export function keepEventsInside(host: HTMLElement): void {
  let pressedInside = false;
  host.addEventListener('pointerdown', () => {
    pressedInside = true;
  });
  for (const type of ALWAYS) host.addEventListener(type, (event) => event.stopPropagation());
  for (const type of UNLESS_DRAGGING) {
    host.addEventListener(type, (event) => {
      const isHover = !(event as MouseEvent).buttons && !type.endsWith('up');
      // The end of a press may be missed, but a hover or the last of its events shows that it is over.
      if (pressedInside || isHover) event.stopPropagation();
      if (isHover || type === 'mouseup') pressedInside = false;
    });
  }
}
