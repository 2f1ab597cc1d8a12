import type { UserValue } from '../../channel/events.ts';
import type { ComponentAnnotations, StoryAnnotations } from '../annotations.ts';

/** The `_tag`s are Storybook's, so that a story made by its factories is read too. */
export const isFactory = (value: UserValue, tag: 'Preview' | 'Meta' | 'Story'): boolean =>
  value?._tag === tag;

export interface StoryExport {
  story: StoryAnnotations;
  meta: ComponentAnnotations;
  /** The name that the story gives itself. */
  ownName?: string;
  /** For a story from a factory, the result of its `definePreview`. */
  preview?: object;
}

/** Reads a story of CSF 2 (a function), CSF 3 (an object) or a factory, with its file's default export. */
export function readStoryExport(value: UserValue, defaultExport: UserValue): StoryExport {
  if (isFactory(value, 'Story')) {
    const { input, meta } = value;
    return { story: input, meta: meta.input, ownName: input.name, preview: meta.preview };
  }
  const meta = (isFactory(defaultExport, 'Meta') ? defaultExport.input : defaultExport) ?? {};
  if (typeof value === 'function') {
    return { story: { ...value, render: value }, meta, ownName: value.storyName };
  }
  if (typeof value === 'object' && value) {
    return { story: value, meta, ownName: value.name ?? value.storyName };
  }
  throw new TypeError(
    `previewkit: a story must be an object or a function, but this export is ${value == null ? value : `a ${typeof value}`}. If it is no story, list it in \`excludeStories\`.`,
  );
}
