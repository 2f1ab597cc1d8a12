import type { Args, Globals } from '../channel/events.ts';
import type { PlayContext } from './annotations.ts';
import { applyArgTypes } from './apply-arg-types.ts';
import type { PreparedStory } from './prepare-story.ts';

/** The parts of the context that change while the story is shown. */
export interface StoryState {
  args: Args;
  globals: Globals;
  viewMode: PlayContext['viewMode'];
  /** The globals without those that the story fixes. @default `globals` */
  userGlobals?: Globals;
}

/** Storybook's own addons always declare these two, so stories read `.value` without a check. */
const withCoreGlobals = (globals: Globals): Globals => ({
  ...globals,
  backgrounds: globals.backgrounds ?? NO_BACKGROUND,
  viewport: globals.viewport ?? NO_VIEWPORT,
});
const NO_BACKGROUND = { value: undefined, grid: false };
const NO_VIEWPORT = { value: undefined, isRotated: false };

/** The fields that follow from the state. A step may write to `args` and `globals`: they are copies. */
export const computeStateFields = (story: PreparedStory, state: StoryState) => ({
  args: applyArgTypes(state.args, story.info.argTypes, state.globals),
  unmappedArgs: state.args,
  argTypes: story.info.argTypes,
  globals: withCoreGlobals(state.globals),
  userGlobals: state.userGlobals ?? state.globals,
  viewMode: state.viewMode,
});

/** The fields that follow from the story alone. */
export function createStoryFields(story: PreparedStory) {
  const reports: unknown[] = [];
  return {
    ...story.info,
    loaded: {},
    // The names that decorators and addons written for Storybook read.
    globalTypes: story.globalTypes,
    initialGlobals: story.initialGlobals,
    storyGlobals: story.storyGlobals,
    kind: story.info.title,
    story: story.info.name,
    originalStoryFn: story.render,
    playFunction: story.play,
    reporting: { reports, addReport: (report: unknown) => void reports.push(report) },
  };
}

/** Makes a context of its fields, by adding the two that refer to the context itself. */
export function createContext(story: PreparedStory, fields: object): PlayContext {
  const context = { ...fields } as PlayContext;
  context.context = context;
  context.step = async (label, play) => void (await story.runStep(label, play, context));
  return context;
}
