import { quote } from './app/guess-value.ts';
import type { App } from './app/read-app.ts';

const printList = (items: string[]) => items.map(quote).join(', ');

/** The statements that give the preview what the app's `index.html` has. */
export function printPageSetup({ links, html, portalRoots }: App): string[] {
  // They go first, since the CSS that the app imports comes after them and wins.
  const sheets = [
    ...links.map(
      (href) =>
        `Object.assign(document.createElement('link'), { rel: 'stylesheet', href: ${quote(href)} })`,
    ),
    ...html.styles.map(
      (css) =>
        `Object.assign(document.createElement('style'), { textContent: ${quote(css.trim())} })`,
    ),
  ];
  const lines = [
    sheets.length > 0 &&
      `document.head.prepend(\n${sheets.map((each) => `  ${each},\n`).join('')});`,
    html.htmlClasses.length > 0 &&
      `document.documentElement.classList.add(${printList(html.htmlClasses)});`,
    html.bodyClasses.length > 0 && `document.body.classList.add(${printList(html.bodyClasses)});`,
    portalRoots.length > 0 &&
      `for (const id of [${printList(portalRoots)}]) {
  document.body.append(Object.assign(document.createElement('div'), { id }));
}`,
  ].filter(Boolean);
  return lines.length ? [['// From index.html.', ...lines].join('\n')] : [];
}
