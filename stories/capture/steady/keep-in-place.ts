import { refuseNavigation } from '../../page/refuse-navigation.ts';

/**
 * Keeps a story on its page, and from noticing that its picture is taken.
 * @param onLeave Takes the address that the story tried to go to.
 */
export function keepInPlace(isFrozen: () => boolean, onLeave: (url: string) => void): void {
  // A picture of a long page resizes the window for a moment, at which a menu would close.
  addEventListener('resize', (event) => isFrozen() && event.stopImmediatePropagation(), true);
  refuseNavigation(onLeave);
}
