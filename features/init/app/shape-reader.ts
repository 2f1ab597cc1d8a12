import type { NodePath } from '@babel/traverse';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { nameOf } from '../../../server/source/syntax.ts';
import { lastName, readComponent } from './find-components.ts';
import { followComponent, followValue, listArguments, type Value } from './follow-value.ts';
import { quote } from './guess-value.ts';
import { nameAttribute } from './jsx.ts';
import {
  type Access,
  type Call,
  holds,
  isAccess,
  isCall,
  isComputed,
  isNamedMember,
  isOptional,
  listPresent,
  readName,
} from './nodes.ts';
import { Shape } from './shape.ts';

/** How many functions and components deep a value is followed. */
const DEEPEST = 4;

/** What has a member of each name. */
const KINDS: [Shape['kind'], RegExp][] = [
  [
    'list',
    /^(map|flatMap|forEach|filter|find(Last)?(Index)?|some|every|reduce|(toS|s)ort(ed)?|reverse|join|push|flat)$/,
  ],
  ['sized', /^(length|includes|indexOf|slice|concat|at)$/],
  [
    'text',
    /^(to(Locale)?(Lower|Upper)Case|trim(Start|End)?|split|replace(All)?|(starts|ends)With|charAt|substr(ing)?|pad(Start|End)|match|localeCompare)$/,
  ],
  ['number', /^(toFixed|toPrecision|toLocaleString)$/],
  [
    'date',
    /^(get(Time|FullYear|Month|Date|Day|Hours|Minutes)|to(ISO|Date|LocaleDate|LocaleTime)String)$/,
  ],
  ['set', /^has$/],
];
const GIVES_SAME_ITEMS = /^(filter|sort|toSorted|reverse|slice|concat)$/;
const GIVES_ITEM = /^(find|findLast|at)$/;
/** These stand for the value that is inside them. */
const PASSES_ON =
  /^(TS(As|Satisfies|NonNull)Expression|ParenthesizedExpression|LogicalExpression|JSXExpressionContainer)$/;

/** The `a` of `const [a, setA] = useState(…)`. */
function findState({ node, parentPath }: NodePath<Call>): NodePath | undefined {
  if (lastName(node) !== 'useState' || !parentPath.isVariableDeclarator()) return undefined;
  const pattern = parentPath.get('id');
  return pattern.isArrayPattern() ? listPresent(pattern.get('elements').slice(0, 1))[0] : undefined;
}

/** Learns what a component's props must be like from what its code does with them. */
class ShapeReader {
  private readonly tree: SourceTree;
  private readonly file: SourceFile;
  private readonly depth: number;
  /** The names that are being followed, since one may be made from itself. */
  private readonly open = new Set<object>();

  constructor(tree: SourceTree, file: SourceFile, depth: number) {
    this.tree = tree;
    this.file = file;
    this.depth = depth;
  }

  async readParameter(fn: NodePath | undefined, index: number, shape: Shape): Promise<void> {
    const pattern = fn?.isFunction() ? fn.get('params')[index] : undefined;
    if (pattern) await this.readPattern(pattern, shape);
  }

  /** Follows the names that a parameter or a declaration gives to a value and its parts. */
  private async readPattern(pattern: NodePath, shape: Shape): Promise<void> {
    if (pattern.isAssignmentPattern()) return this.readPattern(pattern.get('left'), shape);
    if (pattern.isIdentifier()) {
      const binding = pattern.scope.getBinding(pattern.node.name);
      if (!binding || this.open.has(binding)) return;
      this.open.add(binding);
      for (const reference of binding.referencePaths) await this.readUse(reference, shape);
      this.open.delete(binding);
    } else if (pattern.isArrayPattern()) {
      shape.isNeeded = true;
      const item = shape.getItem();
      for (const each of listPresent(pattern.get('elements'))) await this.readPattern(each, item);
    } else if (pattern.isObjectPattern()) {
      shape.isNeeded = true;
      shape.kind ??= 'object';
      for (const each of pattern.get('properties')) {
        if (each.isRestElement()) await this.readPattern(each.get('argument'), shape);
        if (!each.isObjectProperty()) continue;
        const { key, computed, value } = each.node;
        // A default is the author's own example.
        if (!computed && value.type !== 'AssignmentPattern')
          await this.readPattern(each.get('value'), shape.getMember(nameOf(key)));
      }
    }
  }

