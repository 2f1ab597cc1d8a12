import type { Protocol } from 'devtools-protocol';
import { shorten } from '../../stories/protocol/describe-cause.ts';
import { type Some, takeSome } from '../../stories/protocol/inspection.ts';

type Node = Protocol.Accessibility.AXNode;

const MAX_TREE_LINES = 120;
const MAX_TREE_DEPTH = 12;
const NAME_LENGTH = 120;

/** Without a name, these only hold other nodes. */
const HOLDERS =
  /^(RootWebArea|generic|none|presentation|paragraph|LabelText|Legend|strong|emphasis|Pre|MenuListPopup|Layout\w+|Section|rowgroup)$/;
const SKIPPED = /^(InlineTextBox|LineBreak|ListMarker)$/;
/** Their inner nodes repeat their value. */
const FIELDS = /^(textbox|searchbox|spinbutton|Date|InputTime|DateTime)$/;

/** `false` says something only for these. */
const TOGGLES = ['checked', 'expanded', 'pressed'];
const STATES = [...TOGGLES, 'disabled', 'focused', 'invalid', 'modal', 'required', 'selected'];

const quote = (text: unknown) => JSON.stringify(shorten(String(text), NAME_LENGTH));

/** A name lacks the same spaces that the tree does. */
const isPartOf = (text: string, name: string) =>
  name.replaceAll(' ', '').includes(text.replaceAll(' ', ''));

function listStates({ role, properties = [] }: Node): string[] {
  return properties.flatMap(({ name, value: { value } }) => {
    if (name === 'level' && role?.value === 'heading') return `level=${value}`;
    if (!STATES.includes(name)) return [];
    if (String(value) === 'true') return name;
    return String(value) !== 'false' || TOGGLES.includes(name) ? `${name}=${value}` : [];
  });
}

/** Text that a person sees in a field or a tooltip, or hears, though it is not the node's name. */
function listHints(node: Node, name: string): string[] {
  const source = node.name?.sources?.find(
    ({ type, value }) => type === 'placeholder' && value?.value,
  );
  const hints = { placeholder: source?.value?.value, description: node.description?.value };
  const known = [name];
  return Object.entries(hints).flatMap(([kind, value]) => {
    const text = String(value ?? '').trim();
    if (!text || known.includes(text)) return [];
    known.push(text);
    return `${kind}=${quote(text)}`;
  });
}

function describe(node: Node, name: string): string {
  const { role, value: { value } = {} } = node;
  const states = listStates(node);
  const parts = [
    role?.value === 'StaticText' ? 'text' : role?.value,
    name && quote(name),
    value !== undefined && value !== '' && `value=${quote(value)}`,
    ...listHints(node, name),
    states.length > 0 && `[${states.join(', ')}]`,
  ];
  return parts.filter(Boolean).join(' ');
}

/** A framework makes a node of each part of a text, as in `Step {at} of {total}`. */
function joinTexts(siblings: Node[], spaced: ReadonlySet<unknown>): Node[] {
  const isText = (node?: Node) => node?.role?.value === 'StaticText';
  const join = (before: string, { name, backendDOMNodeId }: Node) =>
    spaced.has(backendDOMNodeId)
      ? `${before.trimEnd()} ${String(name?.value).trimStart()}`
      : `${before}${name?.value}`;
  const joined: Node[] = [];
  for (const node of siblings) {
    const last = isText(node) && isText(joined.at(-1)) && joined.pop();
    const value = last && join(String(last.name?.value), node);
    joined.push(last ? { ...node, name: { type: 'computedString', value } } : node);
  }
  return joined;
}

/**
 * Chromium's accessibility tree as lines, without the nodes that say nothing.
 * @param spaced The DOM nodes that follow a space which the tree may lack.
 */
export function printTree(nodes: Node[], spaced: ReadonlySet<unknown>): Some<string> {
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const lines: string[] = [];
  /** Each with its depth, and the name of the nearest node that has a line. The next one is last. */
  const waiting = nodes.slice(0, 1).map((node) => ({ node, depth: 0, outer: '' }));
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { node, depth, outer } = next;
    const role = String(node.role?.value);
    const name = role === 'RootWebArea' ? '' : String(node.name?.value ?? '').trim();
    if (SKIPPED.test(role) || (role === 'StaticText' && isPartOf(name, outer))) continue;
    const hasLine = !node.ignored && (!!name || !!node.description?.value || !HOLDERS.test(role));
    if (hasLine) lines.push('  '.repeat(Math.min(depth, MAX_TREE_DEPTH)) + describe(node, name));
    if (FIELDS.test(role)) continue;
    const place = hasLine ? { depth: depth + 1, outer: name } : { depth, outer };
    const children = (node.childIds ?? []).flatMap((id) => byId.get(id) ?? []);
    for (const child of joinTexts(children, spaced).reverse())
      waiting.push({ node: child, ...place });
  }
  return takeSome(lines, MAX_TREE_LINES);
}
