import { type ArgNodes, readStory } from '../../server/snippets/read-story.ts';
import type { SourcePrinter } from '../../server/snippets/source-printer.ts';
import {
  type FunctionNode,
  isFunction,
  type Node,
  toName,
  toNames,
} from '../../server/source/syntax.ts';
import { ArgFiller } from './arg-filler.ts';

function printElement(printer: SourcePrinter, name: string, args: ArgNodes): string {
  const tag = [name, ...printer.printAttributes(args, ['children'])].join(' ');
  const children = args.get('children');
  return children ? `<${tag}>${printer.printChild(children)}</${name}>` : `<${tag} />`;
}

function wrapBody({ type }: Node, text: string): string {
  if (type === 'ObjectExpression' || type === 'SequenceExpression') return `(${text})`;
  const isIndented = type.startsWith('JSX') && text.includes('\n') && !text.includes('`');
  return isIndented ? `(\n  ${text.replaceAll('\n', '\n  ')}\n)` : text;
}

export function printRender(
  printer: SourcePrinter,
  name: string,
  render: FunctionNode,
  args: ArgNodes,
): string {
  const { params } = render;
  // Only the declaration of an overload has no body.
  const body = render.body as Node;
  const [first, ...others] = params;
  const filler = new ArgFiller(printer, args);
  const filled = filler.fill(body, toName(first) ?? '');
  printer.noteImports(body);
  const text = printer.dedent(body, filled);
  const list = others.length ? params.map((each) => printer.print(each)).join(', ') : '';
  const start = `const ${name} = ${render.async ? 'async ' : ''}(${list}) =>`;
  const story = `${start} ${wrapBody(body, text)};`;
  if (!first || (first.type === 'Identifier' && !filler.needsObject)) return story;
  // The parameter becomes a constant, without its type and its default.
  const pattern = first.type === 'AssignmentPattern' ? first.left : first;
  const annotation = 'typeAnnotation' in pattern ? pattern.typeAnnotation : undefined;
  const target = printer.print({ ...pattern, end: annotation?.start ?? pattern.end });
  return `const ${target} = ${printer.printObject(args)};\n${story}`;
}

/** The args and the `render` of a story. It throws if they are in another file. */
export function readExport({ module }: SourcePrinter, meta: Map<string, Node>, exportName: string) {
  const { scope } = module;
  const story = scope.exports.get(exportName);
  if (!story || module.table.imports.has(toName(scope.resolve(story)) ?? ''))
    throw new Error(`The story ${exportName} is written in another file.`);
  return { story, ...readStory(scope, meta, story) };
}

/** The code of a story as a component of its own, in JSX with the args filled in. */
export function createSnippet(
  printer: SourcePrinter,
  meta: Map<string, Node>,
  exportName: string,
): string {
  const { scope } = printer.module;
  const { args, render } = readExport(printer, meta, exportName);
  const own = scope.resolve(render);
  if (isFunction(own)) return printRender(printer, exportName, own, args);
  const shown = render ?? meta.get('component');
  const tagName = scope.evaluate(shown);
  const name = typeof tagName === 'string' ? tagName : toNames(shown)?.join('.');
  if (shown && name) {
    printer.noteElement(name);
    return `const ${exportName} = () => ${printElement(printer, name, args)};`;
  }
  const inPlace = scope.resolve(shown);
  if (isFunction(inPlace)) return printRender(printer, exportName, inPlace, args);
  if (!shown)
    throw new Error(
      `The story ${exportName} has no \`render\`, and its meta names no \`component\`.`,
    );
  const element = printElement(printer, 'Component', args);
  return `const Component = ${printer.print(shown)};\nconst ${exportName} = () => ${element};`;
}
