const PASSWORD_WORDS = /pass[-_ ]?(word|phrase|code)|passwd|pwd/i;
const NAMING_ATTRIBUTES = ['autocomplete', 'name', 'id', 'placeholder', 'aria-label'];
const ARG_DEPTH = 4;

function saysPassword(field: HTMLInputElement): boolean {
  const security = getComputedStyle(field).getPropertyValue('-webkit-text-security');
  const words = [
    ...NAMING_ATTRIBUTES.map((name) => field.getAttribute(name)),
    ...[...(field.labels ?? [])].map((label) => label.textContent),
  ];
  return (!!security && security !== 'none') || PASSWORD_WORDS.test(words.join());
}

function listLeaves(value: unknown, depth: number): unknown[] {
  if (typeof value !== 'object' || !value) return [value];
  return depth ? Object.values(value).flatMap((each) => listLeaves(each, depth - 1)) : [];
}

/** Knows the page's password fields, also while a toggle shows their text. */
export class PasswordFields {
  /** The fields that have been of type `password`, with their parents at the time. */
  private readonly known = new Map<HTMLInputElement, Element | null>();

  /** Call it before each press, a person's or a `play` function's, since that may be on a toggle. */
  scan(): HTMLInputElement[] {
    for (const [field, parent] of this.known)
      if (!field.isConnected && !parent?.isConnected) this.known.delete(field);
    const hidden = [...document.querySelectorAll<HTMLInputElement>('input[type="password"]')];
    for (const field of hidden) this.known.set(field, field.parentElement);
    return hidden;
  }

  /** The story is about to be replaced, and its element is the next one's parent too. */
  forget(): void {
    this.known.clear();
  }

  has(field: HTMLInputElement): boolean {
    if (field.type !== 'text') return field.type === 'password';
    // A toggle may put another element in the field's place.
    const isHeir = ([old, parent]: [Element, Element | null]) =>
      old === field || (!old.isConnected && parent === field.parentElement);
    return [...this.known].some(isHeir) || saysPassword(field);
  }

  /** Whether a value has in it the text of one of these fields. */
  isIn(value: unknown): boolean {
    const leaves = listLeaves(value, ARG_DEPTH);
    return [...document.querySelectorAll('input')].some(
      (field) => field.value && leaves.includes(field.value) && this.has(field),
    );
  }
}
