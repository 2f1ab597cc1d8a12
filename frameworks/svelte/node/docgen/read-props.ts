import { readCommentBefore } from '../../../../server/source/find-comment.ts';
import { isFunction, type Node, nameOf, toName, unwrap } from '../../../../server/source/syntax.ts';
import type { DocgenProp } from '../../../../stories/protocol/docgen.ts';
import { asCall, type ComponentSource, listVariables, splitBraces } from './component-source.ts';
import { type Member, printType, readMembers } from './read-members.ts';

/** A prop as the script takes it. */
interface Taken extends Partial<Member> {
  name: string;
  fallback?: Node | null;
}

/** Its `@type` says what the table has in a column of its own. */
const withoutType = (comment = '') =>
  comment.replace(/@type\s*(\{.*)/s, (_, rest) => splitBraces(rest)[1].replace(/^- /, '')).trim();

function listDestructured({ rune, code }: ComponentSource): Taken[] {
  const pattern = rune?.declarator.id;
  return (pattern?.type === 'ObjectPattern' ? pattern.properties : []).flatMap((node) => {
    if (node.type !== 'Property') return [];
    const given = node.value.type === 'AssignmentPattern' ? node.value.right : undefined;
    const bindable = asCall(given, '$bindable');
    return {
      name: nameOf(node.key),
      description: readCommentBefore(code, node.start),
      fallback: bindable ? bindable.arguments[0] : given,
    };
  });
}

const listExported = (source: ComponentSource): Taken[] =>
  [...source.listExportedProps()].map(([name, variable]) => ({
    name,
    text: source.readType(variable),
    description: withoutType(readCommentBefore(source.code, variable.statement.start)),
    fallback: variable.declarator.init,
    isOptional: !!variable.declarator.init,
  }));

/** The name of a constant gives way to its value, where that is a literal. */
function resolveFallback(source: ComponentSource, start: Node): Node {
  const node = unwrap(start);
  const name = toName(node);
  const constant = listVariables([...source.instance, ...source.module]).find(
    ({ declarator }) => name && toName(declarator.id) === name,
  )?.declarator.init;
  return constant && unwrap(constant).type === 'Literal' ? unwrap(constant) : node;
}

function guessType(node: Node | undefined): string | undefined {
  if (isFunction(node)) return 'Function';
  if (node?.type === 'TemplateLiteral') return 'string';
  const kind = node?.type === 'Literal' ? typeof node.value : '';
  return ['string', 'number', 'boolean'].includes(kind) ? kind : undefined;
}

function toProp(
  source: ComponentSource,
  taken: Taken | undefined,
  declared: Member | undefined,
): DocgenProp {
  const fallback = taken?.fallback ? resolveFallback(source, taken.fallback) : undefined;
  const text = declared?.text ?? taken?.text ?? guessType(fallback);
  const isText = fallback?.type === 'Literal' && typeof fallback.value === 'string';
  const value = isText ? JSON.stringify(fallback.value) : fallback && source.print(fallback);
  return {
    required: (declared ?? taken)?.isOptional === false,
    description: declared?.description || taken?.description,
    type: text ? { name: printType(source, text) } : undefined,
    defaultValue: value === undefined ? undefined : { value, computed: false },
  };
}

/** The props that a component declares or takes, as far as its own file says. */
export function readProps(source: ComponentSource): Map<string, DocgenProp> {
  const taken = [...listDestructured(source), ...listExported(source)];
  const declared = readMembers(source, source.readPropsType());
  return new Map(
    [...declared, ...taken].map(({ name }) => {
      const isIt = (each: { name: string }) => each.name === name;
      return [name, toProp(source, taken.find(isIt), declared.find(isIt))];
    }),
  );
}
