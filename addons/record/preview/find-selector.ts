/** An id or a class with a digit, a colon or a hash in it was most likely generated. */
const WRITTEN_NAME = /^(?!sc-|css-)(?:[a-z]+(?:[-_]+[a-z]+)*|[A-Za-z]+-[a-z]+)$/;

function computePath(element: Element, root: Element): string {
  const parent = element.parentElement;
  if (!parent || element === root) return ':scope';
  const siblings = [...parent.children];
  const index = siblings.indexOf(element);
  // A portal is added last, and each page of stories has other elements before it.
  const place =
    parent === document.body
      ? `:nth-last-child(${siblings.length - index})`
      : `:nth-child(${index + 1})`;
  return `${computePath(parent, root)} > ${CSS.escape(element.localName)}${siblings.length > 1 ? place : ''}`;
}

/** A selector that matches only this element in `root`. */
export function findSelector(element: Element, root: Element): string {
  const tag = CSS.escape(element.localName);
  const withAttribute = (attribute: string) => {
    const value = element.getAttribute(attribute) ?? '';
    return /^[\w.-]+$/.test(value) ? [`${tag}[${attribute}="${value}"]`] : [];
  };
  const candidates = [
    ...withAttribute('name'),
    ...(WRITTEN_NAME.test(element.id) ? [`#${element.id}`] : []),
    ...[...element.classList].filter((each) => WRITTEN_NAME.test(each)).map((each) => `.${each}`),
    tag,
  ];
  const isUnique = (selector: string) => root.querySelectorAll(selector).length === 1;
  return candidates.find(isUnique) ?? computePath(element, root);
}
