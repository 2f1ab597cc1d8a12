import type { FindFramework } from '../../server/project/framework.ts';
import { getFrameworkName } from '../../server/project/main-config.ts';
import { type LoadOptions, type Project, readProject } from '../../server/project/read-project.ts';
import { readDependencies } from '../../server/system/packages.ts';
import { FRAMEWORKS, REACT } from './frameworks.ts';

const findFramework: FindFramework = async (clues) => {
  const name = getFrameworkName(clues.main);
  const listed = readDependencies(clues.viteRoot);
  const entry = FRAMEWORKS.find(({ names, knownBy = '' }) =>
    name ? names.test(name) : knownBy in listed,
  );
  return (await (entry ?? REACT).load())(clues);
};

/** Reads a project's config, and finds its framework among those that we run. */
export const loadProject = (
  cwd: string,
  configDir: string | undefined,
  command: Project['command'],
  options?: Omit<LoadOptions, 'findFramework'>,
): Promise<Project> => readProject(cwd, configDir, command, { ...options, findFramework });
