export interface Background {
  name: string;
  /** Any value of the CSS property `background`. */
  value: string;
}

export interface GridParameters {
  /** A cell's side in pixels. @default 20 */
  cellSize?: number;
  /** How many cells lie between two strong lines. @default 5 */
  cellAmount?: number;
  /** That of the strong lines. The others have half of it. @default 0.5 */
  opacity?: number;
  /** Where the first lines are. @default where a padded story starts */
  offsetX?: number;
  offsetY?: number;
  disable?: boolean;
}

/** `parameters.backgrounds`. */
export interface BackgroundsParameters {
  /** The backgrounds by the key that `globals.backgrounds` names. @default light and dark */
  options?: Record<string, Background | string>;
  grid?: GridParameters;
  disable?: boolean;
  disabled?: boolean;
  /** Storybook 8's list. In that form, the global holds the colour itself. */
  values?: Background[];
  /** The name of the one to start with, in Storybook 8's form. */
  default?: string;
}
