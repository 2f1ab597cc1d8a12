import { opensElsewhere } from '../../addons/api/links.ts';
import { link } from './mocks/navigation.ts';
import type { SvelteKitParameters } from './types.ts';

/** Whether the app's router would take the click, and not the browser or the component. */
function isRouted(event: MouseEvent, anchor: Element): boolean {
  const { defaultPrevented, button, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (defaultPrevented || button || altKey || ctrlKey || metaKey || shiftKey) return false;
  const target = anchor.getAttribute('target')?.toLowerCase() ?? '';
  return !opensElsewhere(target) && !anchor.hasAttribute('download');
}

/** Keeps a click on a link from leaving the story, and tells `hrefs` or else the `link` spy of it. */
export function takeLinkClick(
  event: MouseEvent,
  parameters: SvelteKitParameters | undefined,
): void {
  const anchor = event
    .composedPath()
    .find((node): node is Element => node instanceof Element && node.localName === 'a');
  const href = anchor?.getAttribute('href') ?? undefined;
  // Where these parameters are in use, Storybook takes every click.
  if (!anchor || href === undefined || !(parameters || isRouted(event, anchor))) return;
  event.preventDefault();
  const matches = Object.entries(parameters?.hrefs ?? {}).flatMap(([key, given]) => {
    const { callback, asRegex = false } = typeof given === 'function' ? { callback: given } : given;
    return (asRegex ? new RegExp(key).test(href) : key === href) ? [callback] : [];
  });
  for (const callback of matches) callback?.(href, event);
  if (!matches.length) link(href, event);
}
