import type { NodePath } from '@babel/traverse';
import type { MemberExpression } from '@babel/types';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { lastName } from './find-components.ts';
import { followValue, type Value } from './follow-value.ts';
import { holds, isOperation, readLiteral, readName } from './nodes.ts';

const DEEPEST = 12;

const toPlaceholder = (path: NodePath | undefined) => `:${lastName(path?.node) ?? 'value'}`;

/** Works out strings from the source, through constants and the variables of `.env`. */
export class TextReader {
  private readonly tree: SourceTree;
  private readonly env: Record<string, string>;

  constructor(tree: SourceTree, env: Record<string, string>) {
    this.tree = tree;
    this.env = env;
  }

  /** The text of a string, with `:name` for each part that only running the code would give. */
  async read(start: Value | undefined, depth = 0): Promise<string | undefined> {
    if (!start || depth > DEEPEST) return undefined;
    const { file, path } = await followValue(this.tree, start);
    const { node } = path;
    const read = (part?: NodePath) => this.read(part && { file, path: part }, depth + 1);
    const orName = async (part?: NodePath) => (await read(part)) ?? toPlaceholder(part);
    const [left, right] = holds(path, isOperation) ? [path.get('left'), path.get('right')] : [];
    if (node.type === 'StringLiteral') return node.value;
    if (node.type === 'LogicalExpression') return (await read(left)) || read(right);
    if (node.type === 'BinaryExpression' && node.operator === '+')
      return (await orName(left)) + (await orName(right));
    if (node.type === 'MemberExpression' && lastName(node.object) === 'env')
      return this.env[readName(node.property) ?? ''];
    if (node.type === 'MemberExpression') return this.readEnumMember(file, node);
    if (!path.isTemplateLiteral()) return undefined;
    const raw = path.node.quasis.map(({ value }) => value.cooked ?? value.raw);
    const parts = await Promise.all(path.get('expressions').map(orName));
    return String.raw({ raw }, ...parts);
  }

  /** Likewise, and a string that is not known at all is its `:name`. */
  async readOrName(value: Value): Promise<string> {
    return (await this.read(value)) ?? toPlaceholder(value.path);
  }

  private async readEnumMember(
    file: SourceFile,
    { object, property }: MemberExpression,
  ): Promise<string | undefined> {
    const origin =
      object.type === 'Identifier' ? await this.tree.locate(file, object.name) : undefined;
    const declared = origin?.file?.types.get(origin.name);
    if (declared?.type !== 'TSEnumDeclaration') return undefined;
    const member = declared.members.find(({ id }) => readName(id) === readName(property));
    return readLiteral(member?.initializer)?.toString();
  }
}
