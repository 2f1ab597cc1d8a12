import { type Action, type ActStep, DEFAULT_WAIT_MS, type Step } from '../code/step.ts';
import type { Hovers } from './hovers.ts';
import type { Locator } from './locator.ts';
import type { PageChanges } from './page-changes.ts';
import type { Input, Script } from './script.ts';

export const MOVING_KEY = /^(Tab|Arrow\w+|Home|End|Page\w+)$/;

const NOTES = {
  password: 'A password is replaced as you type it. The story gets a stand-in of the same length.',
  drag: 'A drag was left out, since it cannot be recorded.',
  file: 'Choosing a file was left out. Add it with userEvent.upload().',
  leaving:
    'A link or a form that loads another page was stopped and left out, since that would end a test. To record it, call preventDefault() in the story.',
  shadow: 'Typing inside a web component was left out, since queries do not reach there.',
};

interface Parts {
  script: Script;
  locator: Locator;
  hovers: Hovers;
  changes: PageChanges;
  onChange(): void;
}

/** Puts an input of any kind into the script, and keeps the notes on what could not be recorded. */
export class Inputs {
  readonly script: Script;
  readonly notes = new Set<string>();
  private readonly parts: Parts;

  constructor(parts: Parts) {
    this.parts = parts;
    this.script = parts.script;
  }

  note(name: keyof typeof NOTES): void {
    this.notes.add(NOTES[name]);
  }

  add(input: Input): void {
    this.script.add(input, this.parts.hovers.take(input.element));
    this.touch();
  }

  /** Call it after each change to the script. */
  touch(): void {
    this.parts.changes.noteInput();
    this.parts.onChange();
  }

  act(action: Action, element: Element, value?: ActStep['value']): Input & { type: 'act' } {
    return { type: 'act', element, located: this.parts.locator.act(action, element, value) };
  }

  /** A key goes to whatever has the focus, so a step before it says what that is. */
  assertFocus(element: Element, key?: string): Step[] {
    const { last } = this.script;
    if (element === document.body || element === last?.element) return [];
    const lastKey = last?.type === 'key' ? last.key : '';
    const isSeries = MOVING_KEY.test(lastKey) && MOVING_KEY.test(key ?? '');
    if (isSeries && !this.parts.changes.getWaitToFind(element)) return [];
    return [
      this.parts.locator.assert(
        'focused',
        element,
        lastKey === 'Tab' ? undefined : DEFAULT_WAIT_MS,
      ),
    ];
  }
}
