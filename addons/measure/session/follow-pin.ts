import { logger } from '../../../logger/logger.ts';
import type { Layer } from '../../overlay/acquire-layer.ts';
import { STAND_IN } from '../../overlay/stand-ins.ts';
import type { SpacingOptions } from '../scene/format.ts';
import type { Card } from '../why/create-card.ts';

/**
 * Keeps a card of rules for the pinned element. Its code loads at the first pin. Returns the function
 * that takes the pinned element, and gives its card once there is one.
 */
export function followPin(
  layer: Layer,
  getOptions: (element: Element) => SpacingOptions,
  onResize: () => void,
): (pinned: Element | undefined) => Card | undefined {
  let current: { element: Element; card?: Card } | undefined;
  return (element) => {
    if (element === current?.element) return current?.card;
    current?.card?.remove();
    const own: typeof current = element && { element };
    current = own;
    // The rules of a stand-in are ours, and say nothing of the picture under it.
    if (!own || own.element.hasAttribute(STAND_IN)) return undefined;
    import('../why/create-card.ts').then(
      ({ createCard }) => {
        if (current === own)
          own.card = createCard(layer, own.element, () => getOptions(own.element), onResize);
      },
      (error) => logger.error('previewkit: the rules of the pinned element failed to load.', error),
    );
    return undefined;
  };
}
