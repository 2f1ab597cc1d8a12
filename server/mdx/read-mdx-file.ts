import type { Nodes, Root } from 'mdast';
import { isString, isStrings } from '../../addons/api/is-string.ts';
import type { ModuleScope } from '../source/module-scope.ts';
import { nameOf, toName } from '../source/syntax.ts';
import { createCompiler } from './create-compiler.ts';
import {
  createScope,
  findAttribute,
  getLine,
  isBlock,
  isElement,
  listChildren,
  listElements,
  type MdxElement,
} from './mdx-tree.ts';
import { toSourceError } from './to-source-error.ts';

export interface MdxImport {
  specifier: string;
  line: number;
}

/** What the source of an MDX file says, without running it. */
export interface MdxFile {
  title?: string;
  name?: string;
  id?: string;
  tags: string[];
  /** A template is the `docs.page` of other pages, and no page itself. */
  isTemplate: boolean;
  /** The import that `<Meta of>` names, with the line of the `<Meta>`. */
  of?: MdxImport;
  imports: MdxImport[];
  /** Each `of={Stories.Primary}` of a block that needs a story. */
  storyUses: (MdxImport & { exportName: string; written: string })[];
  /** The first line of each component that the file uses, and neither imports nor defines. */
  unknownComponents: Record<string, number>;
  /** Whether it has components or styles of its own, whose colours may need a light page. */
  hasOwnLook: boolean;
}

/** The compiler's time grows faster than the text, and a few megabytes take it minutes. */
const MAX_MDX_LENGTH = 1_000_000;

const STORY_BLOCKS = ['Story', 'Canvas', 'Source'];

function readMeta(scope: ModuleScope, elements: MdxElement[]) {
  const [meta, second] = elements.filter(({ name }) => name === 'Meta');
  if (second) throw new Error(`Line ${getLine(second)}: a page may have only one <Meta>.`);
  if (!meta) return { tags: [], isTemplate: false };
  const line = getLine(meta);
  const read = <Value>(name: string, isValid = isString as (value: unknown) => boolean) => {
    const value = scope.evaluate(findAttribute(meta, name));
    if (value === undefined || isValid(value)) return value as Value | undefined;
    const expected = name === 'tags' ? 'a list of strings' : 'a string';
    throw new Error(
      `Line ${line}: \`${name}\` of <Meta> must be ${expected} written in this file.`,
    );
  };
  const of = findAttribute(meta, 'of');
  // `of={Stories.default}` means its file too.
  const local = toName(of?.type === 'MemberExpression' ? of.object : of);
  const specifier = scope.table.imports.get(local ?? '')?.specifier;
  if (of && !specifier) {
    throw new Error(
      `Line ${line}: \`of\` of <Meta> must be an import of a story file, as in import * as Stories from './Button.stories'.`,
    );
  }
  return {
    title: read<string>('title'),
    name: read<string>('name'),
    id: read<string>('id'),
    tags: read<string[]>('tags', isStrings) ?? [],
    isTemplate: scope.evaluate(findAttribute(meta, 'isTemplate')) === true,
    of: specifier ? { specifier, line } : undefined,
  };
}

const listStoryUses = (scope: ModuleScope, elements: MdxElement[]) =>
  elements.flatMap((element) => {
    const of = findAttribute(element, 'of');
    const needsStory = isBlock(scope, element) && STORY_BLOCKS.includes(element.name);
    if (!needsStory || of?.type !== 'MemberExpression' || of.computed) return [];
    const local = toName(of.object) ?? '';
    const link = scope.table.imports.get(local);
    if (link?.name !== '*') return [];
    const exportName = nameOf(of.property);
    const written = `${local}.${exportName}`;
    return { specifier: link.specifier, line: getLine(element), exportName, written };
  });

function hasOwnLook(scope: ModuleScope, tree: Root): boolean {
  const isStyled = ({ name, attributes }: MdxElement) =>
    !/^(?!style$|svg$)[a-z]\w*$/.test(name) ||
    attributes.some((each) => 'name' in each && /^(style|class|className)$/.test(each.name));
  // Blocks such as <IconItem> and <Canvas> give what they hold a light ground themselves.
  const check = (node: Nodes): boolean => {
    if (isElement(node)) {
      if (isBlock(scope, node)) return node.name === 'Unstyled';
      if (isStyled(node)) return true;
    }
    const isScript = 'value' in node && node.type.startsWith('mdx');
    return isScript ? /<\w/.test(node.value) : listChildren(node).some(check);
  };
  return check(tree);
}

function describe(tree: Root, text: string): MdxFile {
  const scope = createScope(tree);
  const { imports, requests } = scope.table;
  const elements = listElements(tree);
  const isUnknown = (name: string) =>
    /^[A-Z]\w*$/.test(name) && !imports.has(name) && !scope.values.has(name);
  const unknown = elements.filter(({ name }) => isUnknown(name)).toReversed();
  return {
    ...readMeta(scope, elements),
    imports: requests.map(({ specifier, start }) => ({
      specifier,
      line: text.slice(0, start).split('\n').length,
    })),
    storyUses: listStoryUses(scope, elements),
    unknownComponents: Object.fromEntries(unknown.map((each) => [each.name, getLine(each)])),
    hasOwnLook: hasOwnLook(scope, tree),
  };
}

/** The index, the search for packages and the compiler all ask for the same files. */
const latest = new Map<string, { text: string; read: MdxFile }>();

/** @param options What the project passes to the compiler. Its plugins may add to the syntax. */
export async function readMdxFile(file: string, text: string, options?: object): Promise<MdxFile> {
  if (text.length > MAX_MDX_LENGTH) {
    const [length, limit] = [text.length, MAX_MDX_LENGTH].map((each) => each.toLocaleString('en'));
    throw new Error(
      `It has ${length} characters, and an MDX file may have ${limit}. Split it into several pages.`,
    );
  }
  const known = latest.get(file);
  if (known?.text === text) return known.read;
  const compiler = await createCompiler(options);
  let tree: Root;
  try {
    tree = compiler.parse(text);
  } catch (error) {
    throw toSourceError(error, text);
  }
  const read = describe(tree, text);
  latest.set(file, { text, read });
  return read;
}
