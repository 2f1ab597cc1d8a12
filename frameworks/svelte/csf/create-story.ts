import { type Component, untrack } from 'svelte';
import type { StoryContext } from '../../../addons/api/preview/types.ts';
import { readField } from '../../../addons/api/read-field.ts';
import { getChannel } from '../../../addons/api/window-channel.ts';
import { isSame } from '../../../addons/args-table/values/is-same.ts';
import { UPDATE_STORY_ARGS } from '../../../channel/core-events.ts';
import type { Args } from '../../../channel/events.ts';
import type { PlayContext, StoryAnnotations } from '../../../stories/annotations.ts';
import type { ListedStory } from '../../../stories/protocol/svelte-csf.ts';
import { usesMount } from '../../../stories/uses-mount.ts';
import ShowStory from './show-story.svelte';
import { Stage, type TagProps, type Template, type View } from './stage.ts';

/** A story file, as all its stories see it. */
export interface LoadedFile {
  File: Component;
  /** The mount that only collected the stories. */
  collected: Stage;
  /** The mount that shows in each canvas. */
  shown: WeakMap<object, Stage>;
  render?: Template;
  /** Whether args follow the file's state, as they do since Storybook 11. */
  hasLiveArgs: boolean;
}

const listTags = ({ tags }: Stage, chain: string[]) =>
  chain.flatMap((name) => tags.get(name) ?? []);

const joinArgs = (tags: TagProps[]): Args =>
  Object.assign({}, ...tags.map(({ args }) => args).reverse());

/** Makes the function that tells the workbench of args whose state in the file has changed. */
function createArgsSender(collected: Stage, chain: string[]) {
  const sent = joinArgs(listTags(collected, chain));
  return (stage: Stage, storyId: string): void => {
    const changed = Object.entries(joinArgs(listTags(stage, chain))).filter(
      // Each mount makes its own spies, and `play` has been given the first.
      ([name, value]) => !readField(value, '_isMockFunction') && !isSame(value, sent[name]),
    );
    if (!changed.length) return;
    const updatedArgs = Object.fromEntries(changed);
    Object.assign(sent, updatedArgs);
    untrack(() => getChannel().emit(UPDATE_STORY_ARGS, { storyId, updatedArgs }));
  };
}

/** The annotations that a `<Story>` stands for. */
export function createStory(
  { File, collected, shown, render, hasLiveArgs }: LoadedFile,
  { exportName, chain, markup }: ListedStory,
): StoryAnnotations {
  const tag = collected.tags.get(exportName);
  if (!tag)
    throw new Error(
      `previewkit: the story ${exportName} did not render as its file loaded. Move any \`await\` from the file's <script> into the story's template.`,
    );
  const { children, template, asChild, extend, exportName: _, play, ...own } = tag;

  function createView(stage: Stage, asking: string, args: Args, context: StoryContext) {
    const hasContent = (each?: TagProps) => each?.children ?? each?.template;
    const drawer = chain.find((name) => hasContent(stage.tags.get(name))) ?? exportName;
    if (asking !== drawer) return undefined;
    const Component = context.component as View['Component'];
    if (!Component && !render && !hasContent(stage.tags.get(drawer)))
      throw new Error(
        `previewkit: the story "${context.id}" has nothing to draw. Give it children or a template, or give its meta a \`component\`.`,
      );
    const asChild = listTags(stage, chain).find((each) => each.asChild !== undefined)?.asChild;
    return { args, context, Component, render, asChild: !!asChild } satisfies View;
  }

  function enter(stage: Stage, { canvasElement = {} }: { canvasElement?: object }) {
    shown.set(canvasElement, stage);
    return () => shown.get(canvasElement) === stage && shown.delete(canvasElement);
  }

  const sendArgs = hasLiveArgs ? createArgsSender(collected, chain) : () => {};
  const story = { File, Stage, enter, createView, sendArgs };
  // That of the mount which shows, since it may use the state in the file's <script>.
  const playShown = (context: PlayContext) =>
    (shown.get(context.canvasElement)?.tags.get(exportName)?.play ?? play)?.(context);
  return {
    ...own,
    ...(play && { play: Object.assign(playShown, { usesMount: usesMount(play) }) }),
    render: (args, context) => ({ Component: ShowStory, props: { story, args, context }, markup }),
  };
}
