import { DEFAULT_WAIT_MS, type Step, type Target } from '../code/step.ts';
import { printTyping, type Typing } from '../code/typing.ts';
import { assertCalls, type CallLog } from './call-log.ts';
import { isOurs, isShown, readChecked } from './elements.ts';
import type { Located, Locator } from './locator.ts';
import type { TargetFinder } from './target-finder.ts';

const ANNOUNCED = 'dialog[open], [role="dialog"], [role="alertdialog"], [role="alert"]';

/** One thing that the person did. */
export type Input = { element: Element } & (
  | { type: 'act'; located: Located; modifiers?: [down: string, up: string] }
  /** `focus` waits until the element has the focus. */
  | { type: 'key'; key: string; focus: Step[]; step: Step }
  | { type: 'typing'; typing: Typing; located: Located; focus: Step[]; clicks: boolean }
);

/** How far the assertions have got. */
interface Mark {
  callCount: number;
  /** The dialogs and alerts on show. */
  shown: Map<Element, Target>;
}

interface Entry {
  /** The first entry has none. */
  input?: Input;
  from: Mark;
  outcome: Step[];
  hovers: Step[];
}

function listSteps(input: Input): Step[] {
  if (input.type === 'key') return [...input.focus, input.step];
  const { waits, step } = input.located;
  if (input.type === 'act') {
    const [down, up] = input.modifiers ?? [];
    if (!down || !up) return [...waits, step];
    return [...waits, { type: 'keys', text: down }, step, { type: 'keys', text: up }];
  }
  const { typing, clicks, focus } = input;
  const text = printTyping(typing);
  const clear: Step[] = typing.clears ? [{ ...step, action: 'clear' }] : [];
  if (!text) return [...waits, ...clear];
  if (!clicks) return [...(typing.clears ? waits : focus), ...clear, { type: 'keys', text }];
  const wait = typing.clears ? undefined : step.wait;
  return [...waits, ...clear, { ...step, action: 'type', value: text, wait }];
}

/** Joins keys that follow each other, and leaves out an assertion that cannot fail after its twin. */
function tidy(all: Step[]): Step[] {
  const steps: Step[] = [];
  const asserted = new Set<string>();
  for (const step of all) {
    const last = steps.at(-1);
    if (step.type === 'calls') {
      if (!step.values && !step.times && asserted.has(step.path.join())) continue;
      asserted.add(step.path.join());
    }
    if (step.type === 'keys' && last?.type === 'keys')
      steps.splice(-1, 1, { ...last, text: last.text + step.text });
    else steps.push(step);
  }
  return steps;
}

/** The inputs in their order, each with assertions on what had followed by the time of the next. */
export class Script {
  private readonly locator: Locator;
  private readonly finder: TargetFinder;
  private readonly log: CallLog;
  private readonly entries: Entry[] = [
    { from: { callCount: 0, shown: new Map() }, outcome: [], hovers: [] },
  ];

  constructor(locator: Locator, finder: TargetFinder, log: CallLog) {
    this.locator = locator;
    this.finder = finder;
    this.log = log;
  }

  get last(): Input | undefined {
    return this.entries.at(-1)?.input;
  }

  get beforeLast(): Input | undefined {
    return this.entries.at(-2)?.input;
  }

  /** Call it before the page has heard of the input. */
  add(input: Input, hovers: Step[]): void {
    const from = this.close(hovers);
    this.entries.push({ input, from, outcome: [], hovers: [] });
  }

  replaceLast(input: Input): void {
    Object.assign(this.entries.at(-1) ?? {}, { input });
  }

  /** What the last input caused now counts for the one before. */
  undo(): void {
    if (this.last) this.entries.pop();
  }

  /** Takes out the last input, and the calls that it caused. */
  leaveOut(): void {
    const { input, from } = this.entries.at(-1) as Entry;
    if (!input) return;
    for (const { spy } of this.log.calls.splice(from.callCount)) spy.isCounted = false;
    this.entries.pop();
  }

  /** Settles the outcome of the last input, and adds the hovers that came after it. */
  close(hovers: Step[]): Mark {
    const entry = this.entries.at(-1) as Entry;
    const { input, from } = entry;
    const calls = this.log.calls.slice(from.callCount);
    // Typing is replayed without its corrections, and a slider with only its last value.
    const isShortened =
      input?.type === 'typing' || (input?.type === 'act' && input.located.step.action === 'change');
    if (isShortened) for (const { spy } of calls) spy.isCounted = false;
    const { shown, steps } = this.compareShown(from.shown);
    if (input) entry.outcome = [...assertCalls(calls), ...this.assertChecked(input), ...steps];
    entry.hovers.push(...hovers);
    return { callCount: this.log.calls.length, shown };
  }

  listSteps(): Step[] {
    return tidy(
      this.entries.flatMap(({ input, outcome, hovers }) => [
        ...(input ? listSteps(input) : []),
        ...outcome,
        ...hovers,
      ]),
    );
  }

  private assertChecked(input: Input): Step[] {
    if (input.type === 'key' && !/^( |Enter|Arrow\w+)$/.test(input.key)) return [];
    const element = input.type === 'key' ? document.activeElement : input.element;
    const isChecked = element?.isConnected ? readChecked(element) : undefined;
    if (!element || isChecked === undefined) return [];
    return [this.locator.assert(isChecked ? 'checked' : 'unchecked', element)];
  }

  private compareShown(before: Mark['shown']): { shown: Mark['shown']; steps: Step[] } {
    const shown: Mark['shown'] = new Map();
    const appeared: Step[] = [];
    for (const element of document.querySelectorAll(ANNOUNCED)) {
      if (!isShown(element) || isOurs(element) || !element.textContent?.trim()) continue;
      const known = before.get(element);
      const step = known ? undefined : this.locator.assert('present', element, DEFAULT_WAIT_MS);
      shown.set(element, known ?? (step?.target as Target));
      if (step && 'query' in step.target) appeared.push(step);
    }
    const closed = [...before].flatMap(([element, target]): Step[] => {
      // An alert may go by itself, at any time.
      if (shown.has(element) || element.matches('[role="alert"]')) return [];
      if (!('query' in target) || target.scope || !this.finder.findsNothing(target)) return [];
      return [{ type: 'state', state: 'absent', target, wait: DEFAULT_WAIT_MS }];
    });
    return { shown, steps: [...closed, ...appeared] };
  }
}
