import { runInThisContext } from 'node:vm';
import type { Unsupported } from '../project/unsupported-settings.ts';
import { compileWithEsbuild } from '../source/compile-with-esbuild.ts';
import { UNKNOWN } from '../source/module-scope.ts';
import type { SourceModule } from '../source/source-module.ts';
import { isFunction, type Node } from '../source/syntax.ts';
import { hasRolldown, type Vite } from '../system/load-vite.ts';
import { findUnsupportedParameters } from './find-unsupported-parameters.ts';
import type { StorySort } from './sort-stories.ts';

/** The parts of `.storybook/preview.*` that shape the index. */
export interface PreviewFile {
  tags: string[];
  storySort?: StorySort;
  idleParameters: Unsupported[];
  notices: string[];
}

export const UNREADABLE_SORT =
  '`parameters.options.storySort` is ignored: it must be plain data, or a function in plain JavaScript that uses only its arguments.';

async function readStorySort(vite: Vite, module: SourceModule, options: Node | undefined) {
  const { scope, code, path } = module;
  const node = scope.resolve(scope.fields(options).get('storySort'));
  if (!isFunction(node)) return scope.evaluate(node);
  const source = code.slice(node.start, node.end);
  // The rest of the file needs a browser, so the function runs alone. A method has no keyword.
  const isMethod = node.type === 'FunctionExpression' && /^[(<]/.test(source);
  const written = `[${isMethod ? 'function' : ''}${source}][0]`;
  try {
    // Before Vite 8, it may have types as well.
    const plain = hasRolldown(vite) ? written : await compileWithEsbuild(vite, path, written);
    return runInThisContext(plain);
  } catch {
    return UNKNOWN;
  }
}

export async function readPreviewFile(vite: Vite, module: SourceModule): Promise<PreviewFile> {
  const { scope } = module;
  const main = scope.exports.get('default');
  const call = scope.methodCall(main);
  const config = scope.resolve(call?.method === 'type' ? call.object : main);
  const fields = scope.fields(config?.type === 'CallExpression' ? config.arguments[0] : config);
  const get = (key: string) => fields.get(key) ?? scope.exports.get(key);

  const tags = scope.evaluate(get('tags'));
  const storySort = await readStorySort(
    vite,
    module,
    scope.fields(get('parameters')).get('options'),
  );
  const isReadable = storySort !== UNKNOWN && !Object.values(storySort ?? {}).includes(UNKNOWN);
  return {
    tags: Array.isArray(tags) ? tags.map(String) : [],
    storySort: isReadable ? storySort : undefined,
    idleParameters: findUnsupportedParameters(scope, [get('parameters')]),
    notices: isReadable ? [] : [UNREADABLE_SORT],
  };
}
