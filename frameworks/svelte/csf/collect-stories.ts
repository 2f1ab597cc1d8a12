import { type Component, mount, unmount } from 'svelte';
import { readField } from '../../../addons/api/read-field.ts';
import type { StoryAnnotations } from '../../../stories/annotations.ts';
import { isFactory } from '../../../stories/csf/read-story-export.ts';
import type { ListedStory } from '../../../stories/protocol/svelte-csf.ts';
import { createStory, type LoadedFile } from './create-story.ts';
import { STAGE, Stage, type Template } from './stage.ts';

/** What the compiled file passes on. */
export interface WrittenFile {
  /** There is none where a `<Meta>` tag has it. */
  meta?: object;
  /** Each comes after the one that it extends. */
  stories: ListedStory[];
  /** The tag that Storybook gives each story of this syntax. */
  tag: string;
  hasLiveArgs: boolean;
}

interface Maker {
  story(input: object): Maker;
  extend(input: object): Maker;
}

/** Mounts a file off the page for a moment, to learn its tags' props. No effect of it runs. */
function collect(File: Component): Stage {
  const stage = new Stage();
  const target = document.createElement('div');
  void unmount(mount(File, { target, context: new Map([[STAGE, stage]]), intro: false }));
  return stage;
}

/** The meta and the stories of a `.stories.svelte` file, which its compiled module then exports. */
export function collectStories(File: Component, written: WrittenFile) {
  const collected = collect(File);
  const meta = written.meta ?? collected.meta;
  const factory = isFactory(meta, 'Meta') ? (meta as typeof meta & Maker) : undefined;
  const file: LoadedFile = {
    File,
    collected,
    shown: new WeakMap(),
    render: readField(factory?.input ?? meta, 'render') as Template | undefined,
    hasLiveArgs: written.hasLiveArgs,
  };
  const made = new Map<string | undefined, Maker>();
  const stories: Record<string, StoryAnnotations | Maker> = {};
  for (const listed of written.stories) {
    const own = createStory(file, listed);
    const input = { ...own, tags: [...(own.tags ?? []), written.tag] };
    const story = made.get(listed.chain[1])?.extend(input) ?? factory?.story(input);
    if (story) made.set(listed.exportName, story);
    stories[listed.exportName] = story ?? input;
  }
  return { meta, stories };
}
