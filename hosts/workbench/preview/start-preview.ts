import { adoptStyles } from '../../../addons/api/adopt-styles.ts';
import { getFeature } from '../../../addons/api/get-feature.ts';
import { isFramedInDocs } from '../../../addons/api/preview/is-framed-in-docs.ts';
import { setChannel } from '../../../addons/api/window-channel.ts';
import { Channel } from '../../../channel/channel.ts';
import { SET_CURRENT_STORY } from '../../../channel/core-events.ts';
import { createBrowserChannel } from '../../../channel/create-browser-channel.ts';
import { addPropTypes } from '../../../stories/page/add-prop-types.ts';
import { LAYOUT_CSS, showMode } from '../../../stories/page/layout.ts';
import { loadAnnotations, type PreviewConfig } from '../../../stories/page/load-annotations.ts';
import type { ProjectModules } from '../../../stories/page/modules.ts';
import { showNotice } from '../../../stories/page/notice.ts';
import type { Preview } from '../../../stories/preview.ts';
import { CAPTURE_SCRIPT } from '../../../stories/protocol/capture.ts';
import {
  FILE_CHANGED,
  PAGE_OUTDATED,
  PREVIEW_FRAME_NAME,
} from '../../../stories/protocol/dev-server.ts';
import { startAddons } from '../../../stories/run-addons.ts';
import { createJudgedPreview } from '../../../stories/session/story-stage.ts';
import { watchPage } from '../../../stories/verdict/watch-page.ts';
import { fetchCatalog, watchCatalog } from '../browser/fetch-catalog.ts';
import { PREVIEW_READY } from '../protocol.ts';
import { REST, VARIANT_ATTRIBUTE } from '../variants-protocol.ts';
import { aimLinks } from './aim-links.ts';
import { serveCode } from './code/serve-code.ts';
import { connectKeys } from './connect-keys.ts';
import { confirmSelection, createComposedChannel, isComposed } from './connect-storybook.ts';
import { createJudgeHost } from './create-judge-host.ts';
import { exposePreview } from './expose-preview.ts';
import { followInAddress } from './follow-in-address.ts';
import { reloadPage, replacePage, takeOver } from './handover.ts';
import { readUrlStory } from './read-url-story.ts';
import { serveChanges } from './save/serve-changes.ts';
import { type DocsLoader, StoryView } from './story-view.ts';
import { connectTools } from './tools/connect-tools.ts';
import { finishForTools } from './tools/finish-for-tools.ts';
import { UrlValues } from './url-values.ts';
import { watchEdits } from './watch-edits.ts';

export { createBuiltModules, createDevModules } from '../../../stories/page/modules.ts';

function createChannel(hasManager: boolean, inStorybook: boolean): Channel {
  if (hasManager) return createBrowserChannel({ page: 'preview' });
  return inStorybook ? createComposedChannel() : new Channel();
}

const loadVariants = () => import('./variants/index.ts');

