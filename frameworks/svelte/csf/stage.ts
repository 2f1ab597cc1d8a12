import { type Component, getContext, type Snippet } from 'svelte';
import type { StoryContext } from '../../../addons/api/preview/types.ts';
import type { Args } from '../../../channel/events.ts';
import type { StoryAnnotations } from '../../../stories/annotations.ts';
import { computeExportName } from '../../../stories/csf/ids.ts';

export type Template = Snippet<[Args, StoryContext]>;

/** What a `<Story>` is given. */
export interface TagProps extends StoryAnnotations {
  name?: string;
  exportName?: string;
  children?: Snippet;
  template?: Template;
  asChild?: boolean;
  extend?: string;
}

/** What the one `<Story>` that shows needs in order to draw. */
export interface View {
  args: Args;
  context: StoryContext;
  Component?: Component<Args>;
  asChild: boolean;
  /** The meta's `render`. */
  render?: Template;
}

/** The key of a stage in Svelte's context. The components spell it out, since they import no script. */
export const STAGE = 'previewkit.stage';

/** One mount of a story file. Its tags sign in here, and ask whether they are to show. */
export class Stage {
  readonly tags = new Map<string, TagProps>();
  /** The `<Meta>` and the `<Template>`s of the addon's version 4. A template may have no id. */
  meta?: object;
  readonly templates = new Map<string | undefined, Template>();
  /** No tag shows while the stories are being collected. */
  getView: (exportName: string) => View | undefined = () => undefined;

  /** Returns the story's export name. */
  add(props: TagProps): string {
    const exportName = props.exportName || computeExportName(props.name ?? '');
    this.tags.set(exportName, props);
    return exportName;
  }
}

export function getStage(): Stage {
  const stage = getContext<Stage | undefined>(STAGE);
  if (stage) return stage;
  throw new Error(
    'previewkit: a <Story> only works in a file whose name ends in .stories.svelte. Outside the workbench, add storybookImports() from previewkit/vite to the Vite config.',
  );
}
