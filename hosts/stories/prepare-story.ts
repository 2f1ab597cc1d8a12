import { getAddedDecorators } from '../../addons/api/preview/added-decorators.ts';
import { applyHooks } from '../../addons/api/preview/apply-hooks.ts';
import { decorateStory } from '../../addons/api/preview/decorate-story.ts';
import type {
  Annotations,
  BeforeEach,
  ContextStoryFn,
  Loader,
  ProjectAnnotations,
  StoryContext,
  StoryInfo,
} from '../../addons/api/preview/types.ts';
import type { Args, Globals, UserValue } from '../../channel/events.ts';
import { combineAnnotations, toArray } from './combine-annotations.ts';

export interface StoryAnnotations<TArgs = Args> extends Annotations<TArgs> {
  /** Globals that this story fixes, whatever the user chooses. */
  globals?: Globals;
  /** Runs after the story has rendered. */
  play?(context: StoryContext<TArgs>): unknown;
}

export interface ComponentAnnotations<TArgs = Args> extends StoryAnnotations<TArgs> {
  component?: UserValue;
}

export interface StorySource extends Pick<StoryInfo, 'id' | 'name' | 'title'> {
  story: StoryAnnotations;
  meta?: ComponentAnnotations;
}

/** A story with its component's and its project's annotations applied. */
export interface PreparedStory {
  info: StoryInfo;
  storyGlobals: Globals;
  /** The project's, the component's and the story's. Each group sees what the earlier ones loaded. */
  loaders: Loader[][];
  beforeEach: BeforeEach[];
  play: StoryAnnotations['play'];
  /** The story inside its decorators. Each mount needs one of its own. */
  decorate(): ContextStoryFn;
}

/** `!name` takes back a tag from a more general level. */
function computeTags(tags: string[]): string[] {
  const kept = new Set<string>();
  for (const tag of tags) {
    if (tag.startsWith('!')) kept.delete(tag.slice(1));
    else kept.add(tag);
  }
  return [...kept];
}

export function prepareStory(
  { story, meta = {}, ...names }: StorySource,
  project: ProjectAnnotations,
): PreparedStory {
  const { args, argTypes, parameters, tags, argsEnhancers, beforeEach, render } =
    combineAnnotations([project, meta, story]);
  const info: StoryInfo = {
    ...names,
    component: meta.component,
    tags: computeTags(tags),
    parameters,
    argTypes,
    initialArgs: args,
  };
  for (const enhance of argsEnhancers) info.initialArgs = { ...info.initialArgs, ...enhance(info) };

  const storyFn: ContextStoryFn = (context) => render?.(context.args, context);
  Object.defineProperty(storyFn, 'name', { value: `the story "${names.name}"` });
  const decorators = [story, meta, project].flatMap((each) => toArray(each.decorators));
  return {
    info,
    storyGlobals: { ...meta.globals, ...story.globals },
    loaders: [project, meta, story]
      .map((each) => toArray(each.loaders))
      .filter((group) => group.length),
    beforeEach,
    play: story.play ?? meta.play,
    decorate: () => applyHooks(decorateStory)(storyFn, [...decorators, ...getAddedDecorators()]),
  };
}
