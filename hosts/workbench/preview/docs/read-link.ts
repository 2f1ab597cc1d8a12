/**
 * Where in the workbench a click on a docs page leads: `#heading`, or `?path=…` with its hash.
 * Any other click is left to the browser, and so is one inside a story.
 */
export function readLink(event: MouseEvent, pageId: string): string | undefined {
  const link = (event.target as Element).closest?.('a[href]');
  const isPlain = !(
    event.button ||
    event.ctrlKey ||
    event.metaKey ||
    event.shiftKey ||
    event.altKey
  );
  if (!(link instanceof HTMLAnchorElement) || !isPlain || event.defaultPrevented) return undefined;
  if (link.closest('.sb-story') || link.target === '_blank') return undefined;
  if (link.getAttribute('href')?.startsWith('#')) return link.hash || '#';
  const path = new URLSearchParams(link.search).get('path') ?? '';
  if (link.origin !== location.origin || !/^\/(docs|story)\//.test(path)) return undefined;
  // Another workbench may be in another folder of this site.
  const folder = (pathname: string) => pathname.replace(/[^/]*$/, '');
  if (![folder(location.pathname), '/'].includes(folder(link.pathname))) return undefined;
  return path === `/docs/${pageId}` && link.hash ? link.hash : link.search + link.hash;
}
