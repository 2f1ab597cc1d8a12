import type { Step } from '../code/step.ts';
import { applyEdit, hasText, isCharacter, printPress, startTyping } from '../code/typing.ts';
import { MODIFIER_KEYS } from './call-log.ts';
import { isTextField, readText } from './elements.ts';
import type { Inputs } from './inputs.ts';
import { isForPicker, type Pickers } from './pickers.ts';
import { isClickOn } from './presses.ts';
import type { Input, Script } from './script.ts';

const NO_KEYS = [...MODIFIER_KEYS, 'Dead', 'Process', 'Unidentified'];

/** Records keys, and joins those that edit a field into typing. */
export class Keys {
  private readonly inputs: Inputs;
  private readonly script: Script;
  private readonly pickers: Pickers;
  /** The input of the key that is down. */
  private key: Input | undefined;

  constructor(inputs: Inputs, pickers: Pickers) {
    this.inputs = inputs;
    this.script = inputs.script;
    this.pickers = pickers;
  }

  get isDown(): boolean {
    return !!this.key;
  }

  release(): void {
    this.key = undefined;
  }

  pressKey(event: KeyboardEvent, element: Element): void {
    const { key = 'Unidentified', shiftKey: shift } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    this.key = undefined;
    this.pickers.noteSelected(element);
    if (NO_KEYS.includes(key) || event.isComposing || isForPicker(element, key)) return;
    // Select all, copy, paste and undo count only by what they do to the text.
    if (isTextField(element) && isCommand && /^[acvxyz]$/i.test(key)) return;
    // A closed shadow root may hold a password field.
    if (isCharacter(key) && !isCommand && (element.shadowRoot || element.localName.includes('-'))) {
      this.inputs.note('shadow');
      return;
    }
    const isTab = key === 'Tab' && !isCommand && !event.altKey;
    if (isTab && this.pickers.hasTabbedInside(element)) return;
    const step: Step = isTab ? { type: 'tab', shift } : { type: 'keys', text: printPress(event) };
    this.key = { type: 'key', element, key, step, focus: this.inputs.assertFocus(element, key) };
    this.inputs.add(this.key);
  }

  /** Takes the `input` event of a text field, and the text that it had before. */
  changeText({ inputType = '' }: InputEvent, field: Element, before: string): void {
    // Enter stays a key, with its modifiers.
    if (this.key && /^insert(LineBreak|Paragraph)$/.test(inputType)) return;
    this.edit(field, before, readText(field));
  }

  edit(element: Element, before: string, after: string): void {
    if (element.getRootNode() !== document) {
      this.inputs.note('shadow');
      return;
    }
    if (this.key && this.key === this.script.last) this.script.undo();
    this.key = undefined;
    const { last } = this.script;
    const typing = applyEdit(startTyping(before), before, after);
    if (last?.type === 'typing' && last.element === element) {
      if (after || !hasText(last.typing)) {
        last.typing = applyEdit(last.typing, before, after);
        this.inputs.touch();
        return;
      }
      last.typing.keys.push(...last.typing.erased);
    } else if (isClickOn(last, element)) {
      // `type` clicks by itself.
      this.script.replaceLast({ ...last, type: 'typing', typing, focus: [], clicks: true });
      this.inputs.touch();
      return;
    }
    // A click puts the caret at the end, which a person may have done in any way.
    const clicks = !!before && !typing.clears && !(last?.type === 'key' && last.key === 'Enter');
    const focus = this.inputs.assertFocus(element);
    const { located } = this.inputs.act('type', element);
    this.inputs.add({ type: 'typing', element, typing, located, focus, clicks });
  }
}
