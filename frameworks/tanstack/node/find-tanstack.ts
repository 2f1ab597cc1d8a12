import type { Framework, FrameworkClues } from '../../../server/project/framework.ts';
import { getFrameworkName } from '../../../server/project/main-config.ts';
import { describeInstall, findPackage, listsDependency } from '../../../server/system/packages.ts';
import { readText } from '../../../server/system/read-text.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { findReact } from '../../react/node/find-react.ts';
import tanstack from './index.ts';
import { FRAMEWORK, MAIN_MODULE, MODULE_FILES, PREVIEW_MODULE } from './module-names.ts';

const ROUTER = '@tanstack/react-router';
const OWN_IMPORT = /from\s*['"]previewkit\/tanstack['"/]/;

/** Its hot updates and split-off components would take the story's place in the story's router. */
const ROUTER_COMPILERS = ['tanstack-router:'];

/**
 * React, with a router for each story. That is only given where it is asked for, since a project may
 * have a decorator for one. Any other project on Start has its server code kept from the browser.
 */
export async function findTanStack(clues: FrameworkClues): Promise<Framework | undefined> {
  const { main, viteRoot, previewFile } = clues;
  const router =
    [FRAMEWORK, MAIN_MODULE].includes(getFrameworkName(main) ?? '') ||
    (!!previewFile && OWN_IMPORT.test(readText(previewFile).text));
  if (!router && !listsDependency(viteRoot, '@tanstack/react-start')) return undefined;
  const react = await findReact(clues);
  if (!findPackage(viteRoot, ROUTER)) {
    if (!router) return react;
    throw new UserError(
      `these stories are set up for TanStack Router, which is not installed. Run: ${await describeInstall(viteRoot, ROUTER)}`,
    );
  }
  const start = { ...react, createPlugins: () => tanstack({ router }) };
  if (!router) return start;
  return {
    ...start,
    name: 'tanstack',
    annotationFiles: [MODULE_FILES.get(PREVIEW_MODULE) as string],
    leftOutPlugins: ROUTER_COMPILERS,
  };
}
