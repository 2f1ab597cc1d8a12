const withoutHash = (url: string) => url.split('#')[0];

export const findLink = (event: Event): HTMLAnchorElement | undefined =>
  event.composedPath().find((node) => node instanceof HTMLAnchorElement);

/** Whether an address is this page's own, but for its hash. */
export const isThisPage = (url: string): boolean => withoutHash(url) === withoutHash(location.href);

/** Whether the `target` of a link or a form is another window than this one and those around it. */
export const opensElsewhere = (target: string): boolean =>
  !['', '_self', '_parent', '_top'].includes(target);
