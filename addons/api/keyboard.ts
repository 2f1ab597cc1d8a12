const NON_TEXT_INPUTS = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;

/** A list takes text too: typing goes to the option that starts with it. */
const FIELDS = `textarea, select, [role~="textbox"], [role~="searchbox"], [role~="combobox"],
  [role~="spinbutton"], [role~="listbox"]`;

/** Beside custom elements, only these can have a shadow root. */
const SHADOW_HOSTS =
  'article, aside, blockquote, div, footer, h1, h2, h3, h4, h5, h6, header, main, nav, p, section, span';

/** The `keyCode` of a key that an input method has taken. */
export const INPUT_METHOD_KEY_CODE = 229;

/** Whether a key goes to an input method, such as the Enter or Escape that ends its text. */
export const isComposing = (event: KeyboardEvent): boolean =>
  // Safari ends a composition before its last keydown, which then has only this code.
  event.isComposing || event.keyCode === INPUT_METHOD_KEY_CODE;

interface ReactKeyboardEvent
  extends Pick<KeyboardEvent, 'key' | 'stopPropagation' | 'preventDefault'> {
  nativeEvent: KeyboardEvent;
}

/**
 * For a search field's `onKeyDown`: keeps an input method's key from the handlers around the field,
 * and says whether it was one.
 */
export function keepComposingKey(event: ReactKeyboardEvent): boolean {
  if (!isComposing(event.nativeEvent)) return false;
  event.stopPropagation();
  // The text has ended already, so all that is left for Escape to do is to empty the field.
  if (event.key === 'Escape' && !event.nativeEvent.isComposing) event.preventDefault();
  return true;
}

/**
 * A closed shadow root hides which of its elements has the focus, so any of them counts as a field.
 * Its host matches `:focus`, but never `:focus-visible`.
 */
function mayHideField(element: Element): boolean {
  const canBeHost = element.localName.includes('-') || element.matches(SHADOW_HOSTS);
  if (!canBeHost || element.shadowRoot) return false;
  if (!element.matches(':focus') || element.matches(':focus-visible')) return false;
  if (!element.hasAttribute('tabindex')) return true;
  // The element may have the focus itself, from a click. Only a caret tells the two apart.
  return !!element.ownerDocument.queryCommandEnabled?.('insertText');
}

/** Whether a key press belongs to an input method or a field, even one inside a shadow root. */
export function isTyping(event: KeyboardEvent): boolean {
  if (isComposing(event)) return true;
  const target = (event.composedPath()[0] ?? event.target) as HTMLInputElement | null;
  if (!target?.localName) return false;
  if (target.localName === 'input') return !NON_TEXT_INPUTS.test(target.type);
  return (
    target.isContentEditable ||
    // Editors that draw their own text, such as Monaco, take it through an EditContext.
    !!(target as { editContext?: unknown }).editContext ||
    !!target.closest(FIELDS) ||
    mayHideField(target)
  );
}
