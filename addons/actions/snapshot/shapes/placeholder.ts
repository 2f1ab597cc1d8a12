import type { Kind } from '../types.ts';

/** Stands where a value is not read. */
export class Placeholder {
  readonly kind: Kind;
  /** For a getter: runs it. */
  readonly run: (() => unknown) | undefined;

  constructor(kind: Kind, run?: () => unknown) {
    this.kind = kind;
    this.run = run;
  }
}
