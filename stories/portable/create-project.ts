import type { Addon } from '../../addons/api/addon.ts';
import { readField } from '../../addons/api/read-field.ts';
import { isFactory } from '../csf/read-story-export.ts';
import { composeProject } from './compose-project.ts';
import type { FrameworkBasics } from './framework-parts.ts';

/** Storybook's own addons set these, so decorators read inside them without a check. */
const CORE_PARAMETERS = {
  backgrounds: { disable: false },
  docs: { story: { inline: true } },
};

/** The project of a page of stories. The last of `modules` is its `preview.*`. */
export function createProject(
  framework: FrameworkBasics,
  modules: readonly unknown[],
  hostAddons?: readonly Addon[],
) {
  const preview = modules.at(-1);
  // As in Storybook, a `definePreview` lists all of its addons itself.
  const used = isFactory(readField(preview, 'default'), 'Preview') ? [preview] : modules;
  const parameters = { renderer: framework.name, ...CORE_PARAMETERS };
  return composeProject(framework, [{ parameters }, ...used], hostAddons);
}
