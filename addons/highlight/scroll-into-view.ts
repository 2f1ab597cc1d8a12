import { logger } from '../../logger/logger.ts';
import { isRecord } from '../api/records.ts';
import { getFlatChildNodes } from '../overlay/geometry/flat-tree.ts';
import { isLaidOut } from '../overlay/iframes/iframe-tree.ts';
import { isElement } from '../overlay/is-kind.ts';
import { reveal } from '../overlay/reveal.ts';
import { getElements } from './store/get-matches.ts';
import { parseSelector } from './store/parse-selector.ts';
import { findUnknownKeys, mustBe, quote } from './store/read-value.ts';
import type { Look, Match } from './store/types.ts';

export const FLASH_MS = 3000;

const ALIGNMENTS = ['start', 'center', 'end', 'nearest'];
const CHOICES = {
  behavior: ['auto', 'instant', 'smooth'],
  block: ALIGNMENTS,
  inline: ALIGNMENTS,
  container: ['all', 'nearest'],
};

const warn = (problem: string) => void logger.warn(`previewkit: SCROLL_INTO_VIEW: ${problem}.`);

const prefersStillness = () => matchMedia('(prefers-reduced-motion: reduce)').matches;

function parseOptions(given: unknown): ScrollIntoViewOptions {
  const options: Record<string, unknown> = { behavior: 'smooth', block: 'center' };
  if (!isRecord(given)) {
    if (given != null) warn(mustBe('the options', 'an object', given));
    return options;
  }
  const problems = Object.entries(CHOICES).flatMap(([name, choices]) => {
    const value = given[name];
    if (choices.includes(value as string)) options[name] = value;
    else if (value != null) return mustBe(name, `one of ${choices.join(', ')}`, value);
    return [];
  });
  for (const key of findUnknownKeys(given, [...Object.keys(CHOICES), 'selector', 'options'])) {
    problems.push(`${quote(key)} is no option`);
  }
  if (problems.length) warn(problems.join('; '));
  return options;
}

/** The element, or with `display: contents` the first box in it. */
function findBox(element: Element): Element | undefined {
  if (isLaidOut(element)) return element;
  if (getComputedStyle(element).display !== 'contents') return undefined;
  for (const child of getFlatChildNodes(element)) {
    const box = isElement(child) && findBox(child);
    if (box) return box;
  }
  return undefined;
}

/** Scrolls to the first rendered match of a `SCROLL_INTO_VIEW` payload and returns it, or warns. */
export function scrollIntoView(payload: unknown, options: unknown): Element | undefined {
  const text = isRecord(payload) ? payload.selector : payload;
  if (typeof text !== 'string') return warn(mustBe('the selector', 'a string', text));
  const selector = parseSelector(text, warn);
  if (!selector) return undefined;
  const elements = getElements(selector);
  if (!elements.length) return warn(`nothing matches ${quote(text)}`);
  const element = elements.find(findBox);
  if (!element) return warn(`all that matches ${quote(text)} is hidden`);
  const chosen = parseOptions(options ?? (isRecord(payload) ? payload : undefined));
  reveal(
    findBox(element) ?? element,
    prefersStillness() ? { ...chosen, behavior: 'instant' } : chosen,
  );
  return element;
}

/** A ring around an element. An animation restarts only under a new name, hence the `serial`. */
export function createFlash(element: Element, serial: number): Match {
  const name = `previewkit-flash-${serial}`;
  const look: Look = {
    styles: [
      ['outline', '3px solid #029cfd'],
      ['background', '#029cfd26'],
    ],
    hoverStyles: [],
    focusStyles: [],
    keyframes: [],
  };
  if (!prefersStillness()) {
    look.styles.push(['animation', `${name} ${FLASH_MS}ms ease-in-out forwards`]);
    look.keyframes.push(
      `@keyframes ${name} { 0%, 15%, 45%, 80% { opacity: 1 } 30%, 60% { opacity: 0.25 } to { opacity: 0 } }`,
    );
  }
  const highlight = { id: 'previewkit/flash', selectors: [], priority: 0, look };
  return { element, selectors: [], highlight };
}
