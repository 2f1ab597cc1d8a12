import { getOwn, isData } from './is-data.ts';
import { isSame } from './is-same.ts';
import { nameValue } from './name-value.ts';

/** Deeper parts get a stand-in. With its envelope, a value must fit into the channel's depth. */
const MAX_EDIT_DEPTH = 16;
/** Of one arg. A list or object that would pass this gets a stand-in. */
const MAX_EDIT_VALUES = 10_000;

export const isStandIn = (value: unknown): boolean =>
  typeof value === 'string' && /^‹.+›$/.test(value);

const isEditable = (value: unknown) =>
  value === null ||
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  Number.isFinite(value) ||
  (value instanceof Date && !Number.isNaN(value.getTime()));

/**
 * Makes any arg editable as data. A function, an element, a class instance or a cycle becomes a
 * text such as `‹function onClick›`, which becomes that very value again wherever an edit puts it.
 */
export class StandIns {
  private readonly texts = new Map<unknown, string>();
  private readonly values = new Map<string, unknown>();
  /** For the text of a cycle, how many levels up it leads. */
  private readonly cycles = new Map<string, number>();
  private readonly counts = new Map<string, number>();

  /** A copy that holds only JSON's values and dates. */
  toData(value: unknown): unknown {
    return value === undefined ? value : this.copy(value, [], { left: MAX_EDIT_VALUES });
  }

  /**
   * The value that edited data stands for.
   * @param before The value before the edit. What the edit left alone keeps its identity.
   * @param options The values to choose from. One that was chosen keeps its identity too.
   */
  toValue(data: unknown, before: unknown, options: unknown[] = []): unknown {
    const findOption = (each: unknown) =>
      options.findIndex((option) => isSame(this.toData(option), each));
    const chosen = findOption(data);
    if (chosen >= 0) return options[chosen];
    const several = Array.isArray(data) ? data.map(findOption) : [];
    if (several.length && !several.includes(-1)) return several.map((at) => options[at]);
    return this.restore(data, before, []);
  }

  private copy(value: unknown, parents: object[], budget: { left: number }): unknown {
    try {
      if (isEditable(value)) return value;
      if (!isData(value)) return this.standIn(value);
      if (parents.includes(value))
        return this.standInCycle(parents.length - parents.indexOf(value));
      const size = Array.isArray(value) ? value.length : Object.keys(value).length;
      if (parents.length >= MAX_EDIT_DEPTH || size > budget.left) return this.standIn(value);
      budget.left -= size;
      const path = [...parents, value];
      const copy = (each: unknown) => this.copy(each, path, budget);
      if (Array.isArray(value)) return Array.from(value, copy);
      return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, copy(each)]));
    } catch {
      // One of its getters throws.
      return this.standIn(value);
    }
  }

  private standIn(value: unknown): string {
    const known = this.texts.get(value);
    if (known) return known;
    const name = nameValue(value);
    const count = (this.counts.get(name) ?? 0) + 1;
    const text = `‹${name}${count > 1 ? ` #${count}` : ''}›`;
    this.counts.set(name, count);
    this.texts.set(value, text);
    this.values.set(text, value);
    return text;
  }

  private standInCycle(levels: number): string {
    const text = `‹cycle, ${levels} up›`;
    this.cycles.set(text, levels);
    return text;
  }

  private restore(data: unknown, before: unknown, parents: object[]): unknown {
    if (typeof data === 'string' && data !== before) {
      if (this.values.has(data)) return this.values.get(data);
      const levels = this.cycles.get(data);
      if (levels) return parents.at(-levels) ?? parents[0] ?? data;
    }
    if (!isData(data)) return data instanceof Date && isSame(data, before) ? before : data;
    const value = (Array.isArray(data) ? [] : {}) as Record<string, unknown>;
    const path = [...parents, value];
    for (const [key, each] of Object.entries(data)) {
      // An assignment would take the key `__proto__` for the prototype.
      Object.defineProperty(value, key, {
        value: this.restore(each, getOwn(before, key), path),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
    return hasSameMembers(value, before) ? before : value;
  }
}

function hasSameMembers(value: Record<string, unknown>, other: unknown): boolean {
  if (!isData(other) || Array.isArray(value) !== Array.isArray(other)) return false;
  const [keys, otherKeys] = [Object.keys(value), Object.keys(other)];
  return (
    keys.length === otherKeys.length &&
    keys.every((key, at) => key === otherKeys[at] && Object.is(value[key], other[key]))
  );
}
