import type { Args, Globals } from '../../channel/events.ts';
import type { IndexResult } from '../../server/indexer/indexer.ts';
import type { Project } from '../../server/project/read-project.ts';
import type { ResolveImport } from '../../server/source/create-resolver.ts';
import type { Inspection, InspectRequest } from '../../stories/protocol/inspection.ts';
import type { TestRun } from '../../stories/protocol/test-results.ts';
import type { ChangedStories } from '../diff/list-changed-stories.ts';
import type { CompareRequest } from '../diff/types.ts';

export type DiffRequest = Pick<CompareRequest, 'base' | 'all' | 'only' | 'each'>;

/** What a tool leaves to a process of its own. */
export type Job = { configDir?: string } & ({ diff: DiffRequest } | { since: string });

/** What the MCP tools can ask of the dev server that they run in. A `UserError` becomes the answer. */
export interface Workbench {
  project: Project;
  getIndex(): Promise<IndexResult>;
  /** It also finds stylesheets and other files that are no scripts. */
  resolveImport: ResolveImport;
  /** `leftOut` names the values that an address cannot hold. */
  createLink(storyId: string, args: Args, globals: Globals): { url: string; leftOut: string[] };
  inspect(request: InspectRequest, signal?: AbortSignal): Promise<Inspection>;
  runTests(storyIds: string[] | undefined, signal?: AbortSignal): Promise<TestRun>;
  listChanged(since: string, signal?: AbortSignal): Promise<ChangedStories>;
  /** Writes the review, and resolves with the account that the command prints. */
  diff(request: DiffRequest, signal?: AbortSignal): Promise<string>;
}
