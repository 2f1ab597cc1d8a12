const KEY = 'previewkit.actions';
const VERSION = 1;

/** Whether the user last chose to see the console among the rows. A page may be denied its storage. */
export function loadShowsConsole(): boolean {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    return stored.version === VERSION && stored.console === true;
  } catch {
    return false;
  }
}

export function saveShowsConsole(isShown: boolean): void {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, console: isShown }));
  } catch {
    // The choice then lasts as long as the page.
  }
}
