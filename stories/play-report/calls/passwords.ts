import { getFocused } from '../../../addons/api/get-focused.ts';
import { readField } from '../../../addons/api/read-field.ts';
import type { Call } from './active-log.ts';
import { isElement } from './describe-call.ts';

export const HIDDEN = '••••';

/** A shorter password is hidden only where it is the whole text, or in quotes. */
const LEAST_LENGTH = 4;
/** A field stays one while its "Show password" button has changed its type. */
const FIELD = 'input:is([type=password], [autocomplete$=-password])';
/** How user-event names a key, which may move the focus. */
const NAMED_KEY = /[{[\t\n]/;

const isField = (value: unknown): value is HTMLInputElement =>
  isElement(value) && value.matches(FIELD);

/** The text that a call types, and the element where that begins. */
function readTyping({ kind, owner, path: [name], args }: Call): { into: unknown; text: unknown } {
  if (kind !== 'input') return { into: undefined, text: undefined };
  if (owner === 'fireEvent')
    return { into: args[0], text: readField(readField(args[1], 'target'), 'value') };
  if (name === 'keyboard' || name === 'paste') return { into: getFocused(), text: args[0] };
  return { into: args[0], text: name === 'type' ? args[1] : undefined };
}

/** The ways in which a message prints a password: as it is, escaped, or cut short. */
function listForms(password: string): string[] {
  const whole = [password, JSON.stringify(password).slice(1, -1), password.replaceAll("'", "\\'")];
  const cut = Array.from({ length: password.length }, (_, end) => `${password.slice(0, end)}…`);
  return [...new Set(whole), ...cut.slice(LEAST_LENGTH).reverse()];
}

/** Learns what a play function types into password fields, and takes that out of any text. */
export class Passwords {
  /** How many edits of a password field there have been. */
  edits = 0;
  private readonly known = new Set<string>();
  /** The value of each field that is being typed into. */
  private readonly typed = new Map<Element, string>();

  constructor(signal: AbortSignal) {
    const onInput = (event: Event) => {
      const [field] = event.composedPath();
      if (!isField(field)) return;
      this.edits++;
      this.typed.set(field, field.value);
    };
    addEventListener('input', onInput, { capture: true, signal });
  }

  /**
   * Whether the texts among a call's arguments are a password. It is `maybe` for keys that could
   * move on into a password field, which only `edits` can tell.
   */
  check(call: Call): 'yes' | 'maybe' | 'no' {
    const { owner, path } = call;
    const subject = typeof owner === 'object' && owner.value;
    if (isField(subject) && path.at(-1)?.endsWith('Value')) return 'yes';
    const { into, text } = readTyping(call);
    if (typeof text !== 'string') return 'no';
    if (!isField(into))
      return NAMED_KEY.test(text) && document.querySelector(FIELD) ? 'maybe' : 'no';
    if (!NAMED_KEY.test(text)) this.known.add(text);
    return 'yes';
  }

  /** Keeps what the fields hold now that a call has ended. */
  noteEnd(): void {
    for (const value of this.typed.values()) this.known.add(value);
    this.typed.clear();
  }

  readonly hide = (text: string): string => {
    const all = [...this.known, ...this.typed.values()].filter(Boolean);
    if (all.includes(text)) return HIDDEN;
    let rest = text;
    for (const password of all.sort((a, b) => b.length - a.length)) {
      for (const form of listForms(password)) {
        for (const quote of form.length < LEAST_LENGTH ? ['"', "'"] : [''])
          rest = rest.replaceAll(quote + form + quote, quote + HIDDEN + quote);
      }
    }
    return rest;
  };
}
