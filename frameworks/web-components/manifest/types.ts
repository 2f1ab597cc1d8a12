// What is read of a Custom Elements Manifest, and of web-component-analyzer's earlier format.

import type { Docgen } from '../../../stories/protocol/docgen.ts';

/** An attribute, a member of a class, an event, a slot, or something that CSS can reach. */
export interface Item {
  name: string;
  kind?: string;
  description?: string;
  summary?: string;
  deprecated?: boolean | string;
  type?: string | { text?: string };
  /** The type with its aliases spelled out, which some analyzers add. */
  parsedType?: { text?: string };
  default?: string;
  defaultValue?: string;
  privacy?: string;
  static?: boolean;
  readonly?: boolean;
  /** For an attribute, the property that it sets. */
  fieldName?: string;
  /** For a property, the attribute that sets it. */
  attribute?: string;
  /** For a CSS custom property, such as `<color>`. */
  syntax?: string;
  parameters?: (Item & { optional?: boolean; rest?: boolean })[];
  return?: Pick<Item, 'type'>;
}

export const LISTS = [
  'members',
  'properties',
  'attributes',
  'events',
  'slots',
  'cssProperties',
  'cssParts',
  'cssStates',
] as const;

export type ListName = (typeof LISTS)[number];

export interface Reference {
  name: string;
  module?: string;
  package?: string;
}

export interface Declaration extends Partial<Record<ListName, Item[]>> {
  name: string;
  tagName?: string;
  description?: string;
  summary?: string;
  superclass?: Reference;
  mixins?: Reference[];
}

export interface ManifestModule {
  path?: string;
  declarations?: Declaration[];
  exports?: { kind?: string; name?: string; declaration?: Reference }[];
}

export interface Manifest {
  modules?: ManifestModule[];
  /** Only in web-component-analyzer's format, where each is named by its tag. */
  tags?: Declaration[];
}

export interface ElementDocgen extends Docgen {
  /** Whether it counts in place of a manifest that `preview.*` sets, as it does in Storybook 11. */
  isPreferred?: boolean;
}
