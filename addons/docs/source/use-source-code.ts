import { useEffect, useMemo, useState } from 'react';
import type { UserValue } from '../../../channel/events.ts';
import { useDocs } from '../docs-context.ts';
import type { PageStory } from '../types.ts';
import { useStoryState } from '../use-story-state.ts';
import { dedent } from './dedent.ts';
import { pickWritten } from './pick-written.ts';
import { useRendered } from './rendered.ts';

export interface SourceOptions {
  /** The code to show in place of the story's own. @default none */
  code?: string | null;
  /** The language to highlight it as. @default that of the story's framework */
  language?: string;
  /**
   * `dynamic` prints what the story renders, and `code` shows it as it is written. `auto` prints a
   * story that takes args. @default 'auto'
   */
  type?: 'auto' | 'code' | 'dynamic';
  /** Changes the code before it is shown. @default none */
  transform?(code: string, storyContext: UserValue): string | Promise<string>;
  /** Gives the code a dark ground on a light page too. @default false */
  dark?: boolean;
  /** Prints the story with its initial args, whatever the controls say. @default false */
  __forceInitialArgs?: boolean;
}

/** The result of a transform. While an async one runs, that of the last. */
function useSettled(result: string | Promise<string>, first: string): string {
  const [settled, setSettled] = useState<{ code: string } | { error: unknown }>({ code: first });
  useEffect(() => {
    if (typeof result === 'string') return;
    let isLatest = true;
    Promise.resolve(result).then(
      (code) => isLatest && setSettled({ code: code || first }),
      (error) => isLatest && setSettled({ error }),
    );
    return () => {
      isLatest = false;
    };
  }, [result, first]);
  if (typeof result === 'string') return result;
  if ('error' in settled) throw settled.error;
  return settled.code;
}

/** The source of a story, and its language. It follows the controls. */
export function useSourceCode(story: PageStory, options: SourceOptions) {
  const { host, getStoryContext } = useDocs();
  const { code, type = 'auto', transform, __forceInitialArgs = false } = options;
  const state = useStoryState(story);
  const args = __forceInitialArgs ? story.initialArgs : state.args;
  const rendered = useRendered(story, __forceInitialArgs);
  const { text, result, language } = useMemo(() => {
    if (code !== undefined) {
      const text = dedent(code ?? '');
      return { text, result: text, language: host.sourceLanguage };
    }
    const { originalSource = '' } = story.parameters.docs?.source ?? {};
    const isDynamic = type === 'dynamic' || (type === 'auto' && story.takesArgs);
    const output = isDynamic && (rendered?.output ?? host.renderPlainStory(story, args));
    const printed = output ? host.printSource?.(output, story, rendered?.args) : undefined;
    const { text, language } = printed
      ? { text: printed, language: host.sourceLanguage }
      : pickWritten({ ...story, source: originalSource }, { type, transform });
    const result = transform?.(text, { ...getStoryContext(story), args }) || text;
    return { text, result, language };
  }, [host, getStoryContext, story, code, type, transform, args, rendered]);
  return { code: useSettled(result, text), language: options.language ?? language ?? 'tsx' };
}