/** Runs `iframe.html`, for as long as the page lives. */
export async function startPreview(
  modules: ProjectModules,
  config: PreviewConfig,
  docs?: DocsLoader,
): Promise<void> {
  const driver = Reflect.get(window, CAPTURE_SCRIPT.global)?.capture;
  if (driver)
    return (await import('./start-driven-page.ts')).startDrivenPage(driver, modules, config);
  const hasManager = window.name === PREVIEW_FRAME_NAME && window.parent !== window;
  const inStorybook = !hasManager && isComposed();
  const isVariant = hasManager && !!frameElement?.hasAttribute(VARIANT_ATTRIBUTE);
  const channel = createChannel(hasManager, inStorybook);
  setChannel(channel);
  const tools = hasManager || inStorybook || isFramedInDocs() ? undefined : connectTools(channel);
  const started = exposePreview(channel);
  watchPage();
  const edits = watchEdits(modules.socket);
  addPropTypes(modules);
  adoptStyles(document, LAYOUT_CSS);
  if (hasManager || inStorybook) aimLinks();
  const followCatalog = watchCatalog(modules.socket);
  // Before the project's code, whose listeners must come after those that guard the focus.
  const joinVariants = isVariant && (await loadVariants()).startVariant(channel);
  const [catalog, loaded] = await Promise.all([fetchCatalog(), loadAnnotations(modules, config)]);
  if ('heading' in loaded) {
    showNotice(loaded);
    showMode('errordisplay');
    const error = new Error(`${loaded.heading}: ${loaded.file}\n${loaded.message}`);
    started.reject(error);
    tools?.refuse(error);
    // Storybook's spinner would hide the notice.
    if (inStorybook) confirmSelection(channel, undefined);
    modules.socket?.on(FILE_CHANGED, () => location.reload());
    return;
  }

  const missed = tools?.takeMissed() ?? [];
  const { framework, project, addons } = loaded;
  Object.assign(window, { STORYBOOK_ENV: project.parameters?.renderer });
  connectKeys(channel, addons, hasManager);
  startAddons(addons, channel);
  // All frames share one storage, and a variant's values are not the user's.
  const replace = () => (isVariant ? reloadPage() : replacePage(preview, view.selectedId));
  const judgeHost = createJudgeHost(channel, modules, replace);
  if (tools) judgeHost.afterRest = (context) => finishForTools(context, () => view.selectedId);
  const loadCallLog =
    hasManager && getFeature('play') !== false
      ? () => import('../../../stories/play-report/calls/call-log.ts')
      : undefined;
  const preview: Preview = createJudgedPreview(
    { channel, framework, project, loadCallLog },
    judgeHost,
  );
  if (joinVariants) joinVariants(preview);
  else if (hasManager)
    channel.on(REST, async (isResting: boolean) => {
      preview.rest(isResting);
      const { offerArgs } = await loadVariants();
      offerArgs(channel, isResting ? () => view.shownStory?.info : undefined);
    });

  const query = new URLSearchParams(location.search);
  const firstId = readUrlStory(query, catalog);
  const urlValues = new UrlValues(channel, hasManager);
  // A manager sends those of its own address, which may have changed since this page's was made.
  if (!hasManager) urlValues.applyQuery(query, firstId);
  const handedId = isVariant ? undefined : takeOver(channel);
  for (const event of missed) channel.receive(event);
  followInAddress(channel, firstId);
  const watchCode = hasManager || inStorybook ? serveCode(channel, framework) : undefined;
  const view: StoryView = new StoryView({
    channel,
    preview,
    project,
    modules,
    catalog,
    edits,
    replacePage: replace,
    docs,
    framework,
    onPrepare(story) {
      urlValues.prepare(story.info);
      watchCode?.(story);
    },
  });
  started.resolve(view);
  if (hasManager && modules.socket) serveChanges(channel, { view, preview, project, modules });
  const select = (storyId: string | undefined) => {
    if (inStorybook) confirmSelection(channel, storyId);
    view.select(storyId);
  };
  followCatalog((next) => view.setCatalog(next));
  modules.onChange = (file) => (file === config.file ? replace() : view.refresh());
  // Vite waits for each listener, so the hot update never runs.
  modules.socket?.on(PAGE_OUTDATED, replace);
  modules.socket?.on(FILE_CHANGED, () => view.retry());
  modules.socket?.on('vite:error', () => view.check());
  // Percy asks for a story first, and then listens for the answer.
  channel.on(SET_CURRENT_STORY, ({ storyId }) =>
    tools ? queueMicrotask(() => select(storyId)) : select(storyId),
  );
  // The manager knows the story and the globals, also when this frame has been reloaded.
  if (hasManager) channel.emit(PREVIEW_READY);
  // Storybook does not repeat a choice that was made while this page was loading.
  const chosenId = channel.last(SET_CURRENT_STORY)?.[0]?.storyId;
  if (!hasManager || !catalog.entries.size) select(chosenId ?? handedId ?? firstId);
}
