import {
  type CodeData,
  getCodeDataFile,
  SNIPPET_RENDERED,
  type Snippet,
  type Token,
} from '../../../../addons/docs/code-panel/protocol.ts';
import { dedent } from '../../../../addons/docs/source/dedent.ts';
import { pickWritten } from '../../../../addons/docs/source/pick-written.ts';
import {
  getTokenClass,
  type SyntaxNode,
  tokenize,
} from '../../../../addons/docs/source/tokenize.ts';
import type { SourceOptions } from '../../../../addons/docs/source/use-source-code.ts';
import type { ChannelLike } from '../../../../channel/types.ts';
import type { FrameworkRuntime } from '../../../../stories/framework-runtime.ts';
import type { WatchedStory } from './watched-story.ts';

/** By the object, which is a new one after each edit of the story's file. */
const writtenCode = new WeakMap<WatchedStory, Promise<CodeData['stories'][string]>>();

function fetchWritten(story: WatchedStory) {
  const { id, componentId } = story.info;
  const loading =
    writtenCode.get(story) ??
    fetch(getCodeDataFile(componentId))
      .then((response) => response.json())
      .then((data: CodeData) => data.stories[id])
      .catch(() => undefined);
  writtenCode.set(story, loading);
  return loading;
}

/** The same code as a docs page shows below the story. */
async function computeSource(
  framework: FrameworkRuntime,
  story: WatchedStory,
  options: SourceOptions,
) {
  const { info, takesArgs, output, context } = story;
  const { code, type = 'auto', transform } = options;
  if (code !== undefined) return { source: dedent(code ?? ''), language: framework.sourceLanguage };
  const written = await fetchWritten(story);
  const isDynamic = type === 'dynamic' || (type === 'auto' && takesArgs && !written?.hasState);
  const rendered = { ...info, args: info.initialArgs, ...context };
  const printed = isDynamic && !!output && (await framework.loadSourcePrinter())(output, rendered);
  const originalSource = info.parameters.docs?.source?.originalSource ?? written?.source ?? '';
  const { text, language } = printed
    ? { text: printed, language: framework.sourceLanguage }
    : pickWritten({ ...written, source: originalSource }, options);
  if (!transform) return { source: text, language };
  const docs = { ...info.parameters.docs, source: { ...options, originalSource } };
  const parameters = { ...info.parameters, docs };
  return { source: (await transform(text, { ...rendered, parameters })) || text, language };
}

/** A piece of text has the colour of the innermost token around it. */
function flatten(node: SyntaxNode, className = ''): Token[] {
  if (node.type === 'element')
    return node.children.flatMap((child) => flatten(child, getTokenClass(node)));
  return node.type === 'text' ? [[node.value, className]] : [];
}

export async function sendSnippet(
  channel: ChannelLike,
  framework: FrameworkRuntime,
  story: WatchedStory,
  isLatest: () => boolean,
): Promise<void> {
  const { id, parameters } = story.info;
  const options: SourceOptions = parameters.docs?.source ?? {};
  const snippet: Snippet = await computeSource(framework, story, options)
    .then(({ source, language = 'tsx' }) => {
      const tokens = tokenize(source, options.language ?? language)?.flatMap((node) =>
        flatten(node),
      );
      return { id, source, tokens: tokens ?? [[source, ''] satisfies Token] };
    })
    .catch((error) => ({ id, source: '', fault: `The source could not be shown. ${error}` }));
  if (isLatest()) channel.emit(SNIPPET_RENDERED, snippet);
}
