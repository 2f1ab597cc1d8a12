/** Notes how the workbench around this frame is scrolled. The returned function puts that back. */
export function holdOuterScroll(): () => void {
  const places: { box: Element; top: number; left: number }[] = [];
  for (let box = frameElement?.parentElement; box; box = box.parentElement)
    places.push({ box, top: box.scrollTop, left: box.scrollLeft });
  return () => {
    for (const { box, top, left } of places)
      if (box.scrollTop !== top || box.scrollLeft !== left)
        box.scrollTo({ top, left, behavior: 'instant' });
  };
}
