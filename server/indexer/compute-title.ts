import { posix } from 'node:path';
import type { StorySource } from '../project/story-sources.ts';

const split = (...paths: string[]) => paths.join('/').split('/').filter(Boolean);

/** A story file's title: its own, or else its path below the folder that was searched. */
export function computeTitle(
  file: string,
  { directory, titlePrefix }: Pick<StorySource, 'directory' | 'titlePrefix'>,
  ownTitle?: string,
): string {
  if (ownTitle) return titlePrefix ? split(titlePrefix, ownTitle).join('/') : ownTitle;
  const folders = split(titlePrefix, posix.relative(directory, file));
  const name = (folders.pop() as string).replace(/(\.stor(y|ies))?\.[^.]+$/i, '');
  if (folders.length && /^(index|story|stories)$/i.test(name)) return folders.join('/');
  // `Button/Button.stories.tsx` is `Button`.
  if (folders.at(-1)?.toLowerCase() === name.toLowerCase()) folders.pop();
  return [...folders, name].join('/');
}
