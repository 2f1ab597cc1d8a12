import type { AST } from 'svelte/compiler';
import type { FileTexts } from '../../../addons/docs/page-data.ts';
import { dedent } from '../../../addons/docs/source/dedent.ts';
import { joinMarkup } from '../../../stories/protocol/svelte-csf.ts';
import type { Vite } from '../../system/load-vite.ts';
import { findComment } from '../find-comment.ts';
import { parseStretch } from '../parse-component-file.ts';
import type { ParsedModule } from '../parse-module.ts';
import { toUnixLines } from '../read-source.ts';
import type { Node } from '../syntax.ts';
import { walk } from '../walk.ts';
import { getSyntaxTag } from './find-meta.ts';
import { readStories, type SvelteStories, type TagStory } from './read-stories.ts';
import { findAttribute, printValue, type Tag } from './tags.ts';

const quote = JSON.stringify;

/** A tag's attributes, as the fields of an object. */
const printFields = (code: string, { attributes }: Tag): string[] =>
  attributes.flatMap((each) =>
    each.type === 'Attribute' ? `${quote(each.name)}: ${printValue(code, each)}` : [],
  );

function printStory(code: string, { meta, stories }: SvelteStories, story: TagStory): string {
  const chain = story.chain
    .flatMap((name) => stories.find(({ exportName }) => exportName === name)?.tag ?? [])
    .reverse();
  const join = (name: string) =>
    chain
      .flatMap((tag) => findAttribute(tag, name) ?? [])
      .map((attribute) => `...${printValue(code, attribute)},`)
      .join(' ');
  const tags = [
    ...(findAttribute(story.tag, 'autodocs') ? ['autodocs'] : []),
    ...(chain.some((tag) => findAttribute(tag, 'play')) ? ['play-fn'] : []),
    getSyntaxTag(meta),
  ];
  const fields = [
    ...chain.flatMap((tag) => printFields(code, tag)),
    `name: ${quote(story.name)}`,
    `args: { ${join('args')} }`,
    `tags: [${join('tags')} ...${quote(tags)}]`,
  ];
  return `{ ${fields.join(', ')} }`;
}

/** The exports that a script would have in the place of the tags. */
function printExports(code: string, file: SvelteStories): string {
  const { object, tag } = file.meta;
  const names = file.stories.map(({ exportName }) => exportName);
  const own = tag ? printFields(code, tag.tag) : [`...${code.slice(object?.start, object?.end)}`];
  const fields = [
    ...own,
    // The scripts' own exports are no stories.
    `includeStories: ${quote(names)}`,
    'excludeStories: undefined',
  ];
  return [
    `export default { ${fields.join(', ')} };`,
    ...file.stories.map(
      (story, index) =>
        `const $$story${index} = ${printStory(code, file, story)}; export { $$story${index} as ${story.exportName} };`,
    ),
  ].join('\n');
}

function readTexts(code: string, { body, meta, stories }: SvelteStories): FileTexts {
  const describe = (comment?: string) => dedent(toUnixLines(comment ?? '')).trim() || undefined;
  const readTag = ({ start, end }: Tag) =>
    dedent(
      toUnixLines(
        /[ \t]*$/.exec(code.slice(code.lastIndexOf('\n', start) + 1, start)) +
          code.slice(start, end),
      ),
    );
  return {
    description: meta.tag ? describe(meta.tag.comment) : findComment({ body, code }, meta.object),
    stories: Object.fromEntries(
      stories.map(({ exportName, tag, comment, markup }) => [
        exportName,
        {
          description: describe(comment),
          source: readTag(tag),
          snippet: joinMarkup(markup) || undefined,
          language: 'svelte',
        },
      ]),
    ),
  };
}

function listUnsupported({ root, meta, stories }: SvelteStories): string[] {
  let count = 0;
  walk(root.fragment, (node: Node | AST.TemplateNode) => {
    if (node.type === 'Component' && node.name === meta.storyName) count++;
  });
  return count > stories.length ? ['a <Story> inside a block or another component'] : [];
}

/** A `.stories.svelte` file as a module that exports its meta and its stories, for reading only. */
export async function parseAsCsf(vite: Vite, path: string, code: string): Promise<ParsedModule> {
  const file = readStories(path, code);
  const whole = `${code}\n${printExports(code, file)}`;
  const added = await parseStretch(vite, whole, { start: code.length, end: whole.length });
  return {
    body: [...file.body, ...added],
    code: whole,
    tags: {
      texts: readTexts(code, file),
      markups: new Map(file.stories.map(({ exportName, markup }) => [exportName, markup])),
      unsupported: listUnsupported(file),
    },
  };
}
