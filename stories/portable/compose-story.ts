import type { Args, ArgTypes, Globals, Parameters } from '../../channel/events.ts';
import type { PlayContext } from '../annotations.ts';
import { createContext } from '../create-context.ts';
import { computeStoryId, computeStoryName } from '../csf/ids.ts';
import { readStoryExport } from '../csf/read-story-export.ts';
import { prepareStory } from '../prepare-story.ts';
import { runPlay } from '../run-play.ts';
import { StoryRun } from '../story-run.ts';
import { composeProject } from './compose-project.ts';
import type { FrameworkParts } from './framework-parts.ts';
import { getProjectAnnotations } from './project-annotations.ts';
import { replaceRun, runStory } from './run-story.ts';
import type { Preview } from './types.ts';

export interface RunOptions<TArgs = Args> {
  /** Args that override the story's. @default none */
  args?: Partial<TArgs>;
  /** Globals that override the story's. @default none */
  globals?: Globals;
  /** Where it renders. @default a new element at the end of the body */
  canvasElement?: HTMLElement;
}

/** A story as a component, whose props override its args. */
export interface ComposedStory<TArgs = Args, Output = unknown> {
  (props?: Partial<TArgs>): Output;
  id: string;
  /** The export's name where that is known, as in Storybook. Else the story's own. */
  storyName: string;
  args: TArgs;
  argTypes: ArgTypes;
  parameters: Parameters;
  globals: Globals;
  tags: string[];
  /** Runs the loaders and `beforeEach`, renders the story, and plays it. It ends the run before. */
  run(options?: RunOptions<TArgs>): Promise<void>;
  /** Runs the loaders and `beforeEach`, for a story that you then render yourself. */
  load(): Promise<void>;
  /** Plays a story that you have rendered yourself. Undefined where it has no `play`. */
  play?(context?: Partial<PlayContext<TArgs>>): Promise<void>;
}

export type StoryArgs<Story> = Story extends { input: unknown; composed: { args: infer TArgs } }
  ? TArgs
  : Story extends { render?(args: infer TArgs, context: never): unknown }
    ? unknown extends TArgs
      ? Args
      : TArgs
    : Args;

/** Makes a component of one story. Each framework's `composeStory` describes the arguments. */
export function composeStory<Story extends object, Output>(
  framework: FrameworkParts,
  storyExport: Story,
  meta?: object,
  projectAnnotations?: Preview | object,
  exportName?: string,
): ComposedStory<StoryArgs<Story>, Output> {
  const { ownName, preview, ...annotations } = readStoryExport(storyExport, meta);
  const { project } = composeProject(framework, [
    ...(preview ? [preview] : getProjectAnnotations()),
    projectAnnotations,
  ]);
  const functionName =
    typeof storyExport === 'function' ? (storyExport as { name: string }).name : undefined;
  const storyName = exportName || ownName || functionName || 'Unnamed Story';
  const name = ownName ?? computeStoryName(storyName);
  const title = annotations.meta.title ?? 'ComposedStory';
  const id: string =
    annotations.story.parameters?.__id ?? computeStoryId(annotations.meta.id || title, storyName);
  const story = prepareStory({ id, name, title, ...annotations }, project);
  const { initialArgs: args, argTypes, parameters, tags } = story.info;
  const globals = { ...story.initialGlobals, ...story.storyGlobals };

  const createRun = (canvasElement = globalThis.document?.body) =>
    new StoryRun({ story, canvasElement, getState: () => ({ args, globals, viewMode: 'story' }) });
  let loadedRun: StoryRun | undefined;
  const getContext = () => (loadedRun ?? createRun()).getContext();

  const play = async (overrides: Partial<PlayContext> = {}) => {
    const context = { ...getContext(), ...overrides };
    // The story is on the page already, so the calls that its spies have seen must stay.
    const keepSpies = { ...parameters, test: { restoreMocks: false } };
    const tools = await story.extendContext?.({ ...context, parameters: keepSpies }, true);
    const playContext = createContext(story, { ...context, ...tools, ...overrides });
    if (story.play) await runPlay(story.play, playContext);
  };
  const composed: ComposedStory = Object.assign(framework.toComponent({ story, getContext }), {
    displayName: name,
    id,
    storyName,
    args,
    argTypes,
    parameters,
    globals,
    tags,
    play: story.play && play,
    async load() {
      const run = createRun();
      await replaceRun(framework, () => {
        if (loadedRun === run) loadedRun = undefined;
        return run.close();
      });
      await run.setUp();
      loadedRun = run;
    },
    run(options: RunOptions = {}) {
      // Without overrides the args stay one object, so a spy put around an action shows in `.args`.
      const initialArgs = options.args ? { ...args, ...options.args } : args;
      const storyGlobals = { ...story.storyGlobals, ...options.globals };
      const shown = { ...story, storyGlobals, info: { ...story.info, initialArgs } };
      return runStory(framework, shown, project, options.canvasElement);
    },
  });
  return composed as ComposedStory<StoryArgs<Story>, Output>;
}
