import { listenFirst } from '../../api/listen-first.ts';
import type { StoryContext } from '../../api/preview/types.ts';
import { type Action, type ActStep, DEFAULT_WAIT_MS, type Step } from '../code/step.ts';
import {
  applyEdit,
  hasText,
  isCharacter,
  printModifiers,
  printPress,
  startTyping,
} from '../code/typing.ts';
import { CallLog, MODIFIER_KEYS } from './call-log.ts';
import { isOurs, isPicker, isTextField, pickElement, readText } from './elements.ts';
import { holdPage } from './hold-page.ts';
import type { TestLibrary } from './host.ts';
import { Hovers } from './hovers.ts';
import { Locator } from './locator.ts';
import { PageChanges } from './page-changes.ts';
import type { PasswordFields } from './password-fields.ts';
import { PasswordMask } from './password-mask.ts';
import { type Input, Script } from './script.ts';
import { TargetFinder } from './target-finder.ts';

const DRAG_PIXELS = 10;

const NO_KEYS = [...MODIFIER_KEYS, 'Dead', 'Process', 'Unidentified'];
const MOVING_KEY = /^(Tab|Arrow\w+|Home|End|Page\w+)$/;
const CLICKS: Action[] = ['click', 'dblClick', 'tripleClick'];

const NOTES = {
  password: 'A password is replaced as you type it. The story gets a stand-in of the same length.',
  drag: 'A drag was left out, since it cannot be recorded.',
  file: 'Choosing a file was left out. Add it with userEvent.upload().',
  leaving:
    'A link or a form that loads another page was stopped and left out, since that would end a test. To record it, call preventDefault() in the story.',
  shadow: 'Typing inside a web component was left out, since queries do not reach there.',
};

export interface RecorderOptions {
  library: TestLibrary;
  context: StoryContext;
  passwords: PasswordFields;
  onChange(): void;
  /** The steps hold a password, and must not be used. */
  onExposed(): void;
}

/** The option's text if user-event finds it by that, or else its value. */
function nameOption(option: HTMLOptionElement, { options }: HTMLSelectElement): string {
  const { text, value } = option;
  const found = [...options].find((each) => each.value === text || each.innerHTML === text);
  return found === option ? text : value;
}

const isOnScrollbar = ({ offsetX, offsetY }: PointerEvent, element: Element) =>
  (element.scrollHeight > element.clientHeight &&
    element.clientWidth > 0 &&
    offsetX > element.clientWidth) ||
  (element.scrollWidth > element.clientWidth &&
    element.clientHeight > 0 &&
    offsetY > element.clientHeight);

/** Whether the key works the browser's own interface, so that only the value that it sets counts. */
const isForPicker = (element: Element, key: string) =>
  isPicker(element) &&
  !['Tab', 'Escape'].includes(key) &&
  (key !== 'Enter' || element instanceof HTMLSelectElement);

const isClickOn = (input: Input | undefined, element: Element): input is Input & { type: 'act' } =>
  input?.type === 'act' && input.element === element && CLICKS.includes(input.located.step.action);

/** Turns what a person does into steps. It hears each event before the page, which may then change. */
export class Recorder {
  private readonly options: RecorderOptions;
  private readonly notes = new Set<string>();
  private readonly changes = new PageChanges((...changed) => this.hovers.claim(...changed));
  private readonly mask: PasswordMask;
  private readonly locator: Locator;
  private readonly hovers: Hovers;
  private readonly log: CallLog;
  private readonly script: Script;
  private readonly stopListening: () => void;
  private readonly releasePage: () => void;
  /** The input of the button or the key that is down. */
  private press: { input: Input; x: number; y: number } | undefined;
  private key: Input | undefined;
  private isPointerOutside = true;
  private textBefore: string | undefined;
  private selectedBefore: HTMLOptionElement[] = [];

  constructor(options: RecorderOptions) {
    const { library, context, onExposed } = options;
    const finder = new TargetFinder(library, context.canvasElement);
    this.options = options;
    this.locator = new Locator(finder, this.changes);
    this.hovers = new Hovers(this.locator, context.canvasElement);
    this.log = new CallLog(context.args);
    this.script = new Script(this.locator, finder, this.log);
    this.mask = new PasswordMask(options.passwords, {
      onExposed,
      onEdit: (field, before, after) => {
        this.notes.add(NOTES.password);
        this.edit(field, before, after);
      },
    });
    this.stopListening = listenFirst((event) => {
      if (!this.mask.take(event) && event.isTrusted) this.hear(event);
    });
    this.releasePage = holdPage(() => {
      this.notes.add(NOTES.leaving);
      this.script.leaveOut();
      this.touch();
    });
  }

  listSteps(): Step[] {
    return this.script.listSteps();
  }

