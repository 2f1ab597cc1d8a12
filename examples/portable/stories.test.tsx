/// <reference types="vite/client" />
import { composeStories, setProjectAnnotations } from 'previewkit/react';
import { describe, expect, test } from 'vitest';
import preview from '../.storybook/preview.ts';

setProjectAnnotations(preview);

const storyFiles = import.meta.glob<Record<string, object>>(
  ['../stories/**/*.stories.tsx', './*.stories.tsx'],
  { eager: true },
);

/** React numbers its ids in the order that they mount, which would tie each story to those before. */
const withoutIds = (html: string) => html.replace(/_r_\w+_|:r\w+:|«r\w+»/g, 'id');

/** Some stories have thousands of rows. Their start says enough. */
const MAX_LENGTH = 1500;

describe.each(Object.entries(storyFiles))('%s', (_path, storyFile) => {
  test.each(Object.entries(composeStories(storyFile)))('%s', async (_name, story) => {
    const canvasElement = document.body.appendChild(document.createElement('div'));
    await story.run({ canvasElement });
    expect(withoutIds(canvasElement.innerHTML).slice(0, MAX_LENGTH)).toMatchSnapshot();
    canvasElement.remove();
  });
});
