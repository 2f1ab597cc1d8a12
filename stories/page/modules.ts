import type { Problem } from '../protocol/catalog.ts';
import { type DevSocket, getModuleUrl } from '../protocol/dev-server.ts';
import { fetchProblem } from './fetch-problem.ts';

type Exports = Record<string, unknown>;
type Importer = () => Promise<Exports>;

/** The prop types that come after a file has loaded. */
export interface LateTypes {
  /** Names the files whose whole types are of use from now on, and whether those of docs blocks are. */
  want(files: string[], hasBlocks: boolean): void;
  /** Called when a component that was loaded has other types than before. */
  onArrive?(): void;
}

/** The project's files, each by its path from the root. */
export interface ProjectModules {
  load(file: string): Promise<Exports>;
  /** The reason why a file, or one that it imports, does not compile. */
  explain(file: string): Promise<Problem | null>;
  /** A built site has none. */
  socket?: DevSocket;
  /** A built site has none. */
  lateTypes?: LateTypes;
  /** Called when a file that was loaded has a new version. */
  onChange?(file: string): void;
}

export const createBuiltModules = (importers: Record<string, Importer>): ProjectModules => ({
  load: async (file) => (importers[file] as Importer)(),
  explain: async () => null,
});

/** What the dev server's module for a file exports. It stays the same object through hot updates. */
interface Slot {
  load: Importer;
  onChange?(): void;
}

export function createDevModules(
  socket: DevSocket,
  importUrl: (url: string) => Promise<{ default: Slot }>,
): ProjectModules {
  const modules: ProjectModules = {
    socket,
    async load(file) {
      const { default: slot } = await importUrl(getModuleUrl(file));
      slot.onChange = () => modules.onChange?.(file);
      return slot.load();
    },
    explain: fetchProblem,
  };
  return modules;
}
