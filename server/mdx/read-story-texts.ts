import type { FileTexts, StoryTexts } from '../../addons/docs/page-data.ts';
import { dedent } from '../../addons/docs/source/dedent.ts';
import { findMeta } from '../docgen/find-meta.ts';
import { findComment } from '../source/find-comment.ts';
import type { ModuleScope } from '../source/module-scope.ts';
import { getIndent, toUnixLines } from '../source/read-source.ts';
import { readModule, type SourceModule } from '../source/source-module.ts';
import { type FunctionNode, isFunction, type Node, toName, toNames } from '../source/syntax.ts';
import { walk } from '../source/walk.ts';
import type { Vite } from '../system/load-vite.ts';

/** These give a story its args and settings, which the JSX that it returns does show. */
const STORY_HOOKS = ['useArgs', 'useChannel', 'useGlobals', 'useParameter', 'useStoryContext'];

/** The source of a node, without the indent of the line that it starts on. */
function readCode(code: string, { start, end }: Node): string {
  const indent = getIndent(code, start);
  return toUnixLines(code.slice(start, end)).replaceAll(`\n${indent}`, '\n');
}

/** What a story gives as its `render`, or takes from the story that it extends. */
function findRender(scope: ModuleScope, story: Node, seen: Node[] = []): Node | undefined {
  const call = scope.methodCall(story);
  const given = call?.method === 'bind' ? call.object : (call?.argument ?? story);
  const written = scope.fields(given).get('render');
  const render = scope.resolve(written ?? given);
  if (written || call?.method === 'bind' || isFunction(render)) return render;
  const isExtended = call?.method === 'extend' && !seen.includes(call.object);
  return isExtended ? findRender(scope, call.object, [...seen, call.object]) : undefined;
}

function callsHooks(render: FunctionNode): boolean {
  const called: string[] = [];
  walk(render.body, (node) => {
    if (node.type === 'CallExpression') called.push(toNames(node.callee)?.at(-1) ?? '');
  });
  return called.some((name) => /^use[A-Z]/.test(name) && !STORY_HOOKS.includes(name));
}

/** The text of a string, or of a template with no expressions, which may be tagged `html`. */
function readMarkup(scope: ModuleScope, node: Node | undefined): string | undefined {
  const isTagged = node?.type === 'TaggedTemplateExpression' && toName(node.tag) === 'html';
  const text = scope.evaluate(isTagged ? node.quasi : node);
  return typeof text === 'string' && /^\s*</.test(text) ? dedent(toUnixLines(text)) : undefined;
}

/** What a story renders: the JSX or the markup alone, where its function does nothing else. */
function readSnippet(
  { code, scope }: SourceModule,
  render: FunctionNode,
): Pick<StoryTexts, 'snippet' | 'snippetLanguage'> {
  const [first, second] = render.body?.type === 'BlockStatement' ? render.body.body : [];
  const result =
    (first?.type === 'ReturnStatement' && !second ? first.argument : render.body) ?? undefined;
  if (result?.type.startsWith('JSX')) return { snippet: readCode(code, result) };
  const html = readMarkup(scope, result);
  if (html) return { snippet: html, snippetLanguage: 'html' };
  // A Vue component that has no state.
  const options = scope.fields(result);
  const isPlain = [...options.keys()].every((key) => key === 'components' || key === 'template');
  const template = isPlain && readMarkup(scope, options.get('template'));
  if (template) return { snippet: template, snippetLanguage: 'vue' };
  const text = readCode(code, render);
  // A method has no keyword.
  const isMethod = render.type === 'FunctionExpression' && text.startsWith('(');
  return { snippet: isMethod ? `function ${text}` : text };
}

/** The comments and the source of the stories in a file. */
export async function readStoryTexts(vite: Vite, file: string, text: string): Promise<FileTexts> {
  const module = await readModule(vite, file, text);
  if (module.tags) return module.tags.texts;
  const { code, scope } = module;
  const describe = (node: Node | undefined) => findComment(module, node);
  const meta = findMeta(scope);
  const stories: Record<string, StoryTexts> = {};
  for (const [name, node] of scope.exports) {
    const story = scope.resolve(node);
    if (!story || name === 'default') continue;
    const own = findRender(scope, story);
    const render = own ?? scope.resolve(scope.fields(meta).get('render'));
    const hasState = isFunction(render) && callsHooks(render);
    const { snippet, snippetLanguage } =
      isFunction(render) && (own || hasState || !render.params.length)
        ? readSnippet(module, render)
        : {};
    stories[name] = {
      description: describe(node) ?? describe(story),
      source: readCode(code, story),
      snippet,
      snippetLanguage,
      hasState: hasState || undefined,
    };
  }
  return { description: describe(scope.resolve(meta)) ?? describe(meta), stories };
}
