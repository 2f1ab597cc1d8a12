import { expect, test, vi } from 'vitest';
import { composeStories } from '../../../frameworks/svelte/portable.ts';

// These import components, which only a project's own Svelte compiles.
vi.mock('../../../frameworks/svelte/parts.ts', () => ({ svelte: {} }));
vi.mock('../../../frameworks/svelte/csf/define-meta.ts', () => ({}));

test('a story file that came as a component names the plugin that it lacks', () => {
  expect(() => composeStories({ default: () => {} })).toThrow('add storybookImports()');
});
