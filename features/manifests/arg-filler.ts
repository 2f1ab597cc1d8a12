import MagicString from 'magic-string';
import type { ESTree } from 'vite';
import type { ArgNodes } from '../../server/snippets/read-story.ts';
import type { SourcePrinter } from '../../server/snippets/source-printer.ts';
import { isFunction, type Node, nameOf, toName } from '../../server/source/syntax.ts';
import { walk } from '../../server/source/walk.ts';

/** Expressions that mean the same in any place, without parentheses. */
const SELF_CONTAINED = /^(Literal|TemplateLiteral|Identifier|(Array|Call|Member)Expression|JSX)/;

const hasParameter = (node: Node, name: string) =>
  isFunction(node) && node.params.some((each) => toName(each) === name);

/** A spread has no name, and `xlink:href` is no arg's. */
const nameAttribute = (node: ESTree.JSXAttributeItem) =>
  node.type === 'JSXAttribute' && node.name.type === 'JSXIdentifier' ? node.name.name : '';

/** Writes a story's args into the body of its `render`, in the places where that uses them. */
export class ArgFiller {
  /** Whether the body still needs the args as an object. */
  needsObject = false;
  private readonly text: MagicString;
  private readonly printer: SourcePrinter;
  private readonly args: ArgNodes;
  private readonly removed: Node[] = [];

  constructor(printer: SourcePrinter, args: ArgNodes) {
    this.printer = printer;
    this.args = args;
    this.text = new MagicString(printer.module.code);
  }

  /** @param name The name of the parameter that holds the args. */
  fill(body: Node, name: string): string {
    const uses: [node: Node, parents: Node[]][] = [];
    walk(body, (node, parents) => {
      if (toName(node) === name && !parents.some((each) => hasParameter(each, name)))
        uses.push([node, parents]);
    });
    // Spreads come first, because each takes the place of some attributes before it.
    for (const [, [spread, , element]] of uses)
      if (spread?.type === 'JSXSpreadAttribute' && element?.type === 'JSXElement')
        this.fillSpread(spread, element);
    for (const [node, parents] of uses) {
      const isGone = this.removed.some(({ start, end }) => start <= node.start && node.end <= end);
      if (!isGone && !this.fillMember(node, parents)) this.needsObject = true;
    }
    return this.text.slice(body.start, body.end);
  }

  private replace(node: Node, text: string): void {
    const { code } = this.printer.module;
    // An attribute that goes takes the space before it along.
    const start = text ? node.start : code.slice(0, node.start).trimEnd().length;
    this.text.update(start, node.end, text);
    this.removed.push(node);
  }

  private fillSpread(spread: Node, element: ESTree.JSXElement): void {
    const { printer, args } = this;
    const tag = element.openingElement;
    const { attributes } = tag;
    const later = attributes.filter(({ start }) => start > spread.start);
    const skip = ['children', ...later.map(nameAttribute)];
    for (const each of attributes)
      if (
        each.start < spread.start &&
        args.has(nameAttribute(each)) &&
        !this.removed.includes(each)
      )
        this.replace(each, '');
    this.replace(spread, printer.printAttributes(args, skip).join(' '));

    const children = args.get('children');
    const hasOwn = element.children.some((each) => each.type !== 'JSXText' || each.value.trim());
    if (!children || hasOwn || skip.lastIndexOf('children') > 0) return;
    const child = printer.printChild(children);
    if (!tag.selfClosing) this.text.appendLeft(tag.end, child);
    else {
      const end = Math.max(tag.name.end, ...attributes.map((each) => each.end));
      this.text.update(end, tag.end, `>${child}</${printer.print(tag.name)}>`);
    }
  }

  /** Fills in one `args.name`, if the use is that and its value is known. */
  private fillMember(node: Node, [member, holder, attribute]: Node[]): boolean {
    if (member?.type !== 'MemberExpression' || member.object !== node) return false;
    const { property, computed } = member;
    const value = (!computed || property.type === 'Literal') && this.args.get(nameOf(property));
    if (!value) return false;
    const { printer } = this;
    if (holder?.type !== 'JSXExpressionContainer') {
      const resolved = printer.resolve(value);
      const isWritten = holder?.type === 'AssignmentExpression' && holder.left === member;
      const isOwner = holder?.type === 'MemberExpression' && holder.object === member;
      if (isWritten || isOwner || !SELF_CONTAINED.test(resolved.type)) return false;
      this.replace(member, printer.print(resolved));
    } else if (attribute?.type === 'JSXAttribute') {
      this.replace(attribute, printer.printAttribute(printer.print(attribute.name), value));
    } else {
      this.text.update(holder.start, holder.end, printer.printChild(value));
    }
    return true;
  }
}
