import { isRecord } from '../../api/records.ts';
import { parseLook } from './parse-look.ts';
import { parseMenu } from './parse-menu.ts';
import { parseSelector } from './parse-selector.ts';
import { findUnknownKeys, mustBe, quote, readStrings } from './read-value.ts';
import type { Highlight, Report, Selector } from './types.ts';

const MAX_PROBLEMS = 5;
/** The last is the channel's: it says how a message is encoded. */
const OPTIONS = [
  'id',
  'selectors',
  'priority',
  'styles',
  'hoverStyles',
  'focusStyles',
  'keyframes',
  'menu',
  'options',
];

export interface Parsed {
  /** Missing when nothing can be made of the payload. Without selectors, it asks for removal. */
  highlight?: Highlight;
  /** One message for all of the payload's faults. */
  warning?: string;
}

function parseSelectors(value: unknown, report: Report): Selector[] | undefined {
  const texts = readStrings(value, 'selectors', report);
  if (!texts) return undefined;
  const selectors = [...new Set(texts)].flatMap((text) => parseSelector(text, report) ?? []);
  // A list with only faults in it is no request to remove anything.
  return selectors.length || (Array.isArray(value) && !value.length) ? selectors : undefined;
}

function parsePriority(value: unknown, report: Report): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  if (value != null) report(mustBe('priority', 'a number', value));
  return 0;
}

function parse(payload: unknown, report: Report): Highlight | undefined {
  if (!isRecord(payload)) return void report(mustBe('its options', 'an object', payload));
  const id = payload.id ?? '';
  if (typeof id !== 'string') return void report(mustBe('id', 'a string', id));
  for (const key of findUnknownKeys(payload, OPTIONS)) report(`${quote(key)} is no option`);
  const selectors = parseSelectors(payload.selectors, report);
  if (!selectors) return undefined;
  const priority = parsePriority(payload.priority, report);
  return {
    // Of two highlights that agree in these, only the later could ever show. So it replaces.
    id: id || `${selectors.map(({ text }) => text).join(', ')} (priority ${priority})`,
    selectors,
    priority,
    look: parseLook(payload, report),
    menu: parseMenu(payload.menu, report),
  };
}

/** Checks and copies a `HIGHLIGHT` payload. A faulty part is left out, and the rest is kept. */
export function parseHighlight(payload: unknown): Parsed {
  const problems: string[] = [];
  let name = 'a highlight';
  let highlight: Highlight | undefined;
  try {
    const id = isRecord(payload) && payload.id;
    if (id && typeof id === 'string') name = `the highlight ${quote(id)}`;
    highlight = parse(payload, (problem) => problems.push(problem));
  } catch (error) {
    problems.push(`reading it threw${error instanceof Error ? ` ${quote(error.message)}` : ''}`);
  }
  if (!problems.length) return { highlight };
  const more = problems.length - MAX_PROBLEMS;
  const causes = problems.slice(0, MAX_PROBLEMS).join('; ') + (more > 0 ? `; ${more} more` : '');
  return { highlight, warning: `ignored ${highlight ? 'part of ' : ''}${name}: ${causes}.` };
}
