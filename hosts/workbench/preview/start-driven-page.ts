import { wantsCheck } from '../../../addons/a11y/check/wants-check.ts';
import type { A11ySettings } from '../../../addons/a11y/types.ts';
import { adoptStyles } from '../../../addons/api/adopt-styles.ts';
import { readField } from '../../../addons/api/read-field.ts';
import { setChannel } from '../../../addons/api/window-channel.ts';
import { REGISTER_THEMES, GLOBAL_KEY as THEME } from '../../../addons/themes/constants.ts';
import { readOptions } from '../../../addons/viewport/read-options.ts';
import { MINIMAL_VIEWPORTS } from '../../../addons/viewport/viewports.ts';
import { Channel } from '../../../channel/channel.ts';
import { UPDATE_STORY_ARGS } from '../../../channel/core-events.ts';
import type { Args, Globals, Parameters } from '../../../channel/events.ts';
import type { Project } from '../../../stories/annotations.ts';
import {
  DRIVEN_PAGE_VERSION,
  type DrivenPage,
  type Driver,
  type OpenStory,
} from '../../../stories/capture/driven-page.ts';
import { addPropTypes } from '../../../stories/page/add-prop-types.ts';
import { LAYOUT_CSS } from '../../../stories/page/layout.ts';
import { loadAnnotations, type PreviewConfig } from '../../../stories/page/load-annotations.ts';
import type { ProjectModules } from '../../../stories/page/modules.ts';
import { prepareEntry } from '../../../stories/page/prepare-entry.ts';
import type { PreparedStory } from '../../../stories/prepare-story.ts';
import { isStoryEntry } from '../../../stories/protocol/catalog.ts';
import { formatProblem } from '../../../stories/protocol/format-problem.ts';
import { startAddons } from '../../../stories/run-addons.ts';
import { computeSize } from '../../../stories/session/compute-size.ts';
import { StorySession } from '../../../stories/session/story-session.ts';
import type { StoryStage } from '../../../stories/session/story-stage.ts';
import { watchPage } from '../../../stories/verdict/watch-page.ts';
import { fetchCatalog } from '../browser/fetch-catalog.ts';
import { listToolbarValues } from '../browser/toolbar-values.ts';

const toList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function listChoices(channel: Channel, project: Project, parameters: Parameters) {
  const fromToolbars = Object.entries(project.globalTypes ?? {}).map(([name, type]) => {
    return [name, listToolbarValues(type).filter((value) => value !== undefined)] as const;
  });
  const viewports = readOptions(parameters.viewport ?? {})?.keys();
  return {
    [THEME]: toList(readField(channel.last(REGISTER_THEMES)?.[0], 'themes')),
    viewport: viewports ? [...viewports] : Object.keys(MINIMAL_VIEWPORTS),
    backgrounds: Object.keys(parameters.backgrounds?.options ?? {}),
    ...Object.fromEntries(fromToolbars.filter(([, values]) => values.length)),
  };
}

async function findViolations(settings: A11ySettings = {}) {
  const { runAxe } = await import('../../../addons/a11y/check/run-axe.ts');
  const options = { resultTypes: ['violations' as const], ...settings.options, elementRef: true };
  const { violations } = await runAxe({ ...settings, options });
  return violations.flatMap(({ id, help, impact, nodes }) =>
    nodes.map(({ element }) => ({ rule: id, help, impact: impact ?? undefined, element })),
  );
}

async function openStory(story: PreparedStory, stage: StoryStage, args?: Args): Promise<OpenStory> {
  let isRetired = false;
  const retire = () => {
    isRetired = true;
  };
  // The driver has given the page its size already.
  const host = { resize: async () => {}, onStage() {}, onStrayError: retire, retire };
  const session = new StorySession(stage, host);
  if (args) stage.channel.emit(UPDATE_STORY_ARGS, { storyId: story.info.id, updatedArgs: args });
  const { error, loading, globals } = await session.open(story);
  const settings = story.info.parameters.a11y;
  const isChecked = !error && wantsCheck(settings, globals);
  const check = () => findViolations(settings);
  return {
    error,
    loading,
    a11y: isChecked ? { settings, check } : undefined,
    checkA11y: wantsCheck({ ...settings, test: 'todo' }, globals) ? check : undefined,
    close: async () => ({ error: await session.close(), isRetired }),
  };
}

async function createPage(
  channel: Channel,
  modules: ProjectModules,
  config: PreviewConfig,
): Promise<DrivenPage> {
  const [catalog, loaded] = await Promise.all([fetchCatalog(), loadAnnotations(modules, config)]);
  if ('heading' in loaded) throw new Error(`${loaded.heading}: ${loaded.message}`);
  startAddons(loaded.addons, channel);

  async function prepare(id: string, project: Project) {
    const entry = catalog.entries.get(id);
    if (!entry || !isStoryEntry(entry)) throw new Error(`There is no story with the id ${id}.`);
    const exports = await modules.load(entry.importPath).catch(async (error: unknown) => {
      const problem = await modules.explain(entry.importPath);
      throw problem ? new Error(formatProblem(problem)) : error;
    });
    return prepareEntry(entry, exports, project);
  }
  const withGlobals = (globals: Globals): Project => ({
    ...loaded.project,
    initialGlobals: { ...loaded.project.initialGlobals, ...globals },
  });

  return {
    version: DRIVEN_PAGE_VERSION,
    async describe(id) {
      const story = await prepare(id, loaded.project);
      const { parameters, argTypes, initialArgs } = story.info;
      return {
        parameters,
        choices: listChoices(channel, loaded.project, parameters),
        names: {
          args: Object.keys({ ...initialArgs, ...argTypes }),
          globals: Object.keys({ ...loaded.project.globalTypes, ...story.initialGlobals }),
          fixedGlobals: Object.keys(story.storyGlobals),
        },
        computeSize: (globals) => computeSize(story, { ...story.initialGlobals, ...globals }),
      };
    },
    async open(id, globals, args) {
      const project = withGlobals(globals);
      return openStory(await prepare(id, project), { ...loaded, project, channel }, args);
    },
    nameComponent: (element) => config.framework.nameComponent?.(element),
  };
}

/** Runs `iframe.html` for a command that opens each story itself. */
export function startDrivenPage(driver: Driver, modules: ProjectModules, config: PreviewConfig) {
  const channel = new Channel();
  setChannel(channel);
  // The driver wraps the timers first, so that the judge sees those that it holds back.
  const page = Promise.resolve().then(() => {
    watchPage();
    addPropTypes(modules);
    adoptStyles(document, LAYOUT_CSS);
    return createPage(channel, modules, config);
  });
  driver.start(channel, page);
}
