import type { Action } from '../code/step.ts';
import { printModifiers } from '../code/typing.ts';
import { isPicker, isTextField } from './elements.ts';
import type { Inputs } from './inputs.ts';
import type { Input, Script } from './script.ts';

const DRAG_PIXELS = 10;
const CLICKS: Action[] = ['click', 'dblClick', 'tripleClick'];

const isOnScrollbar = ({ offsetX, offsetY }: PointerEvent, element: Element) =>
  (element.scrollHeight > element.clientHeight &&
    element.clientWidth > 0 &&
    offsetX > element.clientWidth) ||
  (element.scrollWidth > element.clientWidth &&
    element.clientHeight > 0 &&
    offsetY > element.clientHeight);

export const isClickOn = (
  input: Input | undefined,
  element: Element,
): input is Input & { type: 'act' } =>
  input?.type === 'act' && input.element === element && CLICKS.includes(input.located.step.action);

/** Records the presses of a pointer's buttons as clicks. */
export class Presses {
  private readonly inputs: Inputs;
  private readonly script: Script;
  /** The input of the button that is down. */
  private press: { input: Input; x: number; y: number } | undefined;

  constructor(inputs: Inputs) {
    this.inputs = inputs;
    this.script = inputs.script;
  }

  /** @param element The control around `hit`. */
  pressButton(event: PointerEvent, hit: Element, element: Element): void {
    this.press = undefined;
    const isButton = event.button === 0 || event.button === 2;
    if (!isButton || isPicker(element) || element.matches(':disabled')) return;
    if (isOnScrollbar(event, hit)) return;
    const input = this.inputs.act(event.button ? 'rightClick' : 'click', element);
    input.modifiers = printModifiers(event);
    this.press = { input, x: event.clientX, y: event.clientY };
    this.inputs.add(input);
  }

  releaseButton(event: PointerEvent, hit: Element): void {
    const { press } = this;
    if (!press || this.script.last !== press.input) return;
    const { element } = press.input;
    const hasMoved = Math.hypot(event.clientX - press.x, event.clientY - press.y) > DRAG_PIXELS;
    const isDrag = hasMoved && (!element.contains(hit) || element.matches('[role="slider"]'));
    // In a field, a drag selects text.
    if (event.type === 'pointerup' && (!isDrag || isTextField(element))) return;
    // A finger that scrolls is cancelled too.
    if (event.pointerType !== 'touch' || isDrag) this.inputs.note('drag');
    this.script.undo();
    this.inputs.touch();
  }

  /** Joins the second or third click of a series to the first. */
  countClicks({ detail }: MouseEvent): void {
    const { input } = this.press ?? {};
    this.press = undefined;
    const action = CLICKS[detail - 1];
    if (!input || !action || detail < 2 || !isClickOn(this.script.beforeLast, input.element))
      return;
    this.script.undo();
    const { last } = this.script;
    if (last?.type === 'act') last.located.step.action = action;
    this.inputs.touch();
  }
}
