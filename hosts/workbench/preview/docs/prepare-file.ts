import { isObject } from '../../../../addons/api/read-field.ts';
import type { FileTexts } from '../../../../addons/docs/page-data.ts';
import type { PageFile, PageStory } from '../../../../addons/docs/types.ts';
import type { Project } from '../../../../stories/annotations.ts';
import { combineParameters } from '../../../../stories/combine-annotations.ts';
import { readStoryExport } from '../../../../stories/csf/read-story-export.ts';
import { prepareEntry, prepareMeta } from '../../../../stories/page/prepare-entry.ts';
import { type PreparedStory, prepareStory } from '../../../../stories/prepare-story.ts';
import type { StoryEntry } from '../../../../stories/protocol/catalog.ts';
import { usesMount } from '../../../../stories/uses-mount.ts';

export interface FileSource {
  entries: StoryEntry[];
  exports: Record<string, unknown>;
  texts?: FileTexts;
}

/** A story that cannot be prepared throws the cause where it would have shown. */
function prepareOrStandIn(entry: StoryEntry, exports: FileSource['exports'], project: Project) {
  try {
    return prepareEntry(entry, exports, project);
  } catch (error) {
    const render = () => {
      throw error;
    };
    const { id, name, title, importPath: fileName } = entry;
    return prepareStory({ id, name, title, story: { render, parameters: { fileName } } }, {});
  }
}

/** A story file as blocks see it. Its comments and source join `parameters.docs`, as in Storybook. */
export function prepareFile({ entries, exports, texts }: FileSource, project: Project) {
  const prepared = new Map<string, PreparedStory>();
  const stories: Record<string, PageStory> = {};
  for (const entry of entries) {
    const story = prepareOrStandIn(entry, exports, project);
    const { description, source, hasState, ...code } = texts?.stories[entry.exportName] ?? {};
    const docs = { description: { story: description }, source: { originalSource: source } };
    story.info.parameters = combineParameters({ docs }, story.info.parameters);
    prepared.set(entry.id, story);
    stories[entry.id] = {
      ...story.info,
      tags: entry.tags,
      moduleExport: exports[entry.exportName] ?? {},
      usesMount: usesMount(story.play),
      takesArgs: !!story.render?.length && !hasState,
      ...code,
    };
  }
  const [{ id, title, exportName }] = entries as [StoryEntry];
  // A factory's story knows its meta, which need not be exported.
  const first = exports[exportName];
  const { meta: given } = readStoryExport(isObject(first) ? first : {}, exports.default);
  const meta = prepareMeta({ ...given, id: id.split('--')[0], title }, project);
  const docs = { description: { component: texts?.description } };
  meta.parameters = combineParameters({ docs }, meta.parameters);
  const file: PageFile = { moduleExports: exports, meta, stories };
  return { file, prepared };
}
