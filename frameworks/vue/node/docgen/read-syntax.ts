import { basename, dirname, join } from 'node:path';
import type { Import, KeptReading } from '../../../../server/docgen/reading-cache.ts';
import type { ResolveImport } from '../../../../server/source/create-resolver.ts';
import { findComment } from '../../../../server/source/find-comment.ts';
import { readSource } from '../../../../server/source/read-source.ts';
import { type Definition, SourceGraph } from '../../../../server/source/source-graph.ts';
import { readModule, type SourceModule } from '../../../../server/source/source-module.ts';
import type { Vite } from '../../../../server/system/load-vite.ts';
import { toPosix } from '../../../../server/system/paths.ts';
import { findValue, OptionsReader } from './options-reader.ts';
import { readMacros } from './read-macros.ts';
import { listEmitted, readTemplate } from './read-template.ts';
import { joinRows } from './rows.ts';
import { type SfcCompiler, TypeReader } from './type-reader.ts';

export interface SyntaxTools {
  vite: Vite;
  compiler: SfcCompiler;
  resolve: ResolveImport;
}

/** A script, or both scripts of a single-file component as one module. */
async function openFile({ vite, compiler }: SyntaxTools, file: string, files: Set<string>) {
  const read = (path: string) => {
    files.add(path);
    return readSource(path);
  };
  const code = read(file);
  if (!file.endsWith('.vue')) return { module: await readModule(vite, file, code) };
  // These options also keep the result apart from the one that Vite's plugin changes as it compiles.
  const options = { filename: file, sourceMap: false, templateParseOptions: { comments: true } };
  const { descriptor, errors } = compiler.parse(code, options);
  if (errors[0]) throw errors[0];
  const blocks = [descriptor.script, descriptor.scriptSetup].filter((each) => !!each);
  const scripts = blocks.map(({ src, content }) =>
    src?.startsWith('.') ? read(toPosix(join(dirname(file), src))) : content,
  );
  const language =
    blocks.find(({ lang }) => lang)?.lang ?? (blocks[0]?.src?.endsWith('.ts') ? 'ts' : 'js');
  const module = await readModule(vite, `${file}.${language}`, scripts.join('\n;'));
  return { module: { ...module, path: file }, template: descriptor.template, language };
}

/** What a component's own text says, without TypeScript. It takes a few milliseconds. */
export async function readSyntax(tools: SyntaxTools, definition: Definition): Promise<KeptReading> {
  const { file, name, members } = definition;
  const { compiler } = tools;
  const files = new Set<string>();
  const imports: Import[] = [];
  const types: TypeReader[] = [];
  const options = new OptionsReader(
    new SourceGraph<SourceModule>({
      async open(from, specifier) {
        const found = await tools.resolve(dirname(from.path), specifier);
        imports.push([dirname(from.path), specifier, found]);
        return found ? (await openFile(tools, found, files)).module : undefined;
      },
    }),
  );

  async function read() {
    const { module, template, language } = await openFile(tools, file, files);
    const openType = (text: string) => {
      types.push(new TypeReader(compiler, file, module.code, text, language === 'tsx'));
      return types.at(-1) as TypeReader;
    };
    const node = findValue(module, name, members);
    const macros = language ? await readMacros(module, { options, openType }) : undefined;
    const rows = joinRows([
      ...(macros?.rows ?? []),
      ...(node ? await options.readComponent({ module, node }) : []),
      ...(template ? [...readTemplate(template), ...listEmitted(module.code)] : []),
    ]);
    const fileName = basename(file).replace(/\..*/, '');
    const ownName = fileName === 'index' ? basename(dirname(file)) : fileName;
    const description = findComment(module, node) ?? macros?.description;
    if (!language && !rows.length && !description) return undefined;
    return {
      displayName: members.at(-1) ?? (name === 'default' ? ownName : name),
      description,
      rows,
    };
  }

  const result = await read().then(
    (docgen) => ({ docgen }),
    ({ message }: Error) => ({ error: message }),
  );
  for (const each of types.flatMap((reader) => reader.listFiles())) {
    files.add(each);
    // Vue keeps each file of types that it has read, and would not notice an edit.
    compiler.invalidateTypeCache(each);
  }
  return { ...result, files: [...files], imports };
}
