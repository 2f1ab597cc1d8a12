import { adoptStyles } from '../../../../addons/api/adopt-styles.ts';

const SHOWN_MS = 5000;

const CSS = `
.wb-saved { position: fixed; z-index: 20; inset: 48px 12px auto; display: grid; justify-content: center; pointer-events: none; }
.wb-saved p {
  margin: 0; padding: 8px 12px; border: 1px solid var(--pk-border); border-radius: 9px; background: var(--pk-bg);
  box-shadow: 0 8px 24px light-dark(#1c202924, #0009); overflow-wrap: anywhere;
}`;

let region: HTMLElement | undefined;

/** A screen reader speaks only of changes to a region that was there before. */
export function prepareSavedNote(): HTMLElement {
  if (region) return region;
  adoptStyles(document, CSS);
  region = Object.assign(document.createElement('div'), {
    className: 'pk-theme wb-saved',
    ariaLive: 'polite',
  });
  return document.body.appendChild(region);
}

/** Says for a moment what was saved. It outlasts the panel that asked, which a new story resets. */
export function showSaved(text: string): void {
  const note = Object.assign(document.createElement('p'), { textContent: text });
  prepareSavedNote().replaceChildren(note);
  setTimeout(() => note.remove(), SHOWN_MS);
}
