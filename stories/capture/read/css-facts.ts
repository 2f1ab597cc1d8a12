import type { CssFacts, Style } from '../../protocol/capture.ts';

/** Each says again what a physical property says. */
const LOGICAL = /(^|-)(inline|block)(-|$)|-(start|end)-(start|end)-/;
/** Names that a tool may make up, and that change nothing while both of their uses agree. */
const NAMES =
  /^(anchor-(name|scope)|position-anchor|container-name|view-transition-(name|class)|(scroll|view)-timeline-name|timeline-scope)$/;

const isCompared = (name: string) =>
  !name.startsWith('--') && !LOGICAL.test(name) && !NAMES.test(name);

/** The properties that are compared. */
export const listProperties = (): string[] =>
  [...getComputedStyle(document.documentElement)].filter(isCompared);

/** Calls back with an element that nothing has styled. */
export function withPlainElement<Result>(read: (element: HTMLElement) => Result): Result {
  const element = document.createElement('span');
  element.style.cssText = 'all: initial !important; direction: ltr !important';
  document.documentElement.append(element);
  try {
    return read(element);
  } finally {
    element.remove();
  }
}

function listLonghands(): CssFacts['longhands'] {
  const { style } = document.createElement('span');
  const longhands: CssFacts['longhands'] = {};
  for (const key in style) {
    const name = key.replace(/^webkit|[A-Z]/g, (part) => `-${part.toLowerCase()}`);
    style.cssText = `${name}: inherit`;
    if (style.length && style[0] !== name) longhands[name] = [...style];
  }
  return longhands;
}

export const readCssFacts = (initial: Style): CssFacts => ({ initial, longhands: listLonghands() });
