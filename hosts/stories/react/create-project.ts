import { actionsAddon } from '../../../addons/actions/addon.ts';
import type { Addon } from '../../../addons/api/addon.ts';
import type { UserValue } from '../../../channel/events.ts';
import type { PreviewAnnotations, Project } from '../annotations.ts';
import { combineAnnotations, toArray } from '../combine-annotations.ts';
import { isFactory } from '../csf/read-story-export.ts';
import { selectAddons } from '../run-addons.ts';
import { connectTestPackage } from '../test-package.ts';
import { renderComponent } from './render-component.tsx';

/** The annotations in a preview module, its default export or a `definePreview`, its addons' first. */
function flatten(config: UserValue): (PreviewAnnotations | Addon)[] {
  if (!config) return [];
  if (isFactory(config, 'Preview')) return flatten(config.input);
  const { default: main, addons, globals, ...own } = config;
  // The earlier name, which tests still give to `composeStory`.
  if (globals) own.initialGlobals = { ...globals, ...own.initialGlobals };
  return [...toArray(addons).flatMap(flatten), ...flatten(main), own];
}

const isAddon = (part: PreviewAnnotations | Addon): part is Addon => 'name' in part;

/**
 * Joins preview configurations into one React project.
 * @param hostAddons They come first. A story without a host needs only the args that actions add.
 */
export function createProject(
  configs: readonly unknown[],
  hostAddons: readonly Addon[] = [actionsAddon],
) {
  const given = configs.flatMap(flatten);
  const addons = selectAddons([...hostAddons, ...given.filter(isAddon)]);
  const parts: PreviewAnnotations[] = [
    { render: renderComponent },
    ...addons,
    ...given.filter((part) => !isAddon(part)),
  ];
  const project: Project & { beforeAll(): Promise<() => Promise<void>> } = {
    ...combineAnnotations(parts),
    afterEach: parts.flatMap((part) => toArray(part.afterEach)),
    extendContext: connectTestPackage,
    async beforeAll() {
      const cleanups: unknown[] = [];
      for (const part of parts) cleanups.unshift(await part.beforeAll?.());
      return async () => {
        for (const cleanup of cleanups) if (typeof cleanup === 'function') await cleanup();
      };
    },
  };
  return { project, addons };
}
