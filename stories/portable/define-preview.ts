import { toArray } from '../../addons/api/to-array.ts';
import type { Args } from '../../channel/events.ts';
import type { ComponentAnnotations, PlayContext, PlayFunction } from '../annotations.ts';
import { combineParameters } from '../combine-annotations.ts';
import { usesMount } from '../uses-mount.ts';
import { composeProject } from './compose-project.ts';
import { type ComposedStory, composeStory, type RunOptions } from './compose-story.ts';
import type { FrameworkParts } from './framework-parts.ts';
import type { Preview, StoryInput } from './types.ts';

type Story = StoryInput<Args>;

const LISTS = ['decorators', 'loaders', 'beforeEach', 'afterEach', 'tags'] as const;

function extendInput({ name: _name, ...base }: Story, more: Story): Story {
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

/** The annotations that a test adds to its story: it plays after the story has. */
function createTestInput(
  name: string,
  input: Story,
  storyPlay: PlayFunction,
  test: PlayFunction,
): Story {
  const play = async (context: PlayContext) => {
    await storyPlay(context);
    await test(context);
  };
  return {
    ...input,
    name,
    tags: ['test-fn', '!autodocs', ...toArray(input.tags)],
    play: Object.assign(play, { usesMount: usesMount(storyPlay) || usesMount(test) }),
  };
}

function defineStory(
  framework: FrameworkParts,
  input: Story,
  meta: { input: ComponentAnnotations },
): object {
  // Composed on first use, so that a file of many stories costs little to import.
  let composed: ComposedStory | undefined;
  const compose = (): ComposedStory => {
    composed ??= composeStory(framework, story);
    return composed;
  };
  // The function itself, because a `play` that destructures `mount` is known by its source.
  const play = input.play ?? meta.input.play ?? (async (_context: PlayContext) => {});
  const extend = (more: Story = {}) => defineStory(framework, extendInput(input, more), meta);
  const tests: object[] = [];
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
    play,
    run: (options?: RunOptions) => compose().run(options),
    extend,
    // Storybook's name for a story's tests.
    __children: tests,
    test(name: string, given: Story | PlayFunction, last?: PlayFunction) {
      const [overrides, body] = typeof given === 'function' ? [{}, given] : [given, last];
      if (typeof body !== 'function')
        throw new TypeError(`previewkit: the test "${name}" has no function to run.`);
      const test = extend(createTestInput(name, overrides, play, body));
      tests.push(test);
      return test;
    },
  };
  return story;
}

function defineMeta(
  framework: FrameworkParts,
  input: ComponentAnnotations,
  preview: object,
): object {
  const meta = {
    _tag: 'Meta',
    input,
    preview,
    type: () => meta,
    story: (story: Story | NonNullable<Story['render']> = {}) =>
      defineStory(framework, typeof story === 'function' ? { render: story } : story, meta),
  };
  return meta;
}

/** Returns the factory that story files import. Each framework gives it its own type. */
export function definePreview(framework: FrameworkParts, input: Preview): object {
  let composed: object | undefined;
  const preview = {
    _tag: 'Preview',
    input,
    get composed() {
      composed ??= composeProject(framework, [input]).project;
      return composed;
    },
    type: () => preview,
    meta: (meta: ComponentAnnotations = {}) => defineMeta(framework, meta, preview),
  };
  return preview;
}
