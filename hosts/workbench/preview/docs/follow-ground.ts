import { adoptStyles } from '../../../../addons/api/adopt-styles.ts';
import { STORY_RENDERED } from '../../../../channel/core-events.ts';
import { listen } from '../../../../channel/listen.ts';
import type { ChannelLike } from '../../../../channel/types.ts';

const CLEAR = 'rgba(0, 0, 0, 0)';
const isOpaque = (color: string) => !/^rgba|\//.test(color);

/** The declarations that say what lies behind a story on its own page. None, for a blank page. */
function getGround(): string {
  const images: string[] = [];
  let color = getComputedStyle(document.documentElement).colorScheme.includes('dark') && 'Canvas';
  for (const element of [document.body, document.documentElement]) {
    const { backgroundColor, backgroundImage } = getComputedStyle(element);
    if (backgroundImage !== 'none') images.push(backgroundImage);
    if (isOpaque(backgroundColor)) {
      color = backgroundColor;
      break;
    }
    if (backgroundColor !== CLEAR)
      images.push(`linear-gradient(${backgroundColor}, ${backgroundColor})`);
  }
  if (!images.length && (!color || color === 'rgb(255, 255, 255)')) return '';
  const ground = [...images, color || '#ffffff'].join(', ');
  return `--pkd-ground: ${ground}; --pkd-ground-color: ${color || '#ffffff'}; --pkd-ground-room: 16px;`;
}

/**
 * Puts the background of the project's `body` behind the page's stories, because they inherit the
 * colour of its text. Returns the function that stops it.
 */
export function followGround(channel: ChannelLike): () => void {
  let shown = '';
  let removeStyles: (() => void) | undefined;
  const update = () => {
    const ground = getGround();
    if (ground === shown) return;
    shown = ground;
    removeStyles?.();
    removeStyles = adoptStyles(document, `.pkd-page { ${ground} }`);
  };
  let frame = 0;
  const updateSoon = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(update);
  };
  const observer = new MutationObserver(updateSoon);
  observer.observe(document.documentElement, { attributes: true });
  observer.observe(document.body, { attributes: true });
  observer.observe(document.head, { attributes: true, childList: true, subtree: true });
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  // A CSS-in-JS library adds its rules with no mutation, as a story renders or is clicked.
  const stopListening = listen(channel, { [STORY_RENDERED]: updateSoon });
  for (const type of ['click', 'load', 'transitionend'])
    document.addEventListener(type, updateSoon, options);
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', updateSoon, options);
  updateSoon();
  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
    listeners.abort();
    stopListening();
    removeStyles?.();
  };
}
