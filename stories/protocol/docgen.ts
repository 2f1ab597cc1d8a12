import type { ArgType } from '../../addons/api/arg-type.ts';

/** What the command tells the preview page about components' props. */

/** A type as react-docgen describes it. Which other fields it has depends on its `name`. */
export interface DocgenType {
  name: string;
  raw?: string;
  /** For a member of an object. */
  required?: boolean;
  /** For a `signature`: `function` or `object`. */
  type?: string;
  signature?: { properties?: { key: unknown; value?: DocgenType }[] };
  /** The members of a union or an intersection, or the arguments of a generic type. */
  elements?: DocgenType[];
  /** Source text, an enum's or a union's members, the type of each item, or that of each key. */
  value?: string | DocgenType[] | DocgenType | Record<string, DocgenType>;
}

export interface DocgenProp {
  required?: boolean;
  description?: string;
  /** From PropTypes, or from react-docgen-typescript. */
  type?: DocgenType;
  tsType?: DocgenType;
  flowType?: DocgenType;
  /** Only react-docgen says whether it is `computed`, and only there is `value` source text. */
  defaultValue?: { value: unknown; computed?: boolean } | null;
  /** The JSDoc tags, where react-docgen-typescript keeps them out of the description. */
  tags?: Record<string, string>;
}

/** A part of a component's interface: a prop, an event, a slot, an attribute, and so on. */
export interface DocgenRow extends DocgenProp {
  /** The arg's name. Of two rows with one name, the first is the arg. */
  name: string;
  /** Its section of the table, such as `props`, `events` or `slots`. @default none */
  category?: string;
  /** For an event, the arg that takes its listener. `parameters.actions.events` fills that arg. */
  handler?: string;
  /** Laid over what the other fields give, such as `control: { disable: true }`. */
  argType?: ArgType & { action?: string };
}

/** The value of a component's `__docgenInfo`. */
export interface Docgen {
  displayName?: string;
  description?: string;
  /** React's props. */
  props?: Record<string, DocgenProp>;
  /** What a component of any other framework has, in the table's order. */
  rows?: DocgenRow[];
}

/** What is known about the components that a story file's meta names. */
export interface StoryDocgen {
  component?: Docgen;
  subcomponents?: Record<string, Docgen>;
  /** Whether it is only what the syntax gives, and a compiler can say more. */
  isPartial?: boolean;
}

/** The global through which compiled modules hand over what was read for them. */
export const DOCGEN_GLOBAL = '__PREVIEWKIT_DOCGEN__';

export interface DocgenReceiver {
  /** In a built site, each story file brings its own. */
  setFile(importPath: string, docgen: StoryDocgen): void;
  /**
   * For a component that a docs block names.
   * @param key What to ask the dev server for, where a compiler can say more.
   */
  setComponent(component: unknown, docgen: Docgen | null, key?: string): void;
}
