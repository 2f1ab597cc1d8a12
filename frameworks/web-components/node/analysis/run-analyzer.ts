import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readSource } from '../../../../server/source/read-source.ts';
import { toPosix } from '../../../../server/system/paths.ts';
import { getTypeText, listItems, readList } from '../../manifest/read-items.ts';
import type { Manifest } from '../../manifest/types.ts';
import type { AnalysisJob } from './types.ts';

interface Syntax {
  getText(): string;
}

interface SourceFile {
  statements: { name: Syntax; type: Syntax }[];
}

/** The part of the analyzer's exports that is used. It brings a TypeScript of its own. */
interface Library {
  create(options: { modules: SourceFile[]; plugins: unknown[] }): Manifest;
  ts: {
    ScriptTarget: { Latest: number };
    createSourceFile(name: string, text: string, target: number, setsParents: true): SourceFile;
    isTypeAliasDeclaration(node: unknown): boolean;
  };
}

/** The analyzer's plugins: what a file imports if it needs one, its file, and its function. */
const PLUGINS: [RegExp, string, string][] = [
  [/['"](lit|lit-element|@lit\/[\w-]+)['"/]/, 'lit/lit', 'litPlugin'],
  [/['"]@microsoft\/fast-element/, 'fast/fast', 'fastPlugin'],
  [/['"]@stencil\/core['"]/, 'stencil/stencil', 'stencilPlugin'],
  [/['"]@github\/catalyst/, 'catalyst/catalyst', 'catalystPlugin'],
];

const MAX_ALIAS_DEPTH = 5;

/** The text of each alias that only one of the files declares. */
function listAliases(modules: SourceFile[], { ts }: Library): Map<string, string | undefined> {
  const aliases = new Map<string, string | undefined>();
  for (const node of modules.flatMap(({ statements }) => statements)) {
    if (!ts.isTypeAliasDeclaration(node)) continue;
    const name = node.name.getText();
    const text = node.type
      .getText()
      .replace(/(['"]).*?\1|\/\/.*|\/\*[\s\S]*?\*\//g, (part, quote) => (quote ? part : ''));
    aliases.set(name, aliases.has(name) ? undefined : text);
  }
  return aliases;
}

/** The analyzer reads only the syntax, so `size: Size` would get no control. */
function spellOutAliases(manifest: Manifest, aliases: Map<string, string | undefined>): void {
  const spell = (text: string, depth: number): string =>
    text.replace(/(['"]).*?\1|[\w$.]+/g, (name) => {
      const meaning = depth < MAX_ALIAS_DEPTH && aliases.get(name);
      return meaning ? `(${/[{<]/.test(meaning) ? meaning : spell(meaning, depth + 1)})` : name;
    });
  for (const element of readList(manifest.modules).flatMap((each) => readList(each.declarations)))
    for (const item of [...listItems(element, 'members'), ...listItems(element, 'attributes')]) {
      const text = getTypeText(item);
      if (text) item.parsedType = { text: spell(text, 0) };
    }
}

/** Makes a manifest with `@custom-elements-manifest/analyzer`, whose command would write files. */
export async function runAnalyzer({ analyzer, files, root }: AnalysisJob): Promise<Manifest> {
  const load = (file: string) => import(pathToFileURL(`${analyzer.dir}/${file}.js`).href);
  const library: Library = await load('index');
  const { ts } = library;
  const texts = files.map(readSource);
  const modules = files.map((file, index) =>
    ts.createSourceFile(
      toPosix(relative(root, file)),
      texts[index] ?? '',
      ts.ScriptTarget.Latest,
      true,
    ),
  );
  const plugins: unknown[] = [];
  for (const [sign, file, name] of PLUGINS)
    if (texts.some((text) => sign.test(text)))
      plugins.push((await load(`src/features/framework-plugins/${file}`))[name]());
  const manifest = library.create({ modules, plugins: plugins.flat() });
  spellOutAliases(manifest, listAliases(modules, library));
  return manifest;
}
