import type { NodePath } from '@babel/traverse';

// Only `features/init/` reads Babel's tree through these types. Other code uses Babel's own.

// biome-ignore lint/suspicious/noExplicitAny: its users test a node's fields in place of its type.
type Unchecked = any;

/** A node of Babel's tree, whose fields are not checked. */
export interface Node {
  type: string;
  start: number;
  end: number;
  [field: string]: Unchecked;
}

/** A place in Babel's tree, whose node is not checked. */
export type Path = NodePath<Unchecked>;
