import { getFrameworkName, type MainConfig } from '../../../server/project/main-config.ts';
import { describeInstall, findPackage, listsDependency } from '../../../server/system/packages.ts';
import { readText } from '../../../server/system/read-text.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { FRAMEWORK, MAIN_MODULE } from './module-names.ts';

export interface TanStackUse {
  /** Whether each story gets a router. If not, only server code is kept from the browser. */
  router: boolean;
}

const ROUTER = '@tanstack/react-router';
const OWN_IMPORT = /from\s*['"]previewkit\/tanstack['"/]/;

/** A router is only given where it is asked for, since a project may have a decorator for one. */
export async function readTanStack(
  main: MainConfig,
  viteRoot: string,
  previewFile: string | undefined,
): Promise<TanStackUse | undefined> {
  const router =
    [FRAMEWORK, MAIN_MODULE].includes(getFrameworkName(main) ?? '') ||
    (!!previewFile && OWN_IMPORT.test(readText(previewFile).text));
  if (!router && !listsDependency(viteRoot, '@tanstack/react-start')) return undefined;
  if (findPackage(viteRoot, ROUTER)) return { router };
  if (!router) return undefined;
  throw new UserError(
    `these stories are set up for TanStack Router, which is not installed. Run: ${await describeInstall(viteRoot, ROUTER)}`,
  );
}
