import type { Addon } from '../../addons/api/addon.ts';
import type { DecoratorFunction } from '../../addons/api/preview/types.ts';
import { readField } from '../../addons/api/read-field.ts';
import { isFactory } from '../csf/read-story-export.ts';
import { composeProject } from './compose-project.ts';
import type { FrameworkBasics } from './framework-parts.ts';

/** Storybook's own addons set these, so decorators read inside them without a check. */
const CORE_PARAMETERS = {
  backgrounds: { disable: false },
  docs: { story: { inline: true } },
};

/**
 * The project of a page of stories. The last of `modules` is its `preview.*`.
 * @param witness A decorator that goes inside all of the project's, to see what the story throws.
 */
export function createProject(
  framework: FrameworkBasics,
  modules: readonly unknown[],
  hostAddons?: readonly Addon[],
  witness?: DecoratorFunction,
) {
  const preview = modules.at(-1);
  // As in Storybook, a `definePreview` lists all of its addons itself.
  const used = isFactory(readField(preview, 'default'), 'Preview') ? [preview] : modules;
  const parameters = { renderer: framework.name, ...CORE_PARAMETERS };
  const { project, addons } = composeProject(framework, [{ parameters }, ...used], hostAddons);
  if (witness) project.decorators.unshift(witness);
  return { project, addons };
}
