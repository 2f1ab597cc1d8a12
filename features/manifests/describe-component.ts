import { dirname } from 'node:path';
import type { DocgenService } from '../../server/docgen/docgen-service.ts';
import type { SourceModule } from '../../server/source/source-module.ts';
import { type Node, toNames } from '../../server/source/syntax.ts';
import { SCRIPT } from '../../server/system/find-script.ts';
import { toImportPath } from '../../server/system/paths.ts';
import { toArgTypes } from '../../stories/prop-types/extract-arg-types.ts';
import type { Docgen } from '../../stories/protocol/docgen.ts';
import type { OwnSyntax } from './create-own-snippet.ts';
import { describeComment } from './describe-comment.ts';
import { formatRows } from './format-api.ts';
import type { SubcomponentManifest } from './types.ts';

export interface Reader {
  root: string;
  docgen: DocgenService;
  /** @default JSX */
  syntax?: OwnSyntax;
}

interface DescribedComponent extends Omit<SubcomponentManifest, 'name' | 'path'> {
  path?: string;
  /** It is for snippets, and no part of a manifest. */
  docgen?: Docgen;
}

const describeApi = (docgen: Docgen, definedInFile?: string, isComputed?: boolean) =>
  docgen.rows
    ? { apiDescription: formatRows(docgen.rows) || undefined, argTypes: toArgTypes(docgen) }
    : { [isComputed ? 'reactDocgenTypescript' : 'reactDocgen']: { ...docgen, definedInFile } };

/** Why an imported component was not found. One from a package is not looked for. */
async function explainAbsence(
  { root, docgen }: Reader,
  module: SourceModule,
  name: string,
): Promise<string | undefined> {
  const specifier = module.table.imports.get(name)?.specifier;
  if (!specifier) return undefined;
  const file = await docgen.resolve(dirname(module.path), specifier);
  if (!file && specifier.startsWith('.'))
    return `${name} is imported from "${specifier}", which is no script.`;
  return file && SCRIPT.test(file)
    ? docgen.open(file).then(
        () => undefined,
        ({ message }) => `${toImportPath(root, file)}: ${message}`,
      )
    : undefined;
}

/**
 * What the source says about the component that `node` names.
 * @param comment A comment in the story file, which wins over the component's own.
 */
export async function describeComponent(
  reader: Reader,
  module: SourceModule,
  node: Node | undefined,
  comment?: string,
): Promise<DescribedComponent> {
  const { definition, docgen, error, isComputed } = await reader.docgen.readExpression(
    module,
    node,
  );
  const message = definition
    ? error
    : await explainAbsence(reader, module, toNames(node)?.[0] ?? '');
  const path = definition && toImportPath(reader.root, definition.file);
  const own = describeComment(docgen?.description);
  const written = describeComment(comment);
  const jsDocTags = { ...own.jsDocTags, ...written.jsDocTags };
  const [stated] = jsDocTags.import ?? [];
  return {
    path,
    description: written.description ?? own.description,
    summary: written.summary ?? own.summary,
    // The tag's text may be a whole statement, or what follows its first word.
    import: stated && (/^import\b/.test(stated) ? stated : `import ${stated}`),
    jsDocTags,
    ...(docgen && describeApi(docgen, path, isComputed)),
    docgen,
    error: message ? { name: 'Component not read', message } : undefined,
  };
}
