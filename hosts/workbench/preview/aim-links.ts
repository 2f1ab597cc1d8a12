import { findLink, isThisPage } from '../../../addons/api/links.ts';
import { toWorkbenchLink } from '../../../addons/docs/prose/to-workbench-link.ts';

/** Leads a link to a story or a page into this workbench, for as long as the browser reads it. */
function keepInSite(event: Event): void {
  const link = findLink(event);
  const written = link?.getAttribute('href');
  if (!link || !written || !/[?&]path=\/(docs|story)\//.test(written)) return;
  const meant = toWorkbenchLink(written);
  if (meant === written) return;
  link.setAttribute('href', meant);
  setTimeout(() => link.getAttribute('href') === meant && link.setAttribute('href', written));
}

/**
 * Opens a story's links to other pages in the whole window, because few sites can be framed. A link
 * within the page, such as `#`, and a form stay in the frame, or they would replace the workbench.
 */
export function aimLinks(): void {
  const base = document.head.appendChild(document.createElement('base'));
  const aim = (event: Event) => {
    const link = findLink(event);
    const leaves = link && /^https?:/.test(link.href) && !isThisPage(link.href);
    base.target = leaves ? '_parent' : '_self';
  };
  for (const type of ['click', 'auxclick', 'contextmenu'])
    window.addEventListener(type, keepInSite, true);
  for (const type of ['click', 'submit']) window.addEventListener(type, aim, true);
}
