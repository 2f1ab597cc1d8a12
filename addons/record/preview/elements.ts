/** What kind of control an element is, and which element a press was meant for. */

const CONTROL_ROLES = [
  ...['button', 'link', 'checkbox', 'radio', 'switch', 'tab', 'option', 'treeitem', 'slider'],
  ...['menuitem', 'menuitemcheckbox', 'menuitemradio'],
  ...['textbox', 'searchbox', 'combobox', 'spinbutton'],
];
const EDITOR = '[contenteditable]:not([contenteditable="false"])';
const CONTROL = [
  `a[href], button, input, select, textarea, summary, label, ${EDITOR}`,
  ...CONTROL_ROLES.map((role) => `[role="${role}"]`),
].join();

const TEXT_TYPES = ['text', 'search', 'email', 'url', 'tel', 'password', 'number'];
const PICKER_TYPES = ['range', 'color', 'date', 'time', 'datetime-local', 'month', 'week'];

export const isControl = (element: Element): boolean => element.matches(CONTROL);

export const isTextField = (element: Element): boolean =>
  element instanceof HTMLInputElement
    ? TEXT_TYPES.includes(element.type)
    : element.matches(`textarea, ${EDITOR}`);

/** A control whose value the browser's own interface sets, which user-event cannot work. */
export const isPicker = (element: Element): element is HTMLInputElement | HTMLSelectElement =>
  element instanceof HTMLSelectElement ||
  (element instanceof HTMLInputElement && PICKER_TYPES.includes(element.type));

export const readText = (field: Element): string =>
  field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement
    ? field.value
    : (field.textContent ?? '').replaceAll('\u00a0', ' ');

/** `undefined` for an element that is neither on nor off. */
export function readChecked(element: Element): boolean | undefined {
  if (element instanceof HTMLInputElement && ['checkbox', 'radio'].includes(element.type))
    return element.indeterminate ? undefined : element.checked;
  const state = element.getAttribute('aria-checked');
  const hasState = element.matches('[role="checkbox"], [role="radio"], [role="switch"]');
  return hasState && (state === 'true' || state === 'false') ? state === 'true' : undefined;
}

export const isShown = (element: Element): boolean =>
  element.isConnected &&
  element.getClientRects().length > 0 &&
  getComputedStyle(element).visibility === 'visible';

/** One of the workbench's own overlays or notices. */
export const isOurs = (element: Element): boolean => !!element.closest('[data-previewkit]');

export const readOwnText = (element: Element): string =>
  [...element.childNodes].map((node) => (node instanceof Text ? node.data : '')).join('');

/** The control around what the pointer is on. An event on the result reaches the same handlers. */
export function pickElement(hit: Element): Element {
  const control = hit.closest(CONTROL);
  if (control instanceof HTMLLabelElement && control.control) {
    const isReachable =
      isShown(control.control) && getComputedStyle(control.control).pointerEvents !== 'none';
    if (isReachable) return control.control;
  } else if (control) return control;
  const element = hit.closest('svg') ?? hit;
  if (readOwnText(element).trim()) return element;
  if (!control && getComputedStyle(element).cursor !== 'pointer') return element;
  // The padding of a clickable box has no query, and the text in it has.
  const inner = [...(control ?? element).querySelectorAll('*')].find(
    (each) => readOwnText(each).trim() && each.closest(CONTROL) === control && isShown(each),
  );
  return inner ?? element;
}