  listNotes(): string[] {
    const names = [...this.log.unreachable].map((name) => `“${name}”`).join(', ');
    const note = `Nothing is asserted of ${names}. A play function can only ask an arg, such as onClick: fn().`;
    return names ? [...this.notes, note] : [...this.notes];
  }

  noteArgs(args: object): void {
    this.log.addSpies(args);
  }

  noteAction(action: unknown): void {
    this.hovers.addCalls(this.log.note(action, this.changes.computeWait()));
  }

  /** Returns the steps, with the assertions on the last of them. */
  finish(): Step[] {
    this.mask.scan();
    const { last } = this.script;
    const focused = document.activeElement;
    const hasMoved = last?.type === 'key' && MOVING_KEY.test(last.key) && focused !== last.element;
    // Those Tabs were the way out of the story, to the Stop button.
    const hasLeft = last?.type === 'key' && last.key === 'Tab' && !document.hasFocus();
    if (hasLeft)
      while (this.script.last?.type === 'key' && this.script.last.key === 'Tab') this.script.undo();
    else this.script.close(this.hovers.take());
    const focus = hasMoved && !hasLeft && focused ? this.assertFocus(focused) : [];
    this.stop();
    return [...this.listSteps(), ...focus];
  }

  stop(): void {
    this.stopListening();
    this.releasePage();
    this.changes.stop();
  }

  private hear(event: Event): void {
    const { target, type } = event;
    if (!(target instanceof Element)) return;
    this.hideLeaving(event as FocusEvent | MouseEvent);
    if (isOurs(target)) return;
    if (/^pointer(down|over|out)$/.test(type)) this.hovers.follow(event as PointerEvent);
    if (type === 'pointerdown') this.pressButton(event as PointerEvent, target);
    else if (type === 'pointerup' || type === 'pointercancel')
      this.releaseButton(event as PointerEvent, target);
    else if (type === 'click') this.countClicks(event as MouseEvent);
    else if (type === 'keydown') this.pressKey(event as KeyboardEvent, target);
    else if (type === 'keyup') this.key = undefined;
    else if (type === 'beforeinput') this.textBefore = readText(target);
    else if (type === 'input') this.change(event as InputEvent, target);
  }

  /** No step leaves the frame, so the story is not told when the person goes to a panel or another window. */
  private hideLeaving(event: FocusEvent | MouseEvent): void {
    const { type, relatedTarget } = event;
    if (type === 'mouseover' || type === 'mouseout')
      this.isPointerOutside = type === 'mouseout' && !relatedTarget;
    if ((type !== 'blur' && type !== 'focusout') || relatedTarget) return;
    // During a press in the parent page, Chromium says that the frame still has the focus.
    const isLeaving = !document.hasFocus() || (this.isPointerOutside && !this.key);
    if (isLeaving) event.stopImmediatePropagation();
  }

  private add(input: Input): void {
    this.script.add(input, this.hovers.take(input.element));
    this.touch();
  }

  private touch(): void {
    this.changes.noteInput();
    this.options.onChange();
  }

  private act(action: Action, element: Element, value?: ActStep['value']): Input & { type: 'act' } {
    return { type: 'act', element, located: this.locator.act(action, element, value) };
  }

  private pressButton(event: PointerEvent, hit: Element): void {
    const element = pickElement(hit);
    this.press = undefined;
    this.key = undefined;
    if (element instanceof HTMLSelectElement) this.selectedBefore = [...element.selectedOptions];
    const isButton = event.button === 0 || event.button === 2;
    if (!isButton || isPicker(element) || element.matches(':disabled')) return;
    if (isOnScrollbar(event, hit)) return;
    const input = this.act(event.button ? 'rightClick' : 'click', element);
    input.modifiers = printModifiers(event);
    this.press = { input, x: event.clientX, y: event.clientY };
    this.add(input);
  }

  private releaseButton(event: PointerEvent, hit: Element): void {
    const { press } = this;
    if (!press || this.script.last !== press.input) return;
    const { element } = press.input;
    const hasMoved = Math.hypot(event.clientX - press.x, event.clientY - press.y) > DRAG_PIXELS;
    const isDrag = hasMoved && (!element.contains(hit) || element.matches('[role="slider"]'));
    // In a field, a drag selects text.
    if (event.type === 'pointerup' && (!isDrag || isTextField(element))) return;
    // A finger that scrolls is cancelled too.
    if (event.pointerType !== 'touch' || isDrag) this.notes.add(NOTES.drag);
    this.script.undo();
    this.touch();
  }

