import { runInThisContext } from 'node:vm';
import { ModuleScope, UNKNOWN } from '../source/module-scope.ts';
import type { Node, ParsedModule } from '../source/parse-module.ts';
import type { StorySort } from './sort-stories.ts';

/** The parts of `.storybook/preview.*` that shape the index. */
export interface PreviewFile {
  tags: string[];
  storySort?: StorySort;
  notices: string[];
}

export const UNREADABLE_SORT =
  '`parameters.options.storySort` is ignored: it must be plain data, or a function in plain JavaScript that uses only its arguments.';

function readStorySort(scope: ModuleScope, module: ParsedModule, options: Node | undefined) {
  const node = scope.resolve(scope.fields(options).get('storySort'));
  if (!node || !/Function/.test(node.type)) return scope.evaluate(node);
  const source = module.code.slice(node.start, node.end);
  // The rest of the file needs a browser, so the function runs alone. A method has no keyword.
  const isMethod = node.type === 'FunctionExpression' && source.startsWith('(');
  try {
    return runInThisContext(`(${isMethod ? 'function' : ''}${source})`);
  } catch {
    return UNKNOWN;
  }
}

export function readPreviewFile(module: ParsedModule): PreviewFile {
  const scope = new ModuleScope(module);
  let config = scope.resolve(scope.exports.get('default'));
  if (scope.methodCall(config)?.method === 'type') config = scope.resolve(config?.callee.object);
  const fields = scope.fields(config?.type === 'CallExpression' ? config.arguments[0] : config);
  const get = (key: string) => fields.get(key) ?? scope.exports.get(key);

  const tags = scope.evaluate(get('tags'));
  const storySort = readStorySort(scope, module, scope.fields(get('parameters')).get('options'));
  const isReadable = storySort !== UNKNOWN && !Object.values(storySort ?? {}).includes(UNKNOWN);
  return {
    tags: Array.isArray(tags) ? tags.map(String) : [],
    storySort: isReadable ? storySort : undefined,
    notices: isReadable ? [] : [UNREADABLE_SORT],
  };
}
