import { ValibotJsonSchemaAdapter } from '@tmcp/adapter-valibot';
import { McpServer } from 'tmcp';
import type { GenericSchema } from 'valibot';
import { readOwnPackage } from '../../server/system/own-package.ts';
import { UserError } from '../../server/system/user-error.ts';
import type { GetManifests } from '../manifests/manifests-plugin.ts';
import { type Tool, withPlainIssues } from './tool.ts';
import { diff } from './tools/diff.ts';
import { docsList, docsShow, docsShowStory } from './tools/docs.ts';
import { storiesChanged } from './tools/stories-changed.ts';
import { storiesFindByComponent } from './tools/stories-find-by-component.ts';
import { storiesPreview } from './tools/stories-preview.ts';
import { storyInspect } from './tools/story-inspect.ts';
import { testRun } from './tools/test-run.ts';
import type { Workbench } from './workbench.ts';

const DOCS_TOOLS = [docsList, docsShow, docsShowStory];
const WORKBENCH_TOOLS = [
  storyInspect,
  testRun,
  diff,
  storiesChanged,
  storiesFindByComponent,
  storiesPreview,
];

/** A client gives up on a call that has said nothing for a minute. */
const PROGRESS_MS = 5000;

const toParts = (text: string) => [{ type: 'text' as const, text }];

/**
 * Where Storybook has a tool, ours has its name and inputs, so that an agent's instructions fit both.
 * @param workbench Without it, there are only the tools that read the docs.
 */
export function createMcpServer(getManifests: GetManifests, workbench?: Workbench) {
  const server = new McpServer(
    {
      name: 'previewkit',
      version: readOwnPackage().version,
      description: "This project's UI components, with their props, stories and docs.",
    },
    { adapter: new ValibotJsonSchemaAdapter(), capabilities: { tools: {} } },
  );

  function add<Source>(
    { name, description, schema, isReadOnly, run }: Tool<Source>,
    source: Source,
  ) {
    const annotations = { readOnlyHint: isReadOnly, destructiveHint: false };
    // The library's types only allow for an object's schema, and check no more than `defineTool` has.
    const options = {
      name,
      description,
      schema: withPlainIssues(schema) as GenericSchema<Record<string, unknown>>,
      annotations,
    };
    server.tool(options, async (input) => {
      let ticks = 0;
      const timer = setInterval(() => server.progress(++ticks, ticks + 1), PROGRESS_MS);
      const { signal } = server.ctx;
      try {
        const answer = await run(input as never, source, signal);
        return { content: typeof answer === 'string' ? toParts(answer) : answer };
      } catch (error) {
        // The library would print the stack of a hang-up in the user's terminal.
        if (signal?.aborted) return { content: toParts('The call was cancelled.'), isError: true };
        if (!(error instanceof UserError)) throw error;
        return { content: toParts(error.message), isError: true };
      } finally {
        clearInterval(timer);
      }
    });
  }

  for (const tool of DOCS_TOOLS) add(tool, getManifests);
  if (workbench) for (const tool of WORKBENCH_TOOLS) add(tool, workbench);
  return server;
}
