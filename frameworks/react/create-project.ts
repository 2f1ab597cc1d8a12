import type { Addon } from '../../addons/api/addon.ts';
import type { UserValue } from '../../channel/events.ts';
import { isFactory } from '../../stories/csf/read-story-export.ts';
import { composeProject } from './compose-project.ts';
import { withWitness } from './with-witness.tsx';

/** Storybook's own addons set these, so decorators read inside them without a check. */
const CORE_PARAMETERS = {
  renderer: 'react',
  backgrounds: { disable: false },
  docs: { story: { inline: true } },
};

/** The project of a page of stories. The last of `modules` is its `preview.*`. */
export function createProject(modules: readonly unknown[], hostAddons?: readonly Addon[]) {
  const preview: UserValue = modules.at(-1);
  // As in Storybook, a `definePreview` lists all of its addons itself.
  const used = isFactory(preview?.default, 'Preview') ? [preview] : modules;
  const { project, addons } = composeProject(
    [{ parameters: CORE_PARAMETERS }, ...used],
    hostAddons,
  );
  return { project: { ...project, decorators: [withWitness, ...project.decorators] }, addons };
}
