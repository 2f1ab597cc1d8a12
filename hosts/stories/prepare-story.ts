import { getAddedDecorators } from '../../addons/api/preview/added-decorators.ts';
import { applyHooks } from '../../addons/api/preview/apply-hooks.ts';
import { decorateStory } from '../../addons/api/preview/decorate-story.ts';
import type {
  BeforeEach,
  ContextStoryFn,
  Loader,
  StoryInfo,
} from '../../addons/api/preview/types.ts';
import type { ArgTypes, Globals } from '../../channel/events.ts';
import type {
  ComponentAnnotations,
  ExtendContext,
  PlayFunction,
  Project,
  StoryAnnotations,
} from './annotations.ts';
import { combineAnnotations, toArray } from './combine-annotations.ts';
import { combineTags } from './csf/combine-tags.ts';

export interface StorySource extends Pick<StoryInfo, 'id' | 'name' | 'title'> {
  story: StoryAnnotations;
  meta?: ComponentAnnotations;
}

/** A story with its component's and its project's annotations applied. */
export interface PreparedStory {
  info: StoryInfo;
  storyGlobals: Globals;
  globalTypes: ArgTypes;
  /** The project's, the component's and the story's. Each group sees what the earlier ones loaded. */
  loaders: Loader[][];
  beforeEach: BeforeEach[];
  play: PlayFunction | undefined;
  afterEach: PlayFunction[];
  extendContext: ExtendContext | undefined;
  /** The story's own `render`, without decorators. */
  render: StoryAnnotations['render'];
  /** The story, or `render` in its place, inside its decorators. Each mount needs one of its own. */
  decorate(render?: StoryAnnotations['render']): ContextStoryFn;
}

export function prepareStory(
  { story, meta = {}, ...names }: StorySource,
  project: Project,
): PreparedStory {
  const levels = [project, meta, story];
  const { args, argTypes, parameters, tags, argsEnhancers, beforeEach, render } =
    combineAnnotations(levels);
  const info: StoryInfo = {
    ...names,
    component: meta.component,
    tags: combineTags(['dev', 'test'], tags),
    parameters,
    argTypes: Object.fromEntries(
      Object.entries(argTypes).map(([name, type]) => [name, { name, ...type }]),
    ),
    initialArgs: args,
  };
  for (const enhance of argsEnhancers) info.initialArgs = { ...info.initialArgs, ...enhance(info) };

  const decorators = levels.toReversed().flatMap((each) => toArray(each.decorators));
  return {
    info,
    storyGlobals: { ...meta.globals, ...story.globals },
    globalTypes: project.globalTypes ?? {},
    loaders: levels.map((each) => toArray(each.loaders)).filter((group) => group.length),
    beforeEach,
    play: story.play ?? meta.play,
    afterEach: levels.flatMap((each) => toArray(each.afterEach)).reverse(),
    extendContext: project.extendContext,
    render,
    decorate(shown = render) {
      const storyFn: ContextStoryFn = (context) => shown?.(context.args, context);
      Object.defineProperty(storyFn, 'name', { value: `the story "${names.name}"` });
      return applyHooks(decorateStory)(storyFn, [...decorators, ...getAddedDecorators()]);
    },
  };
}
