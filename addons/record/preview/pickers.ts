import { isPicker } from './elements.ts';
import type { Inputs } from './inputs.ts';
import type { Script } from './script.ts';

/** The option's text if user-event finds it by that, or else its value. */
function nameOption(option: HTMLOptionElement, { options }: HTMLSelectElement): string {
  const { text, value } = option;
  const found = [...options].find((each) => each.value === text || each.innerHTML === text);
  return found === option ? text : value;
}

/** Whether the key works the browser's own interface, so that only the value that it sets counts. */
export const isForPicker = (element: Element, key: string): boolean =>
  isPicker(element) &&
  !['Tab', 'Escape'].includes(key) &&
  (key !== 'Enter' || element instanceof HTMLSelectElement);

/** Records the values of selects, sliders and the other controls that the browser itself works. */
export class Pickers {
  private readonly inputs: Inputs;
  private readonly script: Script;
  private selectedBefore: HTMLOptionElement[] = [];

  constructor(inputs: Inputs) {
    this.inputs = inputs;
    this.script = inputs.script;
  }

  /** Call it before a press or a key reaches an element. */
  noteSelected(element: Element): void {
    if (element instanceof HTMLSelectElement) this.selectedBefore = [...element.selectedOptions];
  }

  /** The parts of a date or a time are one stop to user-event. */
  hasTabbedInside(element: Element): boolean {
    const { last } = this.script;
    return (
      isPicker(element) && last?.type === 'key' && last.key === 'Tab' && last.element === element
    );
  }

  select(element: HTMLSelectElement): void {
    const selected = [...element.selectedOptions];
    const before = element.multiple ? this.selectedBefore : [];
    this.selectedBefore = selected;
    const changes = {
      deselectOptions: before.filter((option) => !selected.includes(option)),
      selectOptions: selected.filter((option) => !before.includes(option)),
    };
    for (const action of ['deselectOptions', 'selectOptions'] as const) {
      const names = changes[action].map((option) => nameOption(option, element));
      if (names.length)
        this.inputs.add(this.inputs.act(action, element, names.length > 1 ? names : names[0]));
    }
  }

  pick(element: HTMLInputElement | HTMLSelectElement): void {
    if (this.hasTabbedInside(element)) this.script.undo();
    const { last } = this.script;
    if (last?.type === 'act' && last.element === element) {
      last.located.step.value = element.value;
      this.inputs.touch();
    } else this.inputs.add(this.inputs.act('change', element, element.value));
  }
}
