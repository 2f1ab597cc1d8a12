import { readField } from '../../addons/api/read-field.ts';
import type { ComponentAnnotations, StoryAnnotations } from '../annotations.ts';

/** What `definePreview`, `preview.meta` and `meta.story` return, by their `_tag`. */
interface Factories {
  Preview: { input: object };
  Meta: { input: ComponentAnnotations; preview: object };
  Story: {
    input: NamedStory;
    meta: Factories['Meta'];
    /** Storybook's name for a story's tests. */
    __children?: Factories['Story'][];
  };
}

type NamedStory = StoryAnnotations & { name?: string; storyName?: string };

/** The `_tag`s are Storybook's, so that a story made by its factories is read too. */
export const isFactory = <Tag extends keyof Factories>(
  value: unknown,
  tag: Tag,
): value is Factories[Tag] => readField(value, '_tag') === tag;

export interface StoryExport {
  story: StoryAnnotations;
  meta: ComponentAnnotations;
  /** The name that the story gives itself. */
  ownName?: string;
  /** For a story from a factory, the result of its `definePreview`. */
  preview?: object;
}

/** Reads a story of CSF 2 (a function), CSF 3 (an object) or a factory, with its file's default export. */
export function readStoryExport(value: unknown, defaultExport: unknown): StoryExport {
  if (isFactory(value, 'Story')) {
    const { input, meta } = value;
    return { story: input, meta: meta.input, ownName: input.name, preview: meta.preview };
  }
  const meta = (isFactory(defaultExport, 'Meta') ? defaultExport.input : defaultExport) ?? {};
  if (typeof value === 'function') {
    const render = value as NamedStory & StoryAnnotations['render'];
    return { story: { ...render, render }, meta, ownName: render.storyName };
  }
  if (typeof value === 'object' && value) {
    const story: NamedStory = value;
    return { story, meta, ownName: story.name ?? story.storyName };
  }
  throw new TypeError(
    `previewkit: a story must be an object or a function, but this export is ${value == null ? value : `a ${typeof value}`}. If it is no story, list it in \`excludeStories\`.`,
  );
}
