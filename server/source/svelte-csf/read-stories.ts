import type { AST } from 'svelte/compiler';
import { isIdentifier } from '../../../addons/api/text.ts';
import { computeExportName } from '../../../stories/csf/ids.ts';
import type { ListedStory, Markup } from '../../../stories/protocol/svelte-csf.ts';
import { ModuleScope } from '../module-scope.ts';
import { withoutExports } from '../parse-component-file.ts';
import { type Node, toName, toNames } from '../syntax.ts';
import { findMeta, type WrittenMeta } from './find-meta.ts';
import { parseSvelte } from './parse-svelte.ts';
import { readArgNames, readMarkup } from './read-markup.ts';
import {
  findAttribute,
  findExpression,
  findSnippet,
  hasContent,
  listTags,
  type PlacedTag,
  type Tag,
  toNode,
} from './tags.ts';

export interface TagStory extends PlacedTag, ListedStory {
  name?: string;
}

/** What the source of a `.stories.svelte` file says, without running it. */
export interface SvelteStories {
  root: AST.Root;
  /** The statements of both its scripts. */
  body: Node[];
  meta: WrittenMeta;
  stories: TagStory[];
}

interface File extends Omit<SvelteStories, 'stories'> {
  code: string;
  scope: ModuleScope;
  tags: PlacedTag[];
}

type Named = Omit<TagStory, 'chain' | 'markup'>;

function fail({ code }: File, tag: Tag, fault: string): never {
  const line = code.slice(0, tag.start).split('\n').length;
  throw new Error(`The <${tag.name}> at line ${line} ${fault}`);
}

function readText(file: File, tag: Tag, name: string): string | undefined {
  const attribute = findAttribute(tag, name);
  if (!attribute) return undefined;
  const [first, second] = [attribute.value].flat();
  if (!second && typeof first === 'object' && first.type === 'Text') return first.data;
  const value = file.scope.evaluate(findExpression(attribute));
  if (typeof value === 'string') return value;
  return fail(
    file,
    tag,
    `must have its \`${name}\` written as a string, because stories are listed without running the file.`,
  );
}

function nameStory(file: File, placed: PlacedTag): Named {
  const { tag } = placed;
  const name = readText(file, tag, 'name');
  const exportName = readText(file, tag, 'exportName') || computeExportName(name ?? '');
  if (!name && !exportName) fail(file, tag, 'needs a `name` or an `exportName`.');
  if (!isIdentifier(exportName) || exportName === 'default')
    fail(
      file,
      tag,
      `would be exported as "${exportName}", which JavaScript does not allow. Give it an \`exportName\` such as "MyStory".`,
    );
  return { ...placed, name, exportName };
}

function checkContent(file: File, tag: Tag): void {
  const has = (name: string) => !!findAttribute(tag, name);
  const hasChildren = has('children') || hasContent(tag.fragment);
  if (has('template') && hasChildren)
    fail(file, tag, 'has both a `template` and children. Move the children into the template.');
  if (has('asChild') && (has('template') || findSnippet(tag.fragment, 'template')))
    fail(
      file,
      tag,
      'has both a template and `asChild`, which is only for children. Remove `asChild`.',
    );
  if (has('asChild') && !hasChildren && !has('extend'))
    fail(file, tag, 'has `asChild`, but no children to show.');
}

/** A story, the one that it extends, and so on. */
function listChain(file: File, stories: Named[], story: Named, chain: Named[] = []): Named[] {
  if (chain.includes(story)) fail(file, story.tag, 'extends itself, directly or through others.');
  const wanted = readText(file, story.tag, 'extend');
  if (wanted === undefined) return [...chain, story];
  if (file.meta.kind !== 'factory')
    fail(file, story.tag, 'has `extend`, which needs a meta that is made with preview.meta().');
  const [parent, other] = stories.filter(({ name }) => name === wanted);
  if (!parent || other)
    fail(
      file,
      story.tag,
      `extends "${wanted}", but ${other ? 'several stories have' : 'no story has'} that \`name\` in this file.`,
    );
  return listChain(file, stories, parent, [...chain, story]);
}

