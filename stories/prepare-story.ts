import { getAddedDecorators } from '../addons/api/preview/added-decorators.ts';
import { applyHooks } from '../addons/api/preview/apply-hooks.ts';
import { decorateStory } from '../addons/api/preview/decorate-story.ts';
import type { BeforeEach, ContextStoryFn, Loader, StoryInfo } from '../addons/api/preview/types.ts';
import { toArray } from '../addons/api/to-array.ts';
import type { ArgTypes, Globals } from '../channel/events.ts';
import type {
  ComponentAnnotations,
  ExtendContext,
  PlayFunction,
  Project,
  RenderToCanvas,
  StepRunner,
  StoryAnnotations,
} from './annotations.ts';
import { combineAnnotations } from './combine-annotations.ts';
import { composeStepRunners, listAfterEach } from './compose-configs.ts';
import { combineTags } from './csf/combine-tags.ts';

export interface StorySource extends Pick<StoryInfo, 'id' | 'name' | 'title'> {
  story: StoryAnnotations;
  meta?: ComponentAnnotations;
}

/** A story with its component's and its project's annotations applied. */
export interface PreparedStory {
  info: StoryInfo & Pick<ComponentAnnotations, 'subcomponents'> & { componentId: string };
  initialGlobals: Globals;
  storyGlobals: Globals;
  globalTypes: ArgTypes;
  /** The project's, the component's and the story's. Each group sees what the earlier ones loaded. */
  loaders: Loader[][];
  beforeEach: BeforeEach[];
  play: PlayFunction | undefined;
  afterEach: PlayFunction[];
  runStep: StepRunner;
  mount: ComponentAnnotations['mount'];
  renderToCanvas: RenderToCanvas | undefined;
  extendContext: ExtendContext | undefined;
  /** The story's own `render`, without decorators. */
  render: StoryAnnotations['render'];
  /** The context's `originalStoryFn` inside the decorators. Each mount needs one of its own. */
  decorate(): ContextStoryFn;
}

export function computeInitialGlobals({ globalTypes = {}, initialGlobals }: Project): Globals {
  const defaults = Object.entries(globalTypes)
    .map(([name, type]) => [name, type?.defaultValue])
    .filter(([, value]) => value !== undefined);
  return { ...Object.fromEntries(defaults), ...initialGlobals };
}

export function prepareStory(
  { story, meta = {}, ...names }: StorySource,
  project: Project,
): PreparedStory {
  const levels = [project, meta, story];
  const { args, argTypes, parameters, tags, argsEnhancers, beforeEach, render } =
    combineAnnotations(levels);
  const info: PreparedStory['info'] = {
    ...names,
    componentId: names.id.split('--')[0] as string,
    component: meta.component,
    subcomponents: meta.subcomponents,
    tags: combineTags(['dev', 'test'], tags),
    parameters,
    argTypes: Object.fromEntries(
      Object.entries(argTypes).map(([name, type]) => [name, { name, ...type }]),
    ),
    initialArgs: args,
  };
  for (const enhance of project.argTypesEnhancers ?? []) info.argTypes = enhance(info);
  for (const enhance of argsEnhancers) info.initialArgs = { ...info.initialArgs, ...enhance(info) };

  const decorators = levels.toReversed().flatMap((each) => toArray(each.decorators));
  return {
    info,
    initialGlobals: computeInitialGlobals(project),
    storyGlobals: { ...meta.globals, ...story.globals },
    globalTypes: project.globalTypes ?? {},
    loaders: levels.map((each) => toArray(each.loaders)).filter((group) => group.length),
    beforeEach,
    play: story.play ?? meta.play,
    afterEach: levels.flatMap(listAfterEach).reverse(),
    runStep: project.runStep ?? composeStepRunners([]),
    mount: meta.mount ?? project.mount,
    renderToCanvas: project.renderToCanvas,
    extendContext: project.extendContext,
    render,
    decorate() {
      const storyFn: ContextStoryFn = (context) => context.originalStoryFn?.(context.args, context);
      Object.defineProperty(storyFn, 'name', { value: `the story "${names.name}"` });
      const applyDecorators = applyHooks(project.applyDecorators ?? decorateStory);
      return applyDecorators(storyFn, [...decorators, ...getAddedDecorators()]);
    },
  };
}
