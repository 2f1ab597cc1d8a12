import type { FindFramework } from '../../server/project/framework.ts';
import { type LoadOptions, type Project, readProject } from '../../server/project/read-project.ts';
import { findReact } from '../react/node/find-react.ts';
import { findTanStack } from '../tanstack/node/find-tanstack.ts';

/** Each but the last gives nothing for a project that is not its own. */
const findFramework: FindFramework = async (clues) =>
  (await findTanStack(clues)) ?? findReact(clues);

/** Reads a project's config, and finds its framework among those that we run. */
export const loadProject = (
  cwd: string,
  configDir: string | undefined,
  command: Project['command'],
  options?: Omit<LoadOptions, 'findFramework'>,
): Promise<Project> => readProject(cwd, configDir, command, { ...options, findFramework });
