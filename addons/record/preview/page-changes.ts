import { DEFAULT_WAIT_MS } from '../code/step.ts';
import { isOurs } from './elements.ts';

const LONGEST_WAIT_MS = 30_000;

/** These decide whether a query finds an element, or what is in it. */
const SHOWING = ['hidden', 'aria-hidden', 'inert', 'open'];
const NAMING = ['role', 'aria-label', 'aria-labelledby'];
/** A control says with these that it has opened something. */
const OPENING = ['aria-expanded', 'aria-describedby', 'data-state'];

interface Change {
  at: number;
  wait: number;
}

/** Takes the elements that have appeared, and the controls that have opened. Says whether a hover did that. */
export type ClaimChanges = (appeared: Element[], openers: Element[]) => boolean;

/** Knows which elements were not there from the start, and how long a step must wait for them. */
export class PageChanges {
  private readonly observer = new MutationObserver((records) => this.note(records));
  private readonly claim: ClaimChanges;
  /** What was added or shown, with all that is in it. */
  private readonly appeared = new WeakMap<Node, Change>();
  private readonly renamed = new WeakMap<Node, Change>();
  private readonly enabled = new WeakMap<Node, Change>();
  private readonly usedAt = new WeakMap<Node, number>();
  private inputAt = performance.now();

  constructor(claim: ClaimChanges) {
    this.claim = claim;
    this.observer.observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: [...SHOWING, ...NAMING, ...OPENING, 'disabled'],
    });
  }

  noteInput(): void {
    this.inputAt = performance.now();
  }

  /** A step has found the element, so that the next need not wait for it. */
  noteUse(element: Element): void {
    this.usedAt.set(element, performance.now());
  }

  /** How long to wait for what happens now: twice what it took since the last input, in whole seconds. */
  computeWait(): number {
    const seconds = Math.ceil((2 * (performance.now() - this.inputAt)) / 1000);
    return Math.min(Math.max(seconds * 1000, DEFAULT_WAIT_MS), LONGEST_WAIT_MS);
  }

  getWaitToFind(element: Element): number | undefined {
    this.note(this.observer.takeRecords());
    const changes = [this.renamed.get(element)];
    for (let node: Node | null = element; node; node = node.parentNode)
      changes.push(this.appeared.get(node));
    return this.getWait(element, changes);
  }

  getWaitToEnable(element: Element): number | undefined {
    return this.getWait(element, [this.enabled.get(element)]);
  }

  stop(): void {
    this.observer.disconnect();
  }

  private getWait(element: Element, changes: (Change | undefined)[]): number | undefined {
    const usedAt = this.usedAt.get(element) ?? 0;
    const waits = changes.map((change) => (change && change.at >= usedAt ? change.wait : 0));
    return Math.max(...waits) || undefined;
  }

  private note(records: MutationRecord[]): void {
    const listTargets = (attributes: string[]) =>
      records.flatMap(({ target, attributeName }) =>
        attributes.includes(attributeName ?? '') ? [target as Element] : [],
      );
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
    const appeared = [...added, ...listTargets(SHOWING)]
      .filter((node) => node instanceof Element)
      .filter((element) => !isOurs(element));
    const at = performance.now();
    const isFromHover = this.claim(appeared, listTargets(OPENING));
    const change = { at, wait: isFromHover ? DEFAULT_WAIT_MS : this.computeWait() };
    for (const element of appeared) this.appeared.set(element, change);
    for (const element of listTargets(['disabled'])) this.enabled.set(element, change);
    const edited = records.filter(({ type }) => type !== 'attributes').map(({ target }) => target);
    const rename = { at, wait: DEFAULT_WAIT_MS };
    for (const first of [...edited, ...listTargets(NAMING)])
      for (let node: Node | null = first; node; node = node.parentNode) {
        if (this.renamed.get(node) === rename) break;
        this.renamed.set(node, rename);
      }
  }
}
