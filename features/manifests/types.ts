import type { ArgTypes } from '../../channel/events.ts';
import type { Docgen } from '../../stories/protocol/docgen.ts';

/** The manifests, in version 0 of Storybook's format. */

export interface ManifestError {
  name: string;
  message: string;
}

export interface Described {
  description?: string;
  /** From the `@summary` tag. */
  summary?: string;
  jsDocTags?: Record<string, string[]>;
  error?: ManifestError;
}

export interface StoryManifest extends Described {
  id: string;
  name: string;
  snippet?: string;
  /** That of the snippet, where it is not JavaScript or TypeScript. Storybook has no such field. */
  language?: string;
}

export interface PageManifest extends Pick<Described, 'summary' | 'error'> {
  id: string;
  name: string;
  path: string;
  title: string;
  /** The MDX as it is written. */
  content?: string;
}

export interface SubcomponentManifest extends Described {
  name: string;
  path: string;
  import?: string;
  /** Outside React, its props, events, slots and so on: as Markdown, and as data. */
  apiDescription?: string;
  argTypes?: ArgTypes;
  /** React's props are under the name of the reader that found them. */
  reactDocgen?: Docgen;
  reactDocgenTypescript?: Docgen;
}

export interface ComponentManifest extends SubcomponentManifest {
  id: string;
  stories: StoryManifest[];
  subcomponents?: Record<string, SubcomponentManifest>;
  docs?: Record<string, PageManifest>;
}

/** By the name of each file. */
export interface Manifests {
  components: { v: 0; components: Record<string, ComponentManifest>; meta: { docgen: string } };
  docs: { v: 0; docs: Record<string, PageManifest> };
}
