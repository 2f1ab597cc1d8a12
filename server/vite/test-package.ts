import type { Project } from '../project/read-project.ts';
import { findPackage } from '../system/packages.ts';

export const TEST_PACKAGE = 'storybook/test';
/** Its name in Storybook 8. */
export const OLD_TEST_PACKAGE = '@storybook/test';
export const OWN_TEST_PACKAGE = 'previewkit/test';

/** What an import of Storybook's test package has to become in this project, if it has one. */
export function findTestPackage({
  storybook,
  viteRoot,
  frameworkName,
}: Project): string | undefined {
  if (storybook?.exports?.['./test']) return TEST_PACKAGE;
  // Storybook 8 gives it to every story, so a project need not list it.
  const framework = findPackage(viteRoot, frameworkName ?? '@storybook/react-vite')?.dir;
  const essentials = findPackage(viteRoot, '@storybook/addon-interactions')?.dir;
  return [viteRoot, framework, essentials]
    .map((dir) => findPackage(dir, OLD_TEST_PACKAGE)?.dir)
    .find(Boolean);
}

/** The name under which Vite bundles the package that gives `play` its `canvas`. */
export const getTestModule = (project: Project): string =>
  findTestPackage(project) ? TEST_PACKAGE : OWN_TEST_PACKAGE;
