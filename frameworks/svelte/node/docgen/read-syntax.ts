import { basename } from 'node:path';
import type { AST } from 'svelte/compiler';
import { type Node, toName } from '../../../../server/source/syntax.ts';
import { walk } from '../../../../server/source/walk.ts';
import type { Docgen, DocgenRow } from '../../../../stories/protocol/docgen.ts';
import { removeMargin } from '../../../../stories/snippets/layout.ts';
import { asCall, ComponentSource, listVariables, readAttribute } from './component-source.ts';
import { printType, readMembers } from './read-members.ts';
import { readProps } from './read-props.ts';
import { toEventRow, toPropRow, toSlotRow } from './rows.ts';

type AnyNode = Node | AST.TemplateNode;

/** Each node of the instance's script and of the markup. */
function listNodes({ instance, root }: ComponentSource): AnyNode[] {
  const nodes: AnyNode[] = [];
  walk([instance, root.fragment], (node) => nodes.push(node));
  return nodes;
}

/** The text of the `<!-- @component -->` comment, without its indent. */
function readDescription({ root }: ComponentSource): string | undefined {
  const comments = root.fragment.nodes.flatMap((node) =>
    node.type === 'Comment' ? node.data : [],
  );
  const text = comments.map((each) => /^\s*@component\b(.*)/s.exec(each)?.[1]).find(Boolean);
  return removeMargin(text ?? '') || undefined;
}

function readEvents(source: ComponentSource, nodes: AnyNode[]): DocgenRow[] {
  const dispatched = listVariables(source.instance).flatMap(({ declarator: { id, init } }) => {
    const call = asCall(init, 'createEventDispatcher');
    if (!call) return [];
    const [type] = call.typeArguments?.params ?? [];
    const declared = readMembers(source, type && source.print(type)).map(
      ({ name, text = 'any', description }) =>
        toEventRow(name, `CustomEvent<${printType(source, text)}>`, description),
    );
    const called = nodes.flatMap((node) => {
      const isCall = node.type === 'CallExpression' && toName(node.callee) === toName(id);
      const [name] = isCall ? node.arguments : [];
      return name?.type === 'Literal' ? toEventRow(String(name.value), 'CustomEvent') : [];
    });
    return [...declared, ...called];
  });
  const forwarded = nodes.flatMap((node) =>
    node.type === 'OnDirective' && !node.expression ? toEventRow(node.name) : [],
  );
  return [...dispatched, ...forwarded];
}

function readSlot({ attributes }: AST.SlotElement): DocgenRow {
  const named = attributes.filter((each) => each.type === 'Attribute');
  const props = named.map(({ name }) => name).filter((name) => name !== 'name' && name !== 'slot');
  return toSlotRow(readAttribute(named, 'name') ?? 'default', props);
}

/** The names that `{@render}` calls. */
const listRendered = (nodes: AnyNode[]) =>
  nodes.flatMap((node) => {
    if (node.type !== 'RenderTag') return [];
    const call = 'callee' in node.expression ? node.expression : node.expression.expression;
    return call.callee.type === 'Identifier' ? call.callee.name : [];
  });

/** What Svelte's compiler can tell of a component from its file alone. */
export function readSyntax(file: string, code: string): Docgen {
  const source = new ComponentSource(file, code);
  const nodes = listNodes(source);
  const rendered = listRendered(nodes);
  const props = [...readProps(source)].map(([name, prop]) =>
    toPropRow(
      name,
      !prop.type && rendered.includes(name) ? { ...prop, type: { name: 'Snippet' } } : prop,
    ),
  );
  const slots = nodes.flatMap((node) => (node.type === 'SlotElement' ? readSlot(node) : []));
  const rows = [...props, ...readEvents(source, nodes), ...slots];
  return {
    displayName: basename(file, '.svelte'),
    description: readDescription(source),
    rows: rows.filter((row, at) => rows.findIndex(({ name }) => name === row.name) === at),
  };
}
