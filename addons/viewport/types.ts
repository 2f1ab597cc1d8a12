/** A CSS length for each side, such as `375px` or `calc(100% - 20px)`. */
export interface ViewportStyles {
  width: string;
  height: string;
}

/** Chooses a viewport's icon. */
export type ViewportType = 'desktop' | 'mobile' | 'tablet' | 'watch' | 'other';

export interface Viewport {
  name: string;
  styles: ViewportStyles;
  /** Chooses its icon. @default 'other' */
  type?: ViewportType;
}

/** Viewports by the key that `globals.viewport` names. */
export type ViewportMap = Record<string, Viewport>;

/** `parameters.viewport`. */
export interface ViewportParameters {
  /** The viewports in the menu. @default the built-in sets */
  options?: ViewportMap;
  /** Hides the tool, and gives the story all the room. @default false */
  disable?: boolean;
  /** The same as `disable`. @default false */
  disabled?: boolean;
  /** Storybook 8's name for `options`. @default the built-in sets */
  viewports?: ViewportMap;
  /** The key of the viewport to start with, in Storybook 8's form. @default none */
  defaultViewport?: string;
  /** Whether to start rotated, in Storybook 8's form. @default 'portrait' */
  defaultOrientation?: 'portrait' | 'landscape';
}