  /** Joins the second or third click of a series to the first. */
  private countClicks({ detail }: MouseEvent): void {
    const { input } = this.press ?? {};
    this.press = undefined;
    const action = CLICKS[detail - 1];
    if (!input || !action || detail < 2 || !isClickOn(this.script.beforeLast, input.element))
      return;
    this.script.undo();
    const { last } = this.script;
    if (last?.type === 'act') last.located.step.action = action;
    this.touch();
  }

  /** A key goes to whatever has the focus, so a step before it says what that is. */
  private assertFocus(element: Element, key?: string): Step[] {
    const { last } = this.script;
    if (element === document.body || element === last?.element) return [];
    const lastKey = last?.type === 'key' ? last.key : '';
    const isSeries = MOVING_KEY.test(lastKey) && MOVING_KEY.test(key ?? '');
    if (isSeries && !this.changes.getWaitToFind(element)) return [];
    return [
      this.locator.assert('focused', element, lastKey === 'Tab' ? undefined : DEFAULT_WAIT_MS),
    ];
  }

  /** The parts of a date or a time are one stop to user-event. */
  private hasTabbedInside(element: Element): boolean {
    const { last } = this.script;
    return (
      isPicker(element) && last?.type === 'key' && last.key === 'Tab' && last.element === element
    );
  }

  private pressKey(event: KeyboardEvent, element: Element): void {
    const { key = 'Unidentified', shiftKey: shift } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    this.key = undefined;
    if (element instanceof HTMLSelectElement) this.selectedBefore = [...element.selectedOptions];
    if (NO_KEYS.includes(key) || event.isComposing || isForPicker(element, key)) return;
    // Select all, copy, paste and undo count only by what they do to the text.
    if (isTextField(element) && isCommand && /^[acvxyz]$/i.test(key)) return;
    // A closed shadow root may hold a password field.
    if (isCharacter(key) && !isCommand && (element.shadowRoot || element.localName.includes('-'))) {
      this.notes.add(NOTES.shadow);
      return;
    }
    const isTab = key === 'Tab' && !isCommand && !event.altKey;
    if (isTab && this.hasTabbedInside(element)) return;
    const step: Step = isTab ? { type: 'tab', shift } : { type: 'keys', text: printPress(event) };
    this.key = { type: 'key', element, key, step, focus: this.assertFocus(element, key) };
    this.add(this.key);
  }

  private change({ inputType = '' }: InputEvent, element: Element): void {
    const before = this.textBefore ?? '';
    this.textBefore = undefined;
    if (element instanceof HTMLSelectElement) this.select(element);
    else if (isPicker(element)) this.pick(element);
    else if (element.matches('input[type="file"]')) this.notes.add(NOTES.file);
    // Enter stays a key, with its modifiers.
    else if (isTextField(element) && !(this.key && /^insert(LineBreak|Paragraph)$/.test(inputType)))
      this.edit(element, before, readText(element));
  }

  private select(element: HTMLSelectElement): void {
    const selected = [...element.selectedOptions];
    const before = element.multiple ? this.selectedBefore : [];
    this.selectedBefore = selected;
    const changes = {
      deselectOptions: before.filter((option) => !selected.includes(option)),
      selectOptions: selected.filter((option) => !before.includes(option)),
    };
    for (const action of ['deselectOptions', 'selectOptions'] as const) {
      const names = changes[action].map((option) => nameOption(option, element));
      if (names.length) this.add(this.act(action, element, names.length > 1 ? names : names[0]));
    }
  }

  private pick(element: HTMLInputElement | HTMLSelectElement): void {
    if (this.hasTabbedInside(element)) this.script.undo();
    const { last } = this.script;
    if (last?.type === 'act' && last.element === element) {
      last.located.step.value = element.value;
      this.touch();
    } else this.add(this.act('change', element, element.value));
  }

  private edit(element: Element, before: string, after: string): void {
    if (element.getRootNode() !== document) {
      this.notes.add(NOTES.shadow);
      return;
    }
    if (this.key && this.key === this.script.last) this.script.undo();
    this.key = undefined;
    const { last } = this.script;
    const typing = applyEdit(startTyping(before), before, after);
    if (last?.type === 'typing' && last.element === element) {
      if (after || !hasText(last.typing)) {
        last.typing = applyEdit(last.typing, before, after);
        this.touch();
        return;
      }
      last.typing.keys.push(...last.typing.erased);
    } else if (isClickOn(last, element)) {
      // `type` clicks by itself.
      this.script.replaceLast({ ...last, type: 'typing', typing, focus: [], clicks: true });
      this.touch();
      return;
    }
    // A click puts the caret at the end, which a person may have done in any way.
    const clicks = !!before && !typing.clears && !(last?.type === 'key' && last.key === 'Enter');
    const focus = this.assertFocus(element);
    const { located } = this.act('type', element);
    this.add({ type: 'typing', element, typing, located, focus, clicks });
  }
}
