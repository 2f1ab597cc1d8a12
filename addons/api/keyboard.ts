const NON_TEXT_INPUTS = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;
const TEXT_ROLES = /^(textbox|searchbox|combobox|spinbutton)$/;

/** Whether a key press belongs to a field that takes text, even one inside a shadow root. */
export function isTyping(event: KeyboardEvent): boolean {
  // Safari ends a composition before its last keydown, which then has only the code 229.
  if (event.isComposing || event.keyCode === 229) return true;
  const target = (event.composedPath()[0] ?? event.target) as HTMLInputElement | null;
  if (!target?.localName) return false;
  if (target.localName === 'input') return !NON_TEXT_INPUTS.test(target.type);
  return (
    target.isContentEditable ||
    !!target.closest('textarea, select') ||
    TEXT_ROLES.test(target.getAttribute('role') ?? '')
  );
}
