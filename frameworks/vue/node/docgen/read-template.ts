import type { SFCTemplateBlock } from 'vue/compiler-sfc';
import type { DocgenRow } from '../../../../stories/protocol/docgen.ts';
import { toEventRow, toSlotRow } from './rows.ts';

type Root = NonNullable<SFCTemplateBlock['ast']>;
type Child = Root['children'][number];
type Element = Extract<Child, { tag: string }>;

/** Vue's `NodeTypes`, which `vue/compiler-sfc` does not export. */
const COMMENT = 3;

const EMIT = /\$emit\(\s*(['"`])([\w:-]+)\1/g;

/** `<!-- @slot What it is for. -->`, without the `@binding` lines. */
const readSlotComment = (node: Child | undefined) =>
  node?.type === COMMENT ? /@slot\b([^@]*)/.exec(node.content)?.[1]?.trim() : undefined;

function readSlot({ props }: Element, description: string | undefined): DocgenRow[] {
  const given = props.flatMap((each): [string, string | undefined][] => {
    if (!('modifiers' in each)) return [[each.name, each.value?.content]];
    return each.name === 'bind' && each.arg ? [[each.arg.loc.source, undefined]] : [];
  });
  const [, name] = given.find(([key]) => key === 'name') ?? ['name', 'default'];
  const fields = given.filter(([key]) => key !== 'name' && key !== 'key').map(([key]) => key);
  const text = fields.length ? `{ ${fields.join(', ')} }` : undefined;
  // A name that is computed is none that a story could know.
  return name ? [toSlotRow({ name, description, text })] : [];
}

function listSlots(nodes: Child[], above?: string): DocgenRow[] {
  const written = nodes.filter((node) => node.loc.source.trim());
  return written.flatMap((node, at) => {
    if (!('tag' in node)) return [];
    // The comment may stand above an element that only wraps the slot.
    const description =
      readSlotComment(written[at - 1]) ?? (written.length === 1 ? above : undefined);
    if (node.tag !== 'slot') return listSlots(node.children, description);
    return [...readSlot(node, description), ...listSlots(node.children)];
  });
}

/** The events that code emits with `$emit`, which need no declaration. */
export const listEmitted = (code: string): DocgenRow[] =>
  [...code.matchAll(EMIT)].map(([, , name = '']) => toEventRow({ name }));

/** The slots of a template, and the events that it emits. */
export const readTemplate = ({ ast, content }: SFCTemplateBlock): DocgenRow[] => [
  ...listSlots(ast?.children ?? []),
  ...listEmitted(content),
];
