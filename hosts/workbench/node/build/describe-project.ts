import type { Project } from '../../../../server/project/read-project.ts';
import { readOwnPackage } from '../../../../server/system/own-package.ts';
import { findPackage } from '../../../../server/system/packages.ts';

export const PROJECT_FILE = 'project.json';

const BUILDER = '@storybook/builder-vite';

/** The fields of Storybook's `project.json` that Chromatic's command reads from a built site. */
export function describeProject({ viteRoot, frameworkName, storybook }: Project): object {
  const name = frameworkName ?? '@storybook/react-vite';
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
      framework &&
      Object.fromEntries([name, '@storybook/react', BUILDER, 'storybook'].flatMap(toEntry)),
  };
}
