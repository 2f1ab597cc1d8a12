import type { UserValue } from '../../../channel/events.ts';
import type { ComponentAnnotations, PlayContext } from '../annotations.ts';
import { combineParameters, toArray } from '../combine-annotations.ts';
import { type ComposedStory, composeStory, type RunOptions } from './compose-story.tsx';
import { createProject } from './create-project.ts';
import type { PreviewFactory } from './factory-types.ts';
import type { Preview, StoryObj } from './types.ts';

const LISTS = ['decorators', 'loaders', 'beforeEach', 'afterEach', 'tags'] as const;

function extendInput({ name: _name, ...base }: StoryObj, more: StoryObj): StoryObj {
  const lists = LISTS.map((key) => [
    key,
    [base, more].flatMap((each) => toArray<unknown>(each[key])),
  ]);
  return {
    ...base,
    ...more,
    ...Object.fromEntries(lists),
    args: { ...base.args, ...more.args },
    globals: { ...base.globals, ...more.globals },
    argTypes: combineParameters(base.argTypes, more.argTypes),
    parameters: combineParameters(base.parameters, more.parameters),
  };
}

function defineStory(input: StoryObj, meta: { input: ComponentAnnotations }): object {
  // Composed on first use, so that a file of many stories costs little to import.
  let composed: ComposedStory | undefined;
  const compose = (): ComposedStory => {
    composed ??= composeStory(story);
    return composed;
  };
  const story: object = {
    _tag: 'Story',
    input,
    meta,
    get Component() {
      return compose();
    },
    get composed() {
      const { id, storyName: name, args, argTypes, parameters, globals, tags } = compose();
      return { id, name, args, argTypes, parameters, globals, tags };
    },
    // The function itself, because a `play` that destructures `mount` is known by its source.
    play: input.play ?? meta.input.play ?? (async (_context: PlayContext) => {}),
    run: (options?: RunOptions) => compose().run(options),
    extend: (more: StoryObj = {}) => defineStory(extendInput(input, more), meta),
    test() {},
  };
  return story;
}

function defineMeta(input: ComponentAnnotations, preview: object): object {
  const meta = {
    _tag: 'Meta',
    input,
    preview,
    type: () => meta,
    story: (story: UserValue = {}) =>
      defineStory(typeof story === 'function' ? { render: story } : story, meta),
  };
  return meta;
}

/** Declares the project's annotations, and returns the factory that story files import. */
export function definePreview(input: Preview = {}): PreviewFactory {
  let composed: object | undefined;
  const preview = {
    _tag: 'Preview',
    input,
    get composed() {
      composed ??= createProject([input]).project;
      return composed;
    },
    type: () => preview,
    meta: (meta: ComponentAnnotations = {}) => defineMeta(meta, preview),
  };
  return preview as UserValue;
}
