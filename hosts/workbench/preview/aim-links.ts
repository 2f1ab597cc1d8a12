/**
 * Opens a story's links to other pages in the whole window, because few sites can be framed. A link
 * within the page, such as `#`, and a form stay in the frame, or they would replace the workbench.
 */
export function aimLinks(): void {
  const base = document.head.appendChild(document.createElement('base'));
  const withoutHash = (url: string) => url.split('#')[0];
  const aim = (event: Event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    const leaves =
      link && /^https?:/.test(link.href) && withoutHash(link.href) !== withoutHash(location.href);
    base.target = leaves ? '_parent' : '_self';
  };
  for (const type of ['click', 'submit']) window.addEventListener(type, aim, true);
}
