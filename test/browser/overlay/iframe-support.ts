/** Markup for an iframe that shows `html`, with no margin around it. */
export function iframe(html, attributes = '') {
  const page = `<!doctype html><style>body { margin: 0 } :where(.t) { width: 100px; height: 40px }</style>${html}`;
  const srcdoc = page.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `<iframe title="Inner" ${attributes} srcdoc="${srcdoc}"></iframe>`;
}

export const loaded = (element) =>
  new Promise((resolve) => element.addEventListener('load', resolve, { once: true }));

/** The first match in the document of the page's first iframe. */
export const inner = (selector) =>
  document.querySelector('iframe').contentDocument.querySelector(selector);

/** An iframe at (100, 100) whose viewport is 300 × 150. */
export const PLACED = 'style="position: absolute; left: 100px; top: 100px; border: 0"';