  /** @param path An expression whose value has the shape. */
  private async readUse(path: NodePath, shape: Shape): Promise<void> {
    const { parentPath: parent, key, listKey } = path;
    if (!parent) return;
    const { node } = parent;
    const { type } = node;
    const isGuard = type === 'LogicalExpression' && node.operator === '&&' && key === 'left';
    if ((PASSES_ON.test(type) && !isGuard) || (type === 'ConditionalExpression' && key !== 'test'))
      return this.readUse(parent, shape);
    if (key === 'init' && parent.isVariableDeclarator())
      return this.readPattern(parent.get('id'), shape);
    if (holds(parent, isAccess)) {
      if (key === 'object') return this.readMember(parent, shape);
      if (isComputed(parent.node)) return this.readKey(parent.get('object'), shape);
    }
    if (holds(parent, isCall)) {
      if (listKey === 'arguments') return this.readArgument(parent, Number(key), shape);
      shape.isNeeded ||= !isOptional(parent.node);
      return this.readUse(parent, shape.getResult());
    }
    if (type === 'JSXAttribute' || type === 'JSXSpreadAttribute')
      return this.readProp(parent, shape);
    if (parent.isForOfStatement()) {
      const left = parent.get('left');
      const [declared] = left.isVariableDeclaration() ? left.get('declarations') : [];
      const item = shape.getItem();
      return declared && this.readPattern(declared.get('id'), item);
    }
    if (parent.isSpreadElement()) {
      if (!parent.parentPath.isObjectExpression()) shape.getItem();
      return this.readUse(parent.parentPath, shape);
    }
    if (type === 'JSXOpeningElement') Object.assign(shape, { kind: 'component', isNeeded: true });
    else if (type === 'BinaryExpression' && /^([-*/%]|[<>]=?)$/.test(node.operator))
      shape.kind ??= 'number';
    else if (type === 'SwitchStatement') {
      const test = node.cases[0]?.test;
      if (test?.type === 'StringLiteral' || test?.type === 'NumericLiteral')
        shape.example ??= this.file.print(test);
    }
  }

  private async readMember(access: NodePath<Access>, shape: Shape): Promise<void> {
    const { property } = access.node;
    shape.isNeeded ||= !isOptional(access.node);
    if (isComputed(access.node) && property.type !== 'StringLiteral') {
      const isIndex =
        property.type === 'NumericLiteral' || /^i$|index|idx/i.test(readName(property) ?? '');
      if (isIndex) return this.readUse(access, shape.getItem());
      shape.kind ??= 'object';
      return;
    }
    const name = nameOf(property);
    const call = access.key === 'callee' ? access.parentPath : undefined;
    if (name === 'toString') return;
    const [kind] =
      call || name === 'length' ? (KINDS.find(([, names]) => names.test(name)) ?? []) : [];
    if (!kind) return this.readUse(access, shape.getMember(name));
    if (kind !== 'sized' || !shape.kind || shape.kind === 'object') shape.kind = kind;
    if (!call) return;
    if (kind === 'list')
      await this.readParameter(listArguments(call)[0], name === 'reduce' ? 1 : 0, shape.getItem());
    if (GIVES_SAME_ITEMS.test(name)) await this.readUse(call, shape);
    else if (GIVES_ITEM.test(name)) await this.readUse(call, shape.getItem());
  }

  /** The value picks an entry of a table. */
  private async readKey(table: NodePath, shape: Shape): Promise<void> {
    const { path } = await followValue(this.tree, { file: this.file, path: table });
    const first = path.isObjectExpression() ? path.node.properties.find(isNamedMember) : undefined;
    if (first) shape.example ??= quote(nameOf(first.key));
    else if (path.isArrayExpression()) shape.example ??= '0';
  }

  private async readArgument(call: NodePath<Call>, index: number, shape: Shape): Promise<void> {
    const name = this.file.print(call.node.callee);
    const state = findState(call);
    if (state) return this.readPattern(state, shape);
    if (/^Object\.(keys|values|entries)$/.test(name)) shape.kind ??= 'object';
    else if (/^(Date|dayjs|moment|parseISO)$/.test(name)) shape.kind ??= 'dateText';
    else if (name === 'URL' && !index) shape.example ??= quote('https://example.com/');
    else if (name.endsWith('createPortal') && index) shape.example ??= 'document.body';
    else if (name === 'JSON.parse') shape.example ??= quote('{}');
    else if (name.startsWith('Math.')) shape.kind ??= 'number';
    const callee = { file: this.file, path: call.get('callee') };
    await this.readInside(await followComponent(this.tree, callee), index, shape);
  }

  /** The value is handed to another component. */
  private async readProp(attribute: NodePath, shape: Shape): Promise<void> {
    const opening = attribute.parentPath;
    if (!opening?.isJSXOpeningElement()) return;
    const name = nameAttribute(attribute);
    const tag = { file: this.file, path: opening.get('name') };
    const props = attribute.isJSXSpreadAttribute() ? shape : new Shape();
    if (name) props.members.set(name, shape);
    if (name === 'style') shape.kind ??= 'object';
    const { file, path } = await followComponent(this.tree, tag);
    await this.readInside({ file, path: readComponent(file, path)?.body ?? path }, 0, props);
  }

  private async readInside({ file, path }: Value, index: number, shape: Shape): Promise<void> {
    if (this.depth < DEEPEST)
      await new ShapeReader(this.tree, file, this.depth + 1).readParameter(path, index, shape);
  }
}

/** What a function component does with its props, also in the app's code that it hands them to. */
export async function readPropsShape(
  tree: SourceTree,
  file: SourceFile,
  body: NodePath | undefined,
) {
  const shape = new Shape();
  await new ShapeReader(tree, file, 0).readParameter(body, 0, shape);
  return shape;
}
