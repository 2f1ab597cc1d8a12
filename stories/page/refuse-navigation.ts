/** Keeps the page from being left, and calls back with the address that it was to go to. */
export function refuseNavigation(onLeave: (url: string) => void): void {
  window.navigation?.addEventListener('navigate', (event) => {
    const { url, sameDocument } = event.destination;
    // A download, or a link to a mail program, leaves the page where it is.
    if (sameDocument || event.downloadRequest != null || /^(mailto|tel|sms):/.test(url)) return;
    event.preventDefault();
    onLeave(url.replace(location.origin, ''));
  });
}
