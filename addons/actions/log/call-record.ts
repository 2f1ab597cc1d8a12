import { isWhole } from '../snapshot/is-whole.ts';
import { isNode } from '../snapshot/nodes.ts';
import { malformed, parseSnapshot } from '../snapshot/parse-snapshot.ts';
import type { SnapshotNode } from '../snapshot/types.ts';

/** The list of arguments in a call's snapshot. */
export function parseArguments(json: string): SnapshotNode {
  const root = parseSnapshot(json);
  if (isNode(root) && root.kind === 'array') return root;
  return { kind: 'array', size: 1, entries: [[0, malformed()]] };
}

/** The arguments of a call. They stay text until they are needed, which in a burst is never. */
export class CallRecord {
  /** As it was logged. */
  readonly json: string;
  private parsed: SnapshotNode | undefined;
  private whole: boolean | undefined;

  constructor(json: string) {
    this.json = json;
  }

  /** As the panel shows it. "Load more" adds to this tree. */
  get args(): SnapshotNode {
    this.parsed ??= parseArguments(this.json);
    return this.parsed;
  }

  /** Whether the calls are known to be identical. They may differ in what was not recorded. */
  equals(other: CallRecord): boolean {
    if (this.json !== other.json) return false;
    this.whole ??= isWhole(parseArguments(this.json));
    return this.whole;
  }
}
