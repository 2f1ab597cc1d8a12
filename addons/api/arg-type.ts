/** When an arg applies. It tests either another arg or a global. */
export interface ArgCondition {
  arg?: string;
  global?: string;
  eq?: unknown;
  neq?: unknown;
  exists?: boolean;
  truthy?: boolean;
}

/** The type of an arg's value. What `value` holds depends on the `name`. */
export interface ArgValueType {
  name: string;
  value?: unknown;
  raw?: string;
  /** For an `enum`, the names of its members, by their values. */
  labels?: Record<string, string>;
  required?: boolean;
  summary?: string;
}

/** An arg's input. The other fields depend on its `type`. */
export interface ArgControl {
  type?: string;
  disable?: boolean;
  options?: unknown;
}

/** The tags in a prop's comment. */
export interface JsDocTags {
  deprecated?: string | boolean;
  params?: { name?: string; description?: string }[];
  returns?: { description?: string };
}

/** One entry of `argTypes`. A story may give its `type` and its `control` as a bare name. */
export interface ArgType {
  name?: string;
  description?: string;
  type?: ArgValueType | string;
  control?: ArgControl | string | false;
  options?: unknown;
  mapping?: Record<string, unknown>;
  defaultValue?: unknown;
  if?: ArgCondition;
  table?: {
    category?: string;
    subcategory?: string;
    disable?: boolean;
    readonly?: boolean;
    type?: unknown;
    defaultValue?: unknown;
    jsDocTags?: JsDocTags;
  };
}
