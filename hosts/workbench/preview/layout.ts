import { once } from '../../../logger/once.ts';

// The class names are Storybook's, because projects' styles refer to them.
export const LAYOUT_CSS = `
body.sb-main-padded { margin: 0; padding: 1rem; box-sizing: border-box; }
body.sb-main-fullscreen { margin: 0; padding: 0; }
body.sb-main-centered { display: flex; align-items: center; min-height: 100vh; margin: 0; }
:where(body.sb-main-centered) > #storybook-root {
  box-sizing: border-box; max-height: 100%; margin: auto; padding: 1rem;
}
`;

const LAYOUTS = ['padded', 'centered', 'fullscreen'];

/** Places the story as `parameters.layout` says. */
export function applyLayout(layout: unknown = 'padded'): void {
  if (layout !== 'none' && !LAYOUTS.includes(layout as string)) {
    once.warn(
      `previewkit: parameters.layout is "${layout}", but must be padded, centered, fullscreen or none.`,
    );
  }
  const { classList } = document.body;
  classList.add('sb-show-main');
  for (const each of LAYOUTS) classList.toggle(`sb-main-${each}`, each === layout);
}
