import { isCharacter } from '../code/typing.ts';
import type { PasswordFields } from './password-fields.ts';

/** Its first eight characters have one of each kind that rules for passwords ask for. */
const STAND_IN = 'Fake-pa55word-';
const OTHER_LETTERS = 'xyzqjvgmnh';

/** Beside `input` and the key events, these carry what was typed. */
const TEXT_EVENTS = /^(beforeinput|textInput|paste|composition)/;

export interface MaskListener {
  /** Takes an edit, with the stand-ins, before the page hears of it. */
  onEdit(field: HTMLInputElement, before: string, after: string): void;
  /** A field has turned out to hold a password, after it was typed in as text. */
  onExposed(): void;
}

/**
 * Replaces each character that is typed in a password field before the page hears of it. What the
 * page never has cannot reach an action, a query or an error.
 */
export class PasswordMask {
  private readonly listener: MaskListener;
  private readonly fields: PasswordFields;
  /** What was last typed in each of the other fields. */
  private readonly plain = new Map<Element, string>();
  /** The characters that have followed each stand-in text. So equal passwords stay equal, and others apart. */
  private readonly followers = new Map<string, string[]>();
  private readonly keysDown = new Set<string>();
  private before: string | undefined;
  private ownEvent: Event | undefined;

  constructor(fields: PasswordFields, listener: MaskListener) {
    this.fields = fields;
    this.listener = listener;
  }

  /** Looks for text that was typed in the open, and is hidden now. */
  scan(): void {
    const typed = [...this.plain.values()];
    if (this.fields.scan().some(({ value }) => value && typed.includes(value)))
      this.listener.onExposed();
  }

  /** Keeps an event from the page if it tells of a password, and says whether it did. */
  take(event: Event): boolean {
    if (event === this.ownEvent) return false;
    const [field] = event.composedPath();
    const isKey = event instanceof KeyboardEvent;
    if (event.type === 'pointerdown' || event.type === 'keydown') this.scan();
    if (!isKey && event.type !== 'input' && !TEXT_EVENTS.test(event.type)) return false;
    const isSecret = field instanceof HTMLInputElement && this.fields.has(field);
    if (!(isKey ? this.isSecretKey(event, isSecret) : isSecret)) {
      if (event.type === 'input' && field instanceof HTMLInputElement)
        this.plain.set(field, field.value);
      return false;
    }
    event.stopImmediatePropagation();
    if (!(field instanceof HTMLInputElement)) return true;
    if (event.type === 'beforeinput') this.before = field.value;
    if (event.type === 'input') this.replace(field, (event as InputEvent).inputType);
    return true;
  }

  private isSecretKey({ type, key = '', code }: KeyboardEvent, isInField: boolean): boolean {
    // The last key may come up in the next field.
    if (type === 'keyup' && this.keysDown.delete(code)) return true;
    const isSecret = isInField && (isCharacter(key) || ['Dead', 'Process'].includes(key));
    if (isSecret && type === 'keydown') this.keysDown.add(code);
    return isSecret;
  }

  private computeStandIn(prefix: string, character: string, isNumeric: boolean): string {
    const seen = this.followers.get(prefix) ?? [];
    if (!seen.includes(character)) this.followers.set(prefix, [...seen, character]);
    const turn = seen.includes(character) ? seen.indexOf(character) : seen.length;
    if (isNumeric) return String((prefix.length + 1 + turn) % 10);
    if (turn) return OTHER_LETTERS.charAt((turn - 1) % OTHER_LETTERS.length);
    return STAND_IN.charAt(prefix.length % STAND_IN.length);
  }

  private replace(field: HTMLInputElement, inputType = 'insertText'): void {
    const { value } = field;
    // A password manager fills the field with no `beforeinput`.
    const before = this.before ?? '';
    this.before = undefined;
    const caret = field.selectionEnd ?? value.length;
    const tail = before.endsWith(value.slice(caret)) ? value.slice(caret) : '';
    const head = value.slice(0, value.length - tail.length);
    let kept = 0;
    while (kept < head.length && head[kept] === before[kept]) kept++;
    let masked = head.slice(0, kept);
    for (const character of head.slice(kept))
      masked += this.computeStandIn(masked, character, field.inputMode === 'numeric');
    // Past the setter that a framework puts on the element, or it would see no change.
    Reflect.set(HTMLInputElement.prototype, 'value', masked + tail, field);
    field.setSelectionRange(masked.length, masked.length);
    this.listener.onEdit(field, before, field.value);
    const data = masked.slice(kept) || null;
    this.ownEvent = new InputEvent('input', { bubbles: true, composed: true, inputType, data });
    field.dispatchEvent(this.ownEvent);
  }
}
