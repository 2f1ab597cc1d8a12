import type { KeptRows } from '../../../addons/api/kept-rows.ts';

/**
 * Shows the panels' rows in a window whose page has gone. The dock's code went with the page, so
 * this uses only what works without a script: `<details>` and a link.
 */
export function showKeptRows(root: ShadowRoot, panels: KeptRows[]): void {
  const owner = root.ownerDocument;
  const view = owner.defaultView as typeof window;

  function create(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
    const element = Object.assign(owner.createElement(tag), { className });
    element.append(...children);
    return element;
  }

  function createRow({ summary, note, details }: KeptRows['rows'][number]) {
    const line = create('summary', '', create('span', '', summary), create('small', '', note));
    return create('details', '', line, create('pre', '', details || 'No arguments'));
  }

  function createSection({ title, rows, omitted, file }: KeptRows) {
    // An address that the page made would end with the page.
    const href = view.URL.createObjectURL(new view.Blob([file.json], { type: 'application/json' }));
    const link = Object.assign(create('a', 'pk-button', 'Export'), { href, download: file.name });
    const heading = create('div', 'pk-kept-bar', create('h2', '', title), link);
    const notes = omitted ? [create('p', '', `Earlier rows, in the export: ${omitted}`)] : [];
    return create('section', '', heading, ...notes, ...rows.map(createRow));
  }

  const notice = create(
    'div',
    'pk-notice',
    create('h1', '', 'Waiting for the page'),
    create('p', '', 'It was closed, is loading, or has unmounted previewkit. Its rows stay here.'),
  );
  const sections = panels.filter(({ rows }) => rows.length).map(createSection);
  root.append(create('main', 'pk-theme', create('div', 'pk-kept', notice, ...sections)));
}
