import type { Project } from '../../../../server/project/read-project.ts';
import { runsOnReact } from '../../../../server/project/runs-on-react.ts';
import { readOwnPackage } from '../../../../server/system/own-package.ts';
import { findPackage } from '../../../../server/system/packages.ts';

export const PROJECT_FILE = 'project.json';

const BUILDER = '@storybook/builder-vite';
/** Storybook's name for a framework's renderer, where it is not ours. */
const RENDERERS: Record<string, string> = { vue: 'vue3', sveltekit: 'svelte' };

/** The fields of Storybook's `project.json` that Chromatic's command reads from a built site. */
export function describeProject(project: Project): object {
  const { viteRoot, frameworkName, storybook } = project;
  const renderer = runsOnReact(project.framework)
    ? '@storybook/react'
    : `@storybook/${RENDERERS[project.framework.name] ?? project.framework.name}`;
  const name = frameworkName ?? `${renderer}-vite`;
  const framework = findPackage(viteRoot, name);
  const toEntry = (each: string) => {
    const version = (findPackage(viteRoot, each) ?? findPackage(framework?.dir, each))?.version;
    return version ? [[each, { version }]] : [];
  };
  return {
    generatedBy: `previewkit@${readOwnPackage().version}`,
    framework: { name },
    builder: BUILDER,
    storybookVersion: storybook?.version,
    // Where this is given, the command expects the framework in it.
    storybookPackages:
      framework && Object.fromEntries([name, renderer, BUILDER, 'storybook'].flatMap(toEntry)),
  };
}
