import type { LoggedAction, PageState } from '../../../stories/protocol/capture.ts';
import type { Finding } from '../finding.ts';
import type { Both } from '../take.ts';
import { align } from './align.ts';

/** The rest of a message may print the page's markup, or a stack. */
export const summariseError = (error: string | undefined): string | null =>
  error === undefined ? null : (error.trim().split(/\n\s*\n/)[0] ?? '').replace(/\s+/g, ' ');

export function compareErrors({ base, head }: Both<Pick<PageState, 'error'>>): Finding[] {
  const [was, now] = [summariseError(base.error), summariseError(head.error)];
  return was === now
    ? []
    : [{ kind: 'error', element: '', name: 'error', old: was, new: now, marks: [] }];
}

export function compareMessages(pages: Both<PageState>): Finding[] {
  return (['error', 'warn'] as const).flatMap((level) => {
    const list = ({ messages }: PageState) =>
      new Set(messages.filter((each) => each.level === level).map(({ text }) => text));
    const [base, head] = [list(pages.base), list(pages.head)];
    const gone = [...base].filter((text) => !head.has(text));
    const added = [...head].filter((text) => !base.has(text));
    const toFinding = (was: string | null, now: string | null): Finding => {
      return {
        kind: 'console',
        element: '',
        name: `console.${level}`,
        old: was,
        new: now,
        marks: [],
      };
    };
    if (gone.length === 1 && added.length === 1)
      return toFinding(gone[0] ?? null, added[0] ?? null);
    return [
      ...added.map((text) => toFinding(null, text)),
      ...gone.map((text) => toFinding(text, null)),
    ];
  });
}

const toFinding = (element: string, name: string, was?: string, now?: string): Finding => ({
  kind: 'action',
  element,
  name,
  old: was ?? null,
  new: now ?? null,
  marks: [],
});

const printCall = ({ name, values }: LoggedAction) => {
  const print = ([path, value]: [string, string]) =>
    /^argument \d+$/.test(path) ? value : `${path}: ${value}`;
  return `${name}(${Object.entries(values).map(print).join(', ')})`;
};

function compareCalls(base: LoggedAction, head: LoggedAction): Finding[] {
  const [was, now] = [base, head].map(({ values }) => new Map(Object.entries(values)));
  return [...new Set([...Object.keys(base.values), ...Object.keys(head.values)])]
    .filter((path) => was?.get(path) !== now?.get(path))
    .map((path) => toFinding(head.name, path, was?.get(path), now?.get(path)));
}

export function compareActions(pages: Both<PageState>): Finding[] {
  const [base, head] = [pages.base.actions, pages.head.actions];
  const [was, now] = [base.map(printCall), head.map(printCall)];
  const pairs = align(base.length, head.length, (one, other) =>
    base[one]?.name !== head[other]?.name ? 0 : was[one] === now[other] ? 3 : 1,
  );
  const unpaired = (calls: LoggedAction[], side: 0 | 1) => {
    const paired = new Set(pairs.map((pair) => pair[side]));
    return calls.filter((_, index) => !paired.has(index));
  };
  const [gone, added] = [unpaired(base, 0), unpaired(head, 1)];
  const changed = pairs.flatMap(([one, other]) =>
    compareCalls(base[one] as LoggedAction, head[other] as LoggedAction),
  );
  const names = (calls: LoggedAction[]) => calls.map(({ name }) => name).join(', ');
  if (added[0] && String(was.toSorted()) === String(now.toSorted()))
    return [toFinding(added[0].name, 'order', names(base), names(head))];
  // The count tells a second call from a third, which would otherwise be the same cause.
  const counts = [...new Set([...gone, ...added].map(({ name }) => name))].flatMap((name) => {
    const isNamed = (call: LoggedAction) => call.name === name;
    const [before, after] = [base.filter(isNamed).length, head.filter(isNamed).length];
    return before && after && before !== after
      ? toFinding(name, 'calls', `${before}`, `${after}`)
      : [];
  });
  const isNews = (call: LoggedAction, others: string[]) => !others.includes(printCall(call));
  return [
    ...changed,
    ...counts,
    ...added
      .filter((call) => !counts.length || isNews(call, was))
      .map((call) => toFinding(call.name, 'call', undefined, printCall(call))),
    ...gone
      .filter((call) => !counts.length || isNews(call, now))
      .map((call) => toFinding(call.name, 'call', printCall(call))),
  ];
}