function findMetaField({ scope, meta }: File, name: string): Node | undefined {
  const attribute = meta.tag && findAttribute(meta.tag.tag, name);
  return attribute ? findExpression(attribute) : scope.fields(meta.object).get(name);
}

/** The `<Template>` of the addon's version 4 that a story draws, or the story's own tag. */
function findLegacyContent(file: File, story: Tag): Tag | undefined {
  if (hasContent(story.fragment)) return story;
  const id = readText(file, story, 'template');
  const found = file.tags.find(
    ({ tag }) => tag.name === file.meta.templateName && readText(file, tag, 'id') === id,
  );
  if (!found && id)
    fail(file, story, `names the template "${id}", but no <Template> has that \`id\`.`);
  return found?.tag;
}

const indentMarkup = (markup: Markup): Markup =>
  markup.map((part) => (typeof part === 'string' ? part.replace(/\n(?!\n)/g, '\n  ') : part));

/** What a story draws. It is empty where that is not written in the file. */
function findMarkup(file: File, chain: Tag[]): Markup {
  const { code, root, meta } = file;
  const component = toNames(findMetaField(file, 'component'))?.join('.');
  const opening: Markup = [`<${component}`, { kind: 'spread', written: ' {...args}', without: [] }];
  const plain = component ? [...opening, ' />'] : [];
  const readSnippet = (snippet: AST.SnippetBlock | undefined) =>
    snippet ? readMarkup(code, snippet.body, readArgNames(snippet.parameters[0])) : [];
  const readNamed = (node: Node | undefined) =>
    readSnippet(findSnippet(root.fragment, toName(node)));

  if (meta.kind === 'legacy') {
    const tag = chain[0] && findLegacyContent(file, chain[0]);
    const given = tag?.attributes.find(
      (each) => each.type === 'LetDirective' && each.name === 'args',
    );
    const names = readArgNames(given && { type: 'Identifier', name: 'args' });
    return tag ? readMarkup(code, tag.fragment, names) : plain;
  }
  const tag = chain.find((each) => hasContent(each.fragment) || findAttribute(each, 'template'));
  if (!tag) {
    const render = findMetaField(file, 'render');
    return render ? readNamed(render) : plain;
  }
  const template = findAttribute(tag, 'template');
  if (template) return readNamed(findExpression(template));
  const own = findSnippet(tag.fragment, 'template');
  if (own) return readSnippet(own);
  const children = readMarkup(code, tag.fragment, readArgNames(undefined));
  if (!component || chain.some((each) => findAttribute(each, 'asChild'))) return children;
  return [...opening, '>\n  ', ...indentMarkup(children), `\n</${component}>`];
}

/** Throws an error that says what is wrong with the file, and where. */
export function readStories(path: string, code: string): SvelteStories {
  const root = parseSvelte(path, code);
  const [module = [], instance = []] = [root.module, root.instance].map((script) =>
    script?.content.body.map(toNode),
  );
  const body = [...module, ...withoutExports(instance)].sort((a, b) => a.start - b.start);
  const scope = new ModuleScope(body);
  const tags = listTags(root.fragment);
  const meta = findMeta(new ModuleScope(module), scope, tags);
  const file: File = { root, body, meta, code, scope, tags };

  const named = tags
    .filter(({ tag }) => tag.name === meta.storyName)
    .map((placed) => nameStory(file, placed));
  const stories = named.map((story): TagStory => {
    const { tag, exportName } = story;
    if (named.find((each) => each.exportName === exportName) !== story)
      fail(
        file,
        tag,
        `would be exported as "${exportName}", as an earlier one is. Give it an \`exportName\` of its own.`,
      );
    checkContent(file, tag);
    const chain = listChain(file, named, story);
    const markup = findMarkup(
      file,
      chain.map((each) => each.tag),
    );
    return { ...story, chain: chain.map((each) => each.exportName), markup };
  });
  return { root, body, meta, stories };
}
