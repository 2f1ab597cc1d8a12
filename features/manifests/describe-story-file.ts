import { findMeta } from '../../server/docgen/find-meta.ts';
import { SourcePrinter } from '../../server/snippets/source-printer.ts';
import { findComment } from '../../server/source/find-comment.ts';
import type { SourceModule } from '../../server/source/source-module.ts';
import { type Node, toName, toNames } from '../../server/source/syntax.ts';
import { toImportPath, toRealPath } from '../../server/system/paths.ts';
import type { StoryEntry } from '../../stories/protocol/catalog.ts';
import { createOwnSnippet } from './create-own-snippet.ts';
import { createSnippet } from './create-snippet.ts';
import { describeComment } from './describe-comment.ts';
import { describeComponent, type Reader } from './describe-component.ts';
import { printDefiningImports, printImports } from './print-imports.ts';
import type { ComponentManifest, StoryManifest, SubcomponentManifest } from './types.ts';

/** One story file's part in a component's entry. */
export interface StoryFilePart {
  id: string;
  title: string;
  importPath: string;
  stories: StoryEntry[];
}

export const nameByTitle = (title: string): string =>
  (title.split('/').at(-1) ?? '').replace(/\s+/g, '');

function describeStory(
  module: SourceModule,
  entry: StoryEntry,
  print: (exportName: string) => Partial<StoryManifest>,
) {
  const { id, name, exportName } = entry;
  const { scope } = module;
  const declared = scope.exports.get(exportName);
  const node = scope.values.get(exportName) ?? scope.values.get(toName(declared) ?? '') ?? declared;
  const comment = module.tags
    ? module.tags.texts.stories[exportName]?.description
    : findComment(module, node);
  const { description, summary } = describeComment(comment);
  const story: StoryManifest = { id, name, description, summary };
  try {
    return { ...story, ...print(exportName) };
  } catch (error) {
    return { ...story, error: { name: 'No snippet', message: (error as Error).message } };
  }
}

async function describeSubcomponents(reader: Reader, module: SourceModule, list: Node | undefined) {
  const all = [...module.scope.fields(list)].map(async ([name, node]) => {
    const { docgen: _, ...found } = await describeComponent(reader, module, node);
    const used = new Map([[toNames(node)?.[0] ?? '', true]]);
    const part: SubcomponentManifest = {
      name,
      ...found,
      path: found.path ?? toImportPath(reader.root, module.path),
      import: found.import ?? (await printImports(module, used, reader.docgen.resolve)),
    };
    return [name, part] as const;
  });
  return all.length ? Object.fromEntries(await Promise.all(all)) : undefined;
}

/** A component's entry, from one of its story files. It throws if that file cannot be read. */
export async function describeStoryFile(
  reader: Reader,
  { id, title, importPath, stories }: StoryFilePart,
): Promise<ComponentManifest> {
  const file = toRealPath(`${reader.root}/${importPath}`);
  const module = await reader.docgen.open(file);
  const { scope } = module;
  const metaNode = findMeta(scope);
  const meta = scope.fields(metaNode);
  // Without a `component`, an import that is named like the title stands for it.
  const titleName = nameByTitle(title);
  const named: Node = { type: 'Identifier', name: titleName, start: 0, end: 0 };
  const node = meta.get('component') ?? (module.table.imports.has(titleName) ? named : undefined);
  const tag = scope.evaluate(node);
  const isCustomElement = typeof tag === 'string' && tag.includes('-');
  const name = isCustomElement ? tag : (toNames(node)?.join('.') ?? titleName);

  const printer = new SourcePrinter(module);
  printer.noteElement(name);
  const comment = module.tags
    ? module.tags.texts.description
    : (findComment(module, scope.resolve(metaNode)) ?? findComment(module, metaNode));
  const [{ docgen, ...found }, subcomponents] = await Promise.all([
    describeComponent(reader, module, node, comment),
    describeSubcomponents(reader, module, meta.get('subcomponents')),
  ]);
  const { syntax } = reader;
  const print = (exportName: string) =>
    syntax
      ? createOwnSnippet(syntax, printer, meta, exportName, docgen)
      : { snippet: createSnippet(printer, meta, exportName) };
  const described = stories.map((entry) => describeStory(module, entry, print));
  if (found.import) printer.used.delete(name.split('.')[0] ?? '');
  const { resolve } = reader.docgen;
  const imports = [
    found.import ?? (isCustomElement && (await printDefiningImports(module, resolve))),
    await printImports(module, printer.used, resolve),
  ];
  return {
    id,
    name,
    ...found,
    path: importPath,
    import: imports.filter(Boolean).join('\n') || undefined,
    stories: described,
    subcomponents,
  };
}
