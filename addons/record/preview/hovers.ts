import { DEFAULT_WAIT_MS, type Step } from '../code/step.ts';
import { assertCalls, type Call } from './call-log.ts';
import { isShown, pickElement } from './elements.ts';
import type { Located, Locator } from './locator.ts';

/** What appears this soon after the pointer came is its doing. */
const ANSWER_MS = 50;
/** A pointer that leaves sooner was on its way to something else. */
const REST_MS = 400;

const TOOLTIP = '[role="tooltip"]';

interface Hover {
  element: Element;
  at: number;
  /** Set once it has had an effect. */
  located?: Located;
  revealed: Element[];
  calls: Call[];
  /** Set when the pointer has left. */
  end?: { hasRested: boolean; tooltip?: Element; outcome: Step[] };
}

const findTooltip = (elements: Element[]) =>
  elements
    .map((each) => (each.matches(TOOLTIP) ? each : each.querySelector(TOOLTIP)))
    .find((each) => !!each && isShown(each)) ?? undefined;

/** Finds the hovers that matter: those that called a spy or showed something. */
export class Hovers {
  private readonly locator: Locator;
  private readonly canvasElement: Element;
  private hovers: Hover[] = [];
  private pressedAt = '';

  constructor(locator: Locator, canvasElement: Element) {
    this.locator = locator;
    this.canvasElement = canvasElement;
  }

  private get current(): Hover | undefined {
    return this.hovers.findLast(({ end }) => !end);
  }

  /** Takes `pointerdown`, `pointerover`, and `pointerout`, in which React already tells of the next element. */
  follow(event: PointerEvent): void {
    const place = `${event.clientX},${event.clientY}`;
    if (event.type === 'pointerdown') this.pressedAt = place;
    // The page has moved under a pointer that has not.
    if (place === this.pressedAt || event.pointerType === 'touch') return;
    const hit = event.type === 'pointerout' ? event.relatedTarget : event.target;
    const element = hit instanceof Element ? pickElement(hit) : undefined;
    for (const hover of this.hovers) if (!hover.element.contains(element ?? null)) this.end(hover);
    this.hovers = this.hovers.filter(({ end, located }) => !end || located);
    if (!element || element === this.current?.element || element.contains(this.canvasElement))
      return;
    this.hovers.push({ element, at: performance.now(), revealed: [], calls: [] });
  }

  claim(appeared: Element[], openers: Element[]): boolean {
    const opened = this.hovers.findLast(
      ({ element, end }) => !end && openers.some((each) => each.contains(element)),
    );
    const hover = opened ?? this.current;
    if (!hover || !(appeared.length || opened)) return false;
    const isAnswer = performance.now() - hover.at < ANSWER_MS;
    if (!opened && !isAnswer && !findTooltip(appeared)) return false;
    hover.located ??= this.locator.act('hover', hover.element);
    hover.revealed.push(...appeared);
    return true;
  }

  addCalls(calls: Call[]): void {
    const hover = this.current;
    if (!hover || !calls.length) return;
    hover.located ??= this.locator.act('hover', hover.element);
    hover.calls.push(...calls);
  }

  /** The steps for the hovers since the last input, given the element of the next. */
  take(next?: Element): Step[] {
    const steps: Step[] = [];
    let needed = next;
    for (const hover of this.hovers.splice(0).reverse()) {
      const { element, located, revealed } = hover;
      if (!located || !element.isConnected) continue;
      const { hasRested, tooltip, outcome } = this.end(hover);
      const leadsOn = revealed.some((each) => each.contains(needed ?? null));
      // A click hovers by itself.
      const shows = outcome.length > 0 || (revealed.length > 0 && !element.contains(next ?? null));
      if (!leadsOn && !(hasRested && shows)) continue;
      const { waits, step } = located;
      const isGone = tooltip && !leadsOn && !isShown(tooltip);
      const leave: Step[] = isGone ? [{ ...step, action: 'unhover', wait: undefined }] : [];
      steps.unshift(...waits, step, ...outcome, ...leave);
      if (leadsOn) needed = element;
    }
    return steps;
  }

  private end(hover: Hover): NonNullable<Hover['end']> {
    if (hover.end) return hover.end;
    const tooltip = findTooltip(hover.revealed);
    const outcome = assertCalls(hover.calls);
    // A tooltip has a delay of its own, often of most of a second.
    if (tooltip) outcome.push(this.locator.assert('present', tooltip, 2 * DEFAULT_WAIT_MS));
    hover.end = { hasRested: performance.now() - hover.at >= REST_MS, tooltip, outcome };
    return hover.end;
  }
}
