import type { SourcePlace } from '../../../api/source/types.ts';
import type { Row } from './compute-rows.ts';

export interface Link {
  place: SourcePlace;
  /** Such as the name of a component. */
  prefix?: string;
  /** Whether an editor can open it. */
  opens: boolean;
  key?: string;
}

export interface CardContent {
  title: string;
  component?: Link;
  rows: (Omit<Row, 'cause' | 'variable'> & {
    link?: Link;
    variable?: { name: string; link: Link };
  })[];
  notes: string[];
  /** Why the editor did not open. */
  fault?: string;
  /** Whether it is only a button, to leave the page free. */
  isHidden?: boolean;
}

type Child = Node | string | false | undefined;

function create(tag: string, attributes: Record<string, string>, ...children: Child[]) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children.flatMap((child) => child || []));
  return element;
}

/** Its key reaches it, so the page's focus and its order stay as they are. */
function createButton(text: HTMLElement, key: string | undefined, onClick: () => void) {
  const keys: Record<string, string> = key ? { 'aria-keyshortcuts': key } : {};
  const sign = key && create('kbd', { 'aria-hidden': 'true' }, key);
  const button = create('button', { type: 'button', tabindex: '-1', ...keys }, text, sign);
  button.addEventListener('mousedown', (event) => event.preventDefault());
  button.addEventListener('click', onClick);
  return button;
}

/** The card's elements. */
export function renderCard(
  content: CardContent,
  onOpen: (link: Link) => void,
  onToggle: () => void,
): Node[] {
  function renderLink(link: Link | undefined) {
    if (!link) return undefined;
    const { place, prefix, opens, key } = link;
    const line = place.line ? `:${place.line}` : '';
    const name = `${prefix ? `${prefix} in ` : ''}${place.file.replace(/.*[\\/]/, '')}${line}`;
    const text = create('span', { title: place.file + line }, name);
    if (!opens) return text;
    return createButton(text, key, () => onOpen(link));
  }

  const renderSource = (tag: string, text: string, link: Link | undefined) =>
    create(tag, { class: 'pk-why-source' }, create('span', {}, text), ' ', renderLink(link));

  const toggle = createButton(
    create('span', {}, content.isHidden ? 'Show rules' : 'Hide'),
    'H',
    onToggle,
  );
  if (content.isHidden) return [create('header', {}, toggle)];
  const rows = content.rows.map(({ kind, label, value, note, rule, link, variable }) =>
    create(
      'li',
      {},
      create('div', {}, create('span', { 'data-kind': kind }, label), ' ', create('b', {}, value)),
      note && create('div', { class: 'pk-why-note' }, note),
      rule && renderSource('div', rule, link),
      variable && renderSource('div', variable.name, variable.link),
    ),
  );
  return [
    create('header', {}, create('b', {}, content.title), ' ', toggle),
    ...(content.component ? [renderSource('p', 'Component', content.component)] : []),
    ...(content.fault ? [create('p', { role: 'alert' }, content.fault)] : []),
    create('ul', {}, ...rows),
    ...content.notes.map((note) => create('p', {}, note)),
  ];
}
