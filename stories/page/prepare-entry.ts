import type { ComponentAnnotations, Project } from '../annotations.ts';
import { isFactory, readStoryExport } from '../csf/read-story-export.ts';
import { type PreparedStory, prepareStory, type StorySource } from '../prepare-story.ts';
import { normaliseArgTypes } from '../prop-types/normalise-arg-types.ts';
import { withInferredArgTypes } from '../prop-types/with-inferred-arg-types.ts';
import type { StoryEntry } from '../protocol/catalog.ts';

function findTest(story: unknown, { name, exportName }: StoryEntry): object {
  const test =
    isFactory(story, 'Story') && story.__children?.find((each) => each.input.name === name);
  if (test) return test;
  throw new Error(`previewkit: the story ${exportName} has no test named "${name}".`);
}

function prepareWithControls({ meta, story, ...names }: StorySource, project: Project) {
  const render = story.render ?? meta?.render ?? project.render;
  const source = {
    ...names,
    meta: { ...meta, argTypes: normaliseArgTypes(meta?.argTypes) },
    story: {
      ...story,
      argTypes: normaliseArgTypes(story.argTypes),
      parameters: { ...story.parameters, __isArgsStory: !!render?.length },
    },
  };
  return prepareStory(source, withInferredArgTypes(project));
}

/** The `argTypes`, args and parameters of a story file's meta, without those of any story. */
export function prepareMeta(meta: ComponentAnnotations, project: Project): PreparedStory['info'] {
  const { id = '', title = '' } = meta;
  return prepareWithControls({ id, title, name: title, meta, story: {} }, project).info;
}

/** The story or test that an entry of the index stands for, from the exports of its file. */
export function prepareEntry(
  entry: StoryEntry,
  exports: Record<string, unknown>,
  project: Project,
): PreparedStory {
  const { id, name, title, exportName, importPath, subtype } = entry;
  const exported = subtype === 'test' ? findTest(exports[exportName], entry) : exports[exportName];
  const { ownName, meta, story: own } = readStoryExport(exported, exports.default);
  const story = prepareWithControls(
    { id, name: ownName ?? name, title, meta, story: own },
    project,
  );
  story.info.parameters.fileName = importPath;
  return story;
}
