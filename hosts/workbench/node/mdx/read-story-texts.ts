import type { FileTexts, StoryTexts } from '../../../../addons/docs/page-data.ts';
import { ModuleScope } from '../indexer/module-scope.ts';
import type { Node } from '../indexer/parse-module.ts';

/** The text of the JSDoc comment above a statement. */
function readComment(statement: Node | undefined): string | undefined {
  const comment = statement?.leadingComments?.findLast(
    ({ type, value }: Node) => type.includes('Block') && value.startsWith('*'),
  );
  return comment?.value.replace(/^[ \t]*\* ?/gm, '').trim() || undefined;
}

/** The source of a node, without the indent of the line that it starts on. */
function readCode(code: string, { start, end }: Node): string {
  const indent = /^[ \t]*/.exec(code.slice(code.lastIndexOf('\n', start) + 1, start))?.[0] ?? '';
  return code.slice(start, end).replaceAll('\r\n', '\n').replaceAll(`\n${indent}`, '\n');
}

/** The function that a story renders with, where the file has it. */
function findRender(scope: ModuleScope, story: Node | undefined): Node | undefined {
  const call = scope.methodCall(story);
  const given = call?.method === 'bind' ? call.object : (call?.argument ?? story);
  const render = scope.resolve(scope.fields(given).get('render') ?? given);
  return render?.type.includes('Function') ? render : undefined;
}

/** What a story renders: the JSX alone where its function does nothing else. */
function readSnippet(code: string, render: Node): string {
  const [first, second] = render.body.type === 'BlockStatement' ? render.body.body : [];
  const result = first?.type === 'ReturnStatement' && !second ? first.argument : render.body;
  if (result?.type.startsWith('JSX')) return readCode(code, result);
  const text = readCode(code, render);
  // A method has no keyword.
  return render.type === 'FunctionExpression' && text.startsWith('(') ? `function ${text}` : text;
}

/** The comments and the source of the stories in a file. Vite 5 to 7 have no parser that keeps them. */
export async function readStoryTexts(file: string, code: string): Promise<FileTexts> {
  const { parse } = await import('@babel/parser');
  const { program } = parse(code, {
    sourceType: 'module',
    errorRecovery: true,
    plugins: [
      'estree',
      'typescript',
      'decorators',
      ...(/\.[cm]?ts$/.test(file) ? [] : ['jsx' as const]),
    ],
  });
  const body = program.body as Node[];
  const scope = new ModuleScope({ body, code });
  const findComment = (node: Node | undefined) =>
    node && readComment(body.find(({ start, end }) => start <= node.start && node.end <= end));

  const { default: exported, ...named } = Object.fromEntries(scope.exports);
  const meta =
    exported ??
    [...scope.values.values()].find((each) => scope.methodCall(each)?.method === 'meta');
  const stories: Record<string, StoryTexts> = {};
  for (const [name, node] of Object.entries(named)) {
    const story = scope.resolve(node);
    if (!story) continue;
    const render = findRender(scope, story);
    stories[name] = {
      description: findComment(node) ?? findComment(story),
      source: readCode(code, story),
      snippet: render && readSnippet(code, render),
    };
  }
  return { description: findComment(scope.resolve(meta)) ?? findComment(meta), stories };
}
