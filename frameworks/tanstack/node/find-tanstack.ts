import type { Framework, FrameworkClues } from '../../../server/project/framework.ts';
import { getFrameworkName } from '../../../server/project/main-config.ts';
import { readSource } from '../../../server/source/read-source.ts';
import { readModule } from '../../../server/source/source-module.ts';
import { describeInstall, findPackage, listsDependency } from '../../../server/system/packages.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { findReact } from '../../react/node/find-react.ts';
import tanstack from './index.ts';
import { FRAMEWORK, MAIN_MODULE, MODULE_FILES, PREVIEW_MODULE } from './module-names.ts';

const ROUTER = '@tanstack/react-router';

/** Its hot updates and split-off components would take the story's place in the story's router. */
const ROUTER_COMPILERS = ['tanstack-router:'];

async function previewImportsOurs({ vite, previewFile }: FrameworkClues): Promise<boolean> {
  const code = previewFile ? readSource(previewFile) : '';
  if (!previewFile || !code.includes(MAIN_MODULE)) return false;
  const module = await readModule(vite, previewFile, code).catch(() => undefined);
  // The framework is chosen once, so it must still be right when a typo in the file is mended.
  if (!module) return true;
  return module.table.requests.some(
    ({ specifier, kind }) => kind !== 'effect' && `${specifier}/`.startsWith(`${MAIN_MODULE}/`),
  );
}

/**
 * React, with a router for each story. That is only given where it is asked for, since a project may
 * have a decorator for one. Any other project on Start has its server code kept from the browser.
 */
export async function findTanStack(clues: FrameworkClues): Promise<Framework | undefined> {
  const { main, viteRoot } = clues;
  const router =
    [FRAMEWORK, MAIN_MODULE].includes(getFrameworkName(main) ?? '') ||
    (await previewImportsOurs(clues));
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
