import type {
  Annotations,
  DecoratorApplicator,
  ProjectAnnotations,
  StoryContext,
  StoryInfo,
} from '../addons/api/preview/types.ts';
import type { Args, ArgTypes, Globals, UserValue } from '../channel/events.ts';
import type { ExportFilters } from './csf/is-story-export.ts';
import type { screen, UserEvent } from './test-api/libraries.js';

/** What `play` gets. */
export interface PlayContext<TArgs = Args> extends StoryContext<TArgs> {
  /** Testing Library's queries, inside the story. */
  canvas: Omit<typeof screen, 'debug' | 'logTestingPlaygroundURL'>;
  userEvent: UserEvent;
  /** Runs a named part of the play function. */
  step(label: string, play: (context: PlayContext<TArgs>) => unknown): Promise<void>;
  /** Renders the story, or `ui` in its place. A `play` that destructures this renders only then. */
  mount(ui?: UserValue): Promise<PlayContext<TArgs>['canvas']>;
  /** This same context, to pass on to another story's `play`. */
  context: PlayContext<TArgs>;
}

export type PlayFunction<TArgs = Args> = (context: PlayContext<TArgs>) => unknown;

interface AfterEach<TArgs> {
  /** Runs after `play`: the story's first, the project's last. */
  afterEach?: PlayFunction<TArgs>[] | PlayFunction<TArgs>;
}

interface Mount<TArgs> {
  /** Makes the `mount` of the context, which draws with `context.renderToCanvas()`. */
  mount?(context: PlayContext<TArgs>): (...args: UserValue[]) => unknown;
}

export interface StoryAnnotations<TArgs = Args> extends Annotations<TArgs>, AfterEach<TArgs> {
  /** Globals that this story fixes, whatever the user chooses. */
  globals?: Globals;
  /** Runs after the story has rendered. */
  play?(context: PlayContext<TArgs>): unknown;
}

export interface ComponentAnnotations<TArgs = Args>
  extends StoryAnnotations<TArgs>,
    Mount<TArgs>,
    ExportFilters {
  /** Its place in the story list, with `/` between the levels. @default from the file's path */
  title?: string;
  /** The first part of its stories' ids. @default from the title */
  id?: string;
  /** The component that the stories are about. It gets their args as its props. */
  component?: UserValue;
  /** Accepted for compatibility. */
  subcomponents?: Record<string, UserValue>;
}

/** Runs around each `step` of a play function. */
export type StepRunner = (label: string, play: PlayFunction, context: PlayContext) => unknown;

/** Returns a story's new `argTypes`. One with `secondPass` runs after the others. */
export type ArgTypesEnhancer = ((story: StoryInfo) => ArgTypes) & { secondPass?: boolean };

/** Draws a story, and may return the function that undoes that. */
export type RenderToCanvas = (job: UserValue, canvasElement: HTMLElement) => unknown;

/** What `.storybook/preview.*` declares. */
export interface PreviewAnnotations extends ProjectAnnotations, AfterEach<Args>, Mount<Args> {
  /** Runs once, before any story. */
  beforeAll?(): unknown;
  /** Functions that add to each story's `argTypes`. */
  argTypesEnhancers?: ArgTypesEnhancer[];
  /** Runs around each `step` of a play function. */
  runStep?: StepRunner;
  /** Wraps a story in its decorators, in place of the usual way. */
  applyDecorators?: DecoratorApplicator;
  /** Draws each story, in place of our React root. */
  renderToCanvas?: RenderToCanvas;
}

/** Returns more fields for the context of one mount, or nothing where there is nothing to wait for. */
export type ExtendContext = (context: StoryContext, plays: boolean) => Promise<object> | undefined;

/** A project's annotations, joined, with what its host adds. */
export interface Project extends PreviewAnnotations {
  extendContext?: ExtendContext;
}
