import { remember } from '../../../addons/api/remember.ts';
import { guessText, guessValue, isPlural, NO_OP, printObject } from './guess-value.ts';

/** What some code does with a value, and so what the value must be like. */
export class Shape {
  /** `sized` is a list or a text. */
  kind?:
    | 'list'
    | 'sized'
    | 'text'
    | 'number'
    | 'date'
    | 'dateText'
    | 'component'
    | 'map'
    | 'set'
    | 'object';
  /** The code of a value that it is known to take, such as a key of the table that it is looked up in. */
  example?: string;
  readonly members = new Map<string, Shape>();
  item?: Shape;
  /** For a function, what it returns. */
  result?: Shape;
  /** Whether the code would throw without it. */
  isNeeded = false;

  getMember(name: string): Shape {
    return remember(this.members, name, () => new Shape());
  }

  getItem(): Shape {
    this.kind = 'list';
    this.item ??= new Shape();
    return this.item;
  }

  getResult(): Shape {
    this.result ??= new Shape();
    return this.result;
  }

  get isKnown(): boolean {
    return !!(this.kind ?? this.example ?? this.result) || this.members.size > 0;
  }
}

const BY_KIND: Record<string, string> = {
  number: '1',
  date: "new Date('2024-01-15')",
  dateText: "'2024-01-15'",
  component: '() => null',
  map: 'new Map()',
  set: 'new Set()',
};

/** The members of a shape that have a value, as source code. */
const printMembers = ({ members }: Shape): [string, string][] =>
  [...members].flatMap(([name, member]): [string, string][] => {
    const value = printShape(member, name);
    return value ? [[name, value]] : [];
  });

/** A value of a shape as source code. What the shape leaves open is guessed from the name. */
export function printShape(shape: Shape, name: string): string | undefined {
  const { kind, example, members, item, result } = shape;
  if (result) return result.isKnown ? `() => (${printShape(result, 'result')})` : NO_OP;
  if (kind === 'list') return item?.isKnown ? `[${printShape(item, 'item')}]` : '[]';
  if (members.size || kind === 'object') return printObject(printMembers(shape));
  if (example) return example;
  if (kind === 'sized') return isPlural(name) ? '[]' : guessText(name);
  if (kind === 'text') return guessText(name);
  return kind ? BY_KIND[kind] : guessValue(name);
}
