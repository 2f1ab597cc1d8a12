/** Where a reader is on a page. A count of pixels would not do, because stories render late. */
export interface Place {
  /** Which of the page's landmarks. */
  index: number;
  /** How far that is below the top of the window. */
  top: number;
}

const LANDMARKS =
  ':is(h1, h2, h3, h4, h5, h6, p, li, .sb-story, .sbdocs-wrapper):not(.sb-story *, .pkd-toc *, .pkd-table *)';
const STORAGE_KEY = 'previewkit-docs-places';
const VERSION = 1;
/** Browsers keep about this many entries of a tab's history. */
const KEPT_PLACES = 50;

export const listLandmarks = (page: HTMLElement): Element[] => [
  ...page.querySelectorAll(LANDMARKS),
];

/** The landmark nearest to the top of the window. */
export function getPlace(page: HTMLElement): Place | undefined {
  let nearest: Place | undefined;
  for (const [index, landmark] of listLandmarks(page).entries()) {
    const { top, height } = landmark.getBoundingClientRect();
    if (height && (!nearest || Math.abs(top) < Math.abs(nearest.top))) nearest = { index, top };
    if (top > innerHeight) break;
  }
  return nearest;
}

/** The place of each visit to a page, from before this tab's last reload. */
export function loadPlaces(): Map<string, Place> {
  try {
    const { version, places } = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '{}');
    return new Map(version === VERSION ? places : []);
  } catch {
    return new Map();
  }
}

export function savePlaces(places: Map<string, Place>): void {
  try {
    const stored = { version: VERSION, places: [...places].slice(-KEPT_PLACES) };
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
  } catch {
    // Where storage is blocked, the places last until a reload.
  }
}
