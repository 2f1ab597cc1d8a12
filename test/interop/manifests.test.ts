import {
  createStorybookMcpHandler,
  GET_STORY_TOOL_NAME,
  GET_TOOL_NAME,
  LIST_TOOL_NAME,
} from '@storybook/mcp';
import { expect, test } from 'vitest';
import { connectMcp } from '../e2e/workbench/connect-mcp.mjs';
import { serveBuild, useProject } from '../e2e/workbench/project.mjs';

const blocks = `import { Meta } from '@storybook/addon-docs/blocks';\n`;

test("Storybook's MCP server lists and shows the components and pages of a built site", async () => {
  const { url } = await serveBuild(
    useProject({
      'package.json': '{ "name": "@acme/ui", "type": "module" }',
      '.storybook/main.js': `export default { stories: ['../src/*.mdx', '../src/*.stories.tsx'] };`,
      'src/button.tsx': `/** Starts an action. */
        export const Button = ({ size = 's' }: { size?: 's' | 'm' }) => <button>{size}</button>;`,
      'src/Button.stories.tsx': `import { Button } from './button';
        export default { component: Button };
        export const Medium = { args: { size: 'm' } };
        export const Secret = { tags: ['!manifest'] };`,
      'src/Button.mdx': `${blocks}import * as stories from './Button.stories';\n\n<Meta of={stories} />\n\nOne to a form.`,
      'src/Intro.mdx': `${blocks}\n<Meta title="Intro" />\n\nWelcome to the library.`,
    }),
  );
  // It fetches the manifests from the origin of each request.
  const call = await connectMcp(`${url}mcp`, await createStorybookMcpHandler());

  const list = await call(LIST_TOOL_NAME, {});
  expect(list).toContain('- Button (button): Starts an action.');
  expect(list).toContain('- Intro (intro--docs)');
  const button = await call(GET_TOOL_NAME, { id: 'button' });
  expect(button).toContain("size?: 's' | 'm' = 's';");
  expect(button).toContain('One to a form.');
  expect(button).not.toContain('Secret');
  expect(await call(GET_STORY_TOOL_NAME, { storyId: 'button--medium' })).toContain(
    'import { Button } from "@acme/ui";\n\nconst Medium = () => <Button size="m" />;',
  );
  expect(await call(GET_TOOL_NAME, { id: 'intro--docs' })).toContain('Welcome to the library.');
});
