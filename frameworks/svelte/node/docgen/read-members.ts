import { readCommentBefore } from '../../../../server/source/find-comment.ts';
import { type Node, nameOf, toName } from '../../../../server/source/syntax.ts';
import { parseComment } from '../../../../stories/protocol/parse-comment.ts';
import { ComponentSource, splitBraces } from './component-source.ts';

/** A field of an object's type, as it is written. */
export interface Member {
  name: string;
  text?: string;
  description?: string;
  isOptional: boolean;
}

const JSDOC = /\/\*\*.*?\*\//gs;
const PROPERTY_NAME = /^(?:\[([^\]=]+)(?:=.*?)?\](?=\s|$)|(\S+))[\s-]*(.*)/s;

/** A type on one line. The name of a union of literals gives way to that union. */
export function printType(source: ComponentSource, text: string): string {
  const line = text
    .replace(/\/\*.*?\*\/|(?<=^|\s)\/\/[^\n]*/gs, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^\| /, '');
  const alias = source.findType(line);
  const union = alias?.type === 'TSTypeAliasDeclaration' && alias.typeAnnotation;
  const isChoice =
    union &&
    union.type === 'TSUnionType' &&
    union.types.every(({ type }) => type === 'TSLiteralType');
  return isChoice ? printType(source, source.print(union)) : line;
}

function toMember(source: ComponentSource, node: Node): Member[] {
  if (node.type !== 'TSPropertySignature' && node.type !== 'TSMethodSignature') return [];
  const type = node.type === 'TSPropertySignature' && node.typeAnnotation?.typeAnnotation;
  const text = node.type === 'TSMethodSignature' ? '() => unknown' : type && source.print(type);
  const description = readCommentBefore(source.code, node.start);
  return [
    { name: nameOf(node.key), text: text || undefined, description, isOptional: !!node.optional },
  ];
}

/** The `@property` tags of the `@typedef` with this name, or the members of the type that it has. */
function readTypedef(source: ComponentSource, name: string, seen: Set<string>): Member[] {
  for (const { 0: comment, index } of source.code.matchAll(JSDOC)) {
    const { tags } = parseComment(readCommentBefore(source.code, index + comment.length) ?? '');
    const at = tags.findIndex(
      ([tag, text]) => tag === 'typedef' && splitBraces(text)[1].split(/\s/)[0] === name,
    );
    if (at < 0) continue;
    const next = tags.findIndex(([tag], place) => place > at && tag === 'typedef');
    const own = tags.slice(at, next < 0 ? undefined : next).flatMap(([tag, written]) => {
      const [text, rest] = splitBraces(written);
      const [, optional, required, description] = PROPERTY_NAME.exec(rest) ?? [];
      const key = /^prop(erty)?$/.test(tag) && (optional ?? required);
      return key && !key.includes('.')
        ? { name: key, text, description, isOptional: !!optional }
        : [];
    });
    return own.length ? own : readMembers(source, splitBraces(tags[at]?.[1] ?? '')[0], seen);
  }
  return [];
}

function readNamed(source: ComponentSource, name: string | undefined, seen: Set<string>): Member[] {
  if (!name || seen.has(name)) return [];
  seen.add(name);
  const declared = source.findType(name);
  if (!declared) return readTypedef(source, name, seen);
  if (declared.type === 'TSTypeAliasDeclaration')
    return readMembers(source, source.print(declared.typeAnnotation), seen);
  return [
    ...declared.body.body.flatMap((node) => toMember(source, node)),
    ...(declared.extends ?? []).flatMap(({ expression }) =>
      readNamed(source, toName(expression), seen),
    ),
  ];
}

/** A comment may hold what only JSDoc allows as a type, which is then left to TypeScript. */
function parseType(file: string, text: string): ComponentSource | undefined {
  try {
    return new ComponentSource(file, `<script lang="ts">type Given = ${text}\n</script>`);
  } catch {
    return undefined;
  }
}

/** The fields of a type, as far as the component's own file declares them. */
export function readMembers(
  source: ComponentSource,
  text: string | undefined,
  seen = new Set<string>(),
): Member[] {
  const parsed = text ? parseType(source.file, text) : undefined;
  const alias = parsed?.findType('Given');
  if (!parsed || alias?.type !== 'TSTypeAliasDeclaration') return [];
  const visit = (node: Node): Member[] => {
    if (node.type === 'TSTypeLiteral')
      return node.members.flatMap((each) => toMember(parsed, each));
    if (node.type === 'TSIntersectionType') return node.types.flatMap(visit);
    if (node.type === 'TSParenthesizedType') return visit(node.typeAnnotation);
    return node.type === 'TSTypeReference' ? readNamed(source, toName(node.typeName), seen) : [];
  };
  return visit(alias.typeAnnotation);
}
