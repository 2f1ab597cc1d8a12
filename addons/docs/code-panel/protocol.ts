/** What the Code panel, the preview and the server tell each other. */
import type { Parameters } from '../../../channel/events.ts';
import { getFeature } from '../../api/get-feature.ts';
import type { StoryTexts } from '../page-data.ts';

/** Storybook's id, which `selectedPanel` and `addonPanel` name it by. */
export const PANEL_ID = 'storybook/docs/panel';

/** With `{ storyId }`: the panel asks for that story's `Snippet`, now and after each render. */
export const CODE_REQUESTED = 'previewkit/code/request';

/** With a `Snippet`. Storybook's preview sends this unasked, and without `tokens`. */
export const SNIPPET_RENDERED = 'storybook/docs/snippet-rendered';

/** A piece of code, and the classes that colour it. */
export type Token = [text: string, className: string];

export interface Snippet {
  id: string;
  source: string;
  /** The preview highlights, so that the manager's page needs no code for that. */
  tokens?: Token[];
  /** Why there is no code, as when `docs.source.transform` threw. */
  fault?: string;
}

export const CODE_DATA_DIR = 'code-data/';

/** The file with the written code of one component's stories. It holds a `CodeData`. */
export const getCodeDataFile = (componentId: string): string =>
  `${CODE_DATA_DIR}${componentId}.json`;

export interface CodeData {
  v: 1;
  /** By story id. */
  stories: Record<string, Omit<StoryTexts, 'description'> | undefined>;
}

/** Whether a story has the panel. The flag is set for a project whose Storybook has it by default. */
export const hasCodePanel = (docs: Parameters | undefined): boolean =>
  !!(docs?.codePanel ?? getFeature('codePanel'));
