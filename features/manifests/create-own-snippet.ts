import type { ArgNodes } from '../../server/snippets/read-story.ts';
import type { SourcePrinter } from '../../server/snippets/source-printer.ts';
import type { PrintSnippet, WrittenArg } from '../../server/snippets/written-story.ts';
import { isFunction, type Node, toNames } from '../../server/source/syntax.ts';
import type { Docgen } from '../../stories/protocol/docgen.ts';
import { printRender, readExport } from './create-snippet.ts';
import type { StoryManifest } from './types.ts';

/** The printer of a framework that has a syntax of its own. */
export interface OwnSyntax {
  language: string;
  print: PrintSnippet;
}

const listArgs = (printer: SourcePrinter, args: ArgNodes): WrittenArg[] =>
  [...args].map(([name, given]) => {
    const isNamed = typeof name === 'string';
    const node = isNamed ? printer.resolve(given) : given;
    return {
      name: isNamed ? name : undefined,
      get code() {
        return printer.print(node);
      },
      value: printer.module.scope.evaluate(node),
      node,
    };
  });

/** A story in its framework's syntax, or else in the JavaScript of its file. */
export function createOwnSnippet(
  { language, print }: OwnSyntax,
  printer: SourcePrinter,
  meta: Map<string, Node>,
  exportName: string,
  docgen?: Docgen,
): Pick<StoryManifest, 'snippet' | 'language'> {
  const { scope } = printer.module;
  const { story, args, render: given } = readExport(printer, meta, exportName);
  const resolved = scope.resolve(given);
  const render = isFunction(resolved) ? resolved : undefined;
  const tagName = scope.evaluate(meta.get('component'));
  const component =
    typeof tagName === 'string' ? tagName : toNames(meta.get('component'))?.join('.');
  // Nothing can be said about a `render` that is imported, or made by a call.
  const snippet =
    (render || !given || printer.module.tags) &&
    print({ exportName, component, docgen, args: listArgs(printer, args), render, printer });
  if (snippet) return { snippet, language };
  if (render) return { snippet: printRender(printer, exportName, render, args) };
  return { snippet: `const ${exportName} = ${printer.print(scope.resolve(story) ?? story)};` };
}
