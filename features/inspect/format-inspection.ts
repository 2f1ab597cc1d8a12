import { toOneLine } from '../../stories/protocol/describe-cause.ts';
import type { InspectedBox, Inspection, Some } from '../../stories/protocol/inspection.ts';
import { indent } from '../../stories/snippets/layout.ts';

const times = (count: number) => (count > 1 ? ` ×${count}` : '');

function formatList<Item>({ items, total }: Some<Item>, format: (item: Item) => string): string {
  const rest = total > items.length ? [`… and ${total - items.length} more`] : [];
  return indent([...items.map(format), ...rest].join('\n'));
}

const formatSection = <Item>(title: string, list: Some<Item>, format: (item: Item) => string) =>
  list.total ? `${title}\n${formatList(list, format)}` : `${title}: none`;

function formatBox({ element, text, rect, margin, border, padding, content, gaps }: InspectedBox) {
  const name = text ? `${element} ${JSON.stringify(text)}` : element;
  if (!rect) return `${name}: it has no box`;
  const [x, y, width, height] = rect;
  const parts = [
    ...Object.entries({ margin, border, padding }).map(
      ([band, edges = []]) => `${band} ${new Set(edges).size > 1 ? edges.join(' ') : edges[0]}`,
    ),
    `content ${content?.width} × ${content?.height}`,
    ...Object.entries(gaps ?? {}).map(([type, size]) => `${type}-gap ${size}`),
  ];
  return `${name}: ${width} × ${height} at ${x}, ${y}\n  ${parts.join(', ')}`;
}

/** An inspection as text, for a person or an agent. The picture is not in it. */
export function formatInspection(inspection: Inspection): string {
  const { storyId, file, verdict, error, errorPlace, notes, boxes, violations } = inspection;
  const sections = [
    `${storyId} ${verdict} (${file})${error ? `\n${indent(error)}` : ''}`,
    errorPlace && `  at ${errorPlace}`,
    ...notes.map((note) => `Note: ${toOneLine(note)}`),
    formatSection('Accessibility tree', inspection.accessibilityTree, (line) => line),
    boxes && formatSection('Elements that match the selector', boxes, formatBox),
    formatSection('Actions', inspection.actions, ({ name, args, count }) =>
      toOneLine(`${name}(${args})${times(count)}`),
    ),
    formatSection(
      'Console',
      inspection.console,
      ({ level, text, count }) => `${level}${times(count)}: ${toOneLine(text)}`,
    ),
    formatSection(
      'Failed requests',
      inspection.failedRequests,
      ({ method, url, reason }) => `${method} ${url}: ${reason}`,
    ),
    violations
      ? formatSection(
          'Violations',
          violations,
          ({ rule, impact, help, elements }) =>
            `${rule}${impact ? ` (${impact})` : ''}: ${help}\n${formatList(elements, String)}`,
        )
      : 'Violations: not checked',
  ];
  return sections.filter(Boolean).join('\n');
}
