import type { Node } from '../../../server/source/loose-syntax.ts';
import type { Path } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { lastName } from './find-components.ts';
import { followValue, type Value } from './follow-value.ts';

const DEEPEST = 12;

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
    if (!start?.path.node || depth > DEEPEST) return undefined;
    const { file, path } = await followValue(this.tree, start);
    const { node } = path;
    const read = (part: Path) => this.read({ file, path: part }, depth + 1);
    const orName = async (part: Path) => (await read(part)) ?? `:${lastName(part.node) ?? 'value'}`;
    const [left, right] = [path.get('left') as Path, path.get('right') as Path];
    if (node.type === 'StringLiteral') return node.value;
    if (node.type === 'LogicalExpression') return (await read(left)) || read(right);
    if (node.operator === '+') return (await orName(left)) + (await orName(right));
    if (node.type === 'MemberExpression' && lastName(node.object) === 'env')
      return this.env[node.property.name];
    if (node.type === 'MemberExpression') return this.readEnumMember({ file, path });
    if (node.type !== 'TemplateLiteral') return undefined;
    const raw = node.quasis.map(({ value }: Path['node']) => value.cooked);
    const parts = await Promise.all((path.get('expressions') as Path[]).map(orName));
    return String.raw({ raw }, ...parts);
  }

  /** Likewise, and a string that is not known at all is its `:name`. */
  async readOrName(value: Value): Promise<string> {
    return (await this.read(value)) ?? `:${lastName(value.path.node) ?? 'value'}`;
  }

  private async readEnumMember({ file, path }: Value): Promise<string | undefined> {
    const { object, property } = path.node;
    const origin = object.name ? await this.tree.locate(file, object.name) : undefined;
    const declared = origin?.file?.types.get(origin.name);
    if (declared?.type !== 'TSEnumDeclaration') return undefined;
    const members: Node[] = declared.members ?? declared.body.members;
    return members.find(({ id }) => id.name === property.name)?.initializer?.value?.toString();
  }
}
