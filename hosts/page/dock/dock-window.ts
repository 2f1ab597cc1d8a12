const FEATURES = 'popup,width=760,height=520';

/** A frame that mounts too shares its page's window names and `sessionStorage`. */
const getName = () =>
  window === top ? 'previewkit.window' : `previewkit.window:${location.pathname}`;

/** The window's document, unless it was closed or the user took it to another page. */
export function getBlankDocument(view: Window): Document | undefined {
  try {
    return !view.closed && view.location.href === 'about:blank' ? view.document : undefined;
  } catch {
    // It shows another origin.
    return undefined;
  }
}

/** Opens the dock's window, or finds the one that is open. There is none if the browser blocks it. */
export function openDockWindow(): Window | undefined {
  try {
    const view = window.open('', getName(), FEATURES);
    if (!view || getBlankDocument(view)) return view ?? undefined;
    // A frame without `allow-same-origin` may open a window, but not draw in it.
    view.close();
  } catch {
    // Some embedded browsers throw where others return null.
  }
  return undefined;
}

/** Gives up a window that the user has taken to another page, so that its name finds it no more. */
export function releaseDockWindow(view: Window): void {
  try {
    view.name = '';
  } catch {
    // Browsers clear the name of a window that goes to another origin, or it is closed.
  }
}

/** Tells the next page in this tab that the window waits for it. */
export function noteWaitingWindow(): void {
  try {
    sessionStorage.setItem(getName(), 'waiting');
  } catch {
    // Storage is blocked, so the window waits until the user pops the dock out again.
  }
}

/** Whether a window was left waiting. Looking for one that never was would count as a pop-up. */
export function takeWaitingNote(): boolean {
  try {
    const isWaiting = sessionStorage.getItem(getName()) !== null;
    sessionStorage.removeItem(getName());
    return isWaiting;
  } catch {
    return false;
  }
}
