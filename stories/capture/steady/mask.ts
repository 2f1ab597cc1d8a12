import { getFocusedInPage } from '../../../addons/overlay/iframes/iframe-tree.ts';

/** An animation changes a style, and leaves the element's markup as it is. */
const override = (element: Element, style: Keyframe) =>
  element.animate([style, style], { fill: 'both' });

/** Hides the caret, and the given elements. Returns the function that shows them again. */
export function mask(ignored: Element[]): () => void {
  const focused = getFocusedInPage();
  const isEditing = focused?.matches(':read-write, input, textarea');
  const overrides = [
    ...ignored.map((element) => override(element, { opacity: 0 })),
    ...(focused && isEditing ? [override(focused, { caretColor: 'transparent' })] : []),
  ];
  return () => {
    for (const each of overrides) each.cancel();
  };
}
