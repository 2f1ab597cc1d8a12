import type { ThemeVars } from '../../../addons/api/theme-vars.ts';

// On the manager's root element and not on the channel, so that a docs page has it as it first renders.
const ATTRIBUTE = 'data-previewkit-theme';

/** Lets docs pages see the colours and fonts of the workbench's theme. */
export function publishTheme(theme: ThemeVars | undefined): void {
  const values = Object.entries(theme ?? {}).filter(
    ([name, value]) => !name.startsWith('brand') && typeof value !== 'object',
  );
  const page = document.documentElement;
  if (values.length) page.setAttribute(ATTRIBUTE, JSON.stringify(Object.fromEntries(values)));
  else page.removeAttribute(ATTRIBUTE);
}

/** Gives the theme of the workbench around this frame, now and at each change. */
export function watchPublishedTheme(onTheme: (theme: ThemeVars | undefined) => void): void {
  const page = window.frameElement?.ownerDocument.documentElement;
  if (!page) return;
  const read = () => onTheme(JSON.parse(page.getAttribute(ATTRIBUTE) ?? 'null') ?? undefined);
  new MutationObserver(read).observe(page, { attributeFilter: [ATTRIBUTE] });
  read();
}
