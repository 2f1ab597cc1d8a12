import type { FindFramework } from '../../server/project/framework.ts';
import { getFrameworkName } from '../../server/project/main-config.ts';
import { type LoadOptions, type Project, readProject } from '../../server/project/read-project.ts';
import { chooseFramework } from './choose-framework.ts';
import { type FrameworkEntry, REACT } from './frameworks.ts';
import { describeOther } from './refuse-framework.ts';

export interface ProjectOptions extends Omit<LoadOptions, 'findFramework'> {
  /** For a project that neither names nor lists a framework. @default React */
  fallback?: FrameworkEntry;
  /** Whether the fallback also serves a framework that we do not run. @default false */
  takesAnyFramework?: boolean;
}

/** Reads a project's config, and finds its framework among those that we run. */
export function loadProject(
  cwd: string,
  configDir: string | undefined,
  command: Project['command'],
  { fallback = REACT, takesAnyFramework, ...options }: ProjectOptions = {},
): Promise<Project> {
  const findFramework: FindFramework = async (clues) => {
    const chosen = chooseFramework(getFrameworkName(clues.main), clues.viteRoot) ?? fallback;
    if ('load' in chosen) return (await chosen.load())(clues);
    if (takesAnyFramework) return (await fallback.load())(clues);
    throw describeOther(chosen);
  };
  return readProject(cwd, configDir, command, { ...options, findFramework });
}
