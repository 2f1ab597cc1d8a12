/** A colour for each kind of element. Each shows on white and on black. */
const KINDS = {
  '#2f7de1': 'header, nav, main, section, article, aside, footer, search, dialog',
  '#9b59e0': 'h1, h2, h3, h4, h5, h6, p, blockquote, pre, figure, figcaption, address',
  '#d9730d': 'ul, ol, menu, li, dl, dt, dd',
  '#1a9c9c': 'table, caption, thead, tbody, tfoot, tr, th, td',
  '#e5397f': 'a, button, input, select, textarea, summary, label, form, fieldset, legend',
  '#2f9e44': 'img, svg, picture, video, audio, canvas, iframe, object, embed',
};

const OTHERS = '#7d8aa5';

/** Outlines every element inside `scope`, but not the shapes of a drawing, or our own UI. */
export function computeOutlineCss(scope: string): string {
  const rule = (selectors: string, color: string) =>
    `${scope} :where(${selectors}):not(:where(svg *, [data-previewkit])) { outline: 1px solid ${color} !important; }`;
  const kinds = Object.entries(KINDS).map(([color, selectors]) => rule(selectors, color));
  return [rule('*', OTHERS), ...kinds].join('\n');
}
