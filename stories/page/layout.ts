import type { Parameters } from '../../channel/events.ts';
import { once } from '../../logger/once.ts';

// The class names are Storybook's, because projects' styles refer to them. Its rules have two
// classes and come first. Ours come last, so each is a little less specific, to win as often.
export const LAYOUT_CSS = `
html body.sb-main-padded { display: block; margin: 0; padding: 1rem; box-sizing: border-box; }
html body.sb-main-fullscreen { display: block; margin: 0; padding: 0; }
html body.sb-main-centered { display: flex; align-items: center; min-height: 100vh; margin: 0; }
html body.sb-main-centered #storybook-root {
  box-sizing: border-box; max-height: 100%; margin: auto; padding: 1rem;
}
`;

const LAYOUTS = ['padded', 'centered', 'fullscreen'];
const MODES = ['main', 'errordisplay', 'nopreview'] as const;

/** Says what the page shows, in the class of the body that test tools look for. */
export function showMode(mode: (typeof MODES)[number]): void {
  for (const each of MODES) document.body.classList.toggle(`sb-show-${each}`, each === mode);
}

/** Places the story as `parameters.layout` says, in the language of `parameters.htmlLang`. */
export function applyLayout({ layout = 'padded', htmlLang }: Parameters): void {
  if (layout !== 'none' && !LAYOUTS.includes(layout)) {
    once.warn(
      `previewkit: parameters.layout is "${layout}", but must be padded, centered, fullscreen or none.`,
    );
  }
  showMode('main');
  for (const each of LAYOUTS) document.body.classList.toggle(`sb-main-${each}`, each === layout);
  const root = document.getElementById('storybook-root');
  if (htmlLang) root?.setAttribute('lang', htmlLang);
  else root?.removeAttribute('lang');
}
