import type { Action, ActStep, State, Step } from '../code/step.ts';
import type { PageChanges } from './page-changes.ts';
import type { TargetFinder } from './target-finder.ts';

/** A step on an element, and the steps that wait until it can be taken. */
export interface Located {
  waits: Step[];
  step: Step & ActStep;
}

/** Makes the steps that name an element, as the page stands. */
export class Locator {
  private readonly finder: TargetFinder;
  private readonly changes: PageChanges;

  constructor(finder: TargetFinder, changes: PageChanges) {
    this.finder = finder;
    this.changes = changes;
  }

  act(action: Action, element: Element, value?: ActStep['value']): Located {
    const target = this.finder.find(element);
    const toFind = this.changes.getWaitToFind(element);
    const toEnable = element.matches(':enabled') && this.changes.getWaitToEnable(element);
    this.changes.noteUse(element);
    const waits: Step[] = [];
    // Given no element, or a disabled one, user-event goes on without a word.
    if ('query' in target ? target.among : target.selector)
      waits.push({ type: 'state', state: 'present', target, wait: toFind });
    if (toEnable)
      waits.push({
        type: 'state',
        state: 'enabled',
        target,
        wait: Math.max(toEnable, toFind ?? 0),
      });
    const wait = waits.length ? undefined : toFind;
    return { waits, step: { type: 'act', action, target, value, wait } };
  }

  assert(state: State, element: Element, wait?: number): Step & { type: 'state' } {
    const toFind = state === 'present' || wait ? this.changes.getWaitToFind(element) : 0;
    const target = this.finder.find(element);
    return { type: 'state', state, target, wait: Math.max(toFind ?? 0, wait ?? 0) || undefined };
  }
}
