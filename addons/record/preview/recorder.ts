import { listenFirst } from '../../api/listen-first.ts';
import type { StoryContext } from '../../api/preview/types.ts';
import type { Step } from '../code/step.ts';
import { CallLog } from './call-log.ts';
import { isOurs, isPicker, isTextField, pickElement, readText } from './elements.ts';
import { holdPage } from './hold-page.ts';
import type { TestLibrary } from './host.ts';
import { Hovers } from './hovers.ts';
import { Inputs, MOVING_KEY } from './inputs.ts';
import { Keys } from './keys.ts';
import { Locator } from './locator.ts';
import { PageChanges } from './page-changes.ts';
import type { PasswordFields } from './password-fields.ts';
import { PasswordMask } from './password-mask.ts';
import { Pickers } from './pickers.ts';
import { Presses } from './presses.ts';
import { Script } from './script.ts';
import { TargetFinder } from './target-finder.ts';

export interface RecorderOptions {
  library: TestLibrary;
  context: StoryContext;
  passwords: PasswordFields;
  onChange(): void;
  /** The steps hold a password, and must not be used. */
  onExposed(): void;
}

/** Turns what a person does into steps. It hears each event before the page, which may then change. */
export class Recorder {
  private readonly changes = new PageChanges((...changed) => this.hovers.claim(...changed));
  private readonly mask: PasswordMask;
  private readonly hovers: Hovers;
  private readonly log: CallLog;
  private readonly script: Script;
  private readonly inputs: Inputs;
  private readonly presses: Presses;
  private readonly pickers: Pickers;
  private readonly keys: Keys;
  private readonly stopListening: () => void;
  private readonly releasePage: () => void;
  private isPointerOutside = true;
  private textBefore: string | undefined;

  constructor(options: RecorderOptions) {
    const { library, context, onChange, onExposed } = options;
    const { changes } = this;
    const finder = new TargetFinder(library, context.canvasElement);
    const locator = new Locator(finder, changes);
    this.hovers = new Hovers(locator, context.canvasElement);
    this.log = new CallLog(context.args);
    this.script = new Script(locator, finder, this.log);
    this.inputs = new Inputs({
      script: this.script,
      locator,
      hovers: this.hovers,
      changes,
      onChange,
    });
    this.presses = new Presses(this.inputs);
    this.pickers = new Pickers(this.inputs);
    this.keys = new Keys(this.inputs, this.pickers);
    this.mask = new PasswordMask(options.passwords, {
      onExposed,
      onEdit: (field, before, after) => {
        this.inputs.note('password');
        this.keys.edit(field, before, after);
      },
    });
    this.stopListening = listenFirst((event) => {
      if (!this.mask.take(event) && event.isTrusted) this.hear(event);
    });
    this.releasePage = holdPage(() => {
      this.inputs.note('leaving');
      this.script.leaveOut();
      this.inputs.touch();
    });
  }

  listSteps(): Step[] {
    return this.script.listSteps();
  }

  listNotes(): string[] {
    const names = [...this.log.unreachable].map((name) => `“${name}”`).join(', ');
    const note = `Nothing is asserted of ${names}. A play function can only ask an arg, such as onClick: fn().`;
    return names ? [...this.inputs.notes, note] : [...this.inputs.notes];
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
    const focus = hasMoved && !hasLeft && focused ? this.inputs.assertFocus(focused) : [];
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
      this.presses.releaseButton(event as PointerEvent, target);
    else if (type === 'click') this.presses.countClicks(event as MouseEvent);
    else if (type === 'keydown') this.keys.pressKey(event as KeyboardEvent, target);
    else if (type === 'keyup') this.keys.release();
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
    const isLeaving = !document.hasFocus() || (this.isPointerOutside && !this.keys.isDown);
    if (isLeaving) event.stopImmediatePropagation();
  }

  private pressButton(event: PointerEvent, hit: Element): void {
    const element = pickElement(hit);
    this.keys.release();
    this.pickers.noteSelected(element);
    this.presses.pressButton(event, hit, element);
  }

  private change(event: InputEvent, element: Element): void {
    const before = this.textBefore ?? '';
    this.textBefore = undefined;
    if (element instanceof HTMLSelectElement) this.pickers.select(element);
    else if (isPicker(element)) this.pickers.pick(element);
    else if (element.matches('input[type="file"]')) this.inputs.note('file');
    else if (isTextField(element)) this.keys.changeText(event, element, before);
  }
}
