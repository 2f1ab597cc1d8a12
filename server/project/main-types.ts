// The types of `.storybook/main.*`, for a project that has removed Storybook's framework package.
import type { InlineConfig } from 'vite';
import type { AddonEntry, Settings } from './main-config.ts';
import type { PresetOptions } from './presets.ts';

/** A value, or a function from the value so far to the next one. */
type Setting<Value> = Value | ((value: Value, options: PresetOptions) => Value | Promise<Value>);

type Plain = 'staticDirs' | 'previewAnnotations' | 'previewHead' | 'previewBody' | 'env' | 'tags';
type Open = 'core' | 'docs' | 'features';

/** A prop, as react-docgen-typescript gives it to a filter. */
interface Prop {
  name: string;
  required: boolean;
  description: string;
  parent?: { name: string; fileName: string };
  declarations?: { name: string; fileName: string }[];
}

interface TypescriptOptions extends Pick<Settings['typescript'], 'reactDocgen'> {
  reactDocgenTypescriptOptions?: {
    propFilter?: ((prop: Prop, component: { name: string }) => unknown) | Record<string, unknown>;
    [option: string]: unknown;
  };
  [option: string]: unknown;
}

export type FrameworkOptions = Record<string, unknown>;

export type StorybookConfig = { [Key in Plain]?: Setting<Settings[Key]> } & {
  [Key in Open]?: Setting<Settings[Key] & Record<string, unknown>>;
} & {
  stories: Setting<Settings['stories']>;
  addons?: AddonEntry[];
  typescript?: Setting<TypescriptOptions>;
  framework?: string | { name: string; options?: FrameworkOptions };
  managerHead?: Setting<string>;
  viteFinal?(config: InlineConfig, options: PresetOptions): InlineConfig | Promise<InlineConfig>;
  [setting: string]: unknown;
};

/** The loader of `main.*` provides this. */
export declare function defineMain(config: StorybookConfig): StorybookConfig;
