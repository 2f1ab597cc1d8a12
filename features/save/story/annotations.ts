/** Finds and sets one annotation of a story, such as its `args`, however the story is written. */
import { isFunction, type Node, toNames, unwrap } from '../../../server/source/syntax.ts';
import type { Draft, Print } from '../code/draft.ts';
import { editList } from '../code/edit-list.ts';
import {
  findKey,
  followOwn,
  isPlainFunction,
  type ObjectNode,
  replaceValue,
} from '../code/objects.ts';
import { printBlock, printProperty } from '../code/print-syntax.ts';
import { Refusal } from '../refusal.ts';
import { type DeclaredStory, findStory } from './find-story.ts';

export interface Annotation {
  /** The value that the story itself gives it. */
  value?: Node;
  /** Without such a value, the code of one that it may have from elsewhere, such as `Primary.args`. */
  inherited?: string;
  set(print: Print): void;
  remove(): void;
}

/** The `meta.story()` or `.extend()` that makes a story. */
function findFactoryCall(draft: Draft, { value }: DeclaredStory) {
  const node = followOwn(draft, value);
  if (node.type !== 'CallExpression') return undefined;
  const method = draft.scope.methodCall(node)?.method;
  return method === 'story' || method === 'extend' ? node : undefined;
}

/** The object literal that holds a story's annotations, and belongs to no other story. */
function findObject(draft: Draft, story: DeclaredStory): ObjectNode | undefined {
  const input = story.isFactory ? findFactoryCall(draft, story)?.arguments[0] : story.value;
  const node = input && followOwn(draft, input);
  return node?.type === 'ObjectExpression' ? node : undefined;
}

const printOperand = (draft: Draft, node: Node) =>
  (toNames(node) && unwrap(node) === node) || node.type === 'CallExpression'
    ? draft.text(node)
    : `(${draft.text(node)})`;

function openFactory(draft: Draft, story: DeclaredStory): void {
  const call = findFactoryCall(draft, story);
  const input = call?.arguments[0];
  if (!call) draft.replace(story.value, () => `${printOperand(draft, story.value)}.extend({})`);
  else if (!input) draft.edits.appendLeft(call.end - 1, '{}');
  else if (draft.scope.resolve(input)?.type === 'ObjectExpression')
    draft.replace(input, printBlock(draft, '{}', [() => `...${draft.text(input)}`]));
  else if (isFunction(draft.scope.resolve(input)))
    draft.replace(input, printBlock(draft, '{}', [() => `render: ${draft.text(input)}`]));
  else draft.edits.appendLeft(call.end, '.extend({})');
}

/** Gives a story an object of its own, unless it has one or takes its annotations by assignment. */
export function openStory(draft: Draft, exportName: string): Promise<Draft> {
  const story = findStory(draft, exportName);
  if (findObject(draft, story)) return draft.apply();
  const value = followOwn(draft, story.value);
  if (story.isFactory) openFactory(draft, story);
  else if (toNames(value) && !story.assignments.length) {
    if (draft.scope.resolve(value)?.type !== 'ObjectExpression')
      throw new Refusal(
        `${exportName} is another name for ${draft.text(value)}, which would change with it. Write it as \`{ ...${draft.text(value)} }\`, or as \`${draft.text(value)}.bind({})\` if that is a function.`,
      );
    draft.replace(value, printBlock(draft, '{}', [() => `...${draft.text(value)}`]));
  }
  return draft.apply();
}

function findInObject(draft: Draft, object: ObjectNode, key: string): Annotation {
  const { properties } = object;
  const { own, overridden, others } = findKey(draft, object, key);
  const sources = [...overridden, ...others].sort((a, b) => b.start - a.start);
  const inherited = sources.flatMap((each) => {
    if (each.type !== 'SpreadElement')
      return others.includes(each) ? [] : printOperand(draft, each.value);
    const operand = printOperand(draft, each.argument);
    // A condition may spread `undefined`.
    return `${operand}${operand.startsWith('(') ? '?' : ''}.${key}`;
  });
  // A name reads best at the top, and a `play` at the bottom.
  const earliest = properties.findLastIndex((each) => others.includes(each)) + 1;
  const ownPlay = findKey(draft, object, 'play').own;
  const play = ownPlay ? properties.indexOf(ownPlay) : -1;
  const at = key === 'name' ? earliest : play >= earliest ? play : properties.length;
  return {
    value: own?.value,
    inherited: inherited.length > 1 ? `(${inherited.join(' ?? ')})` : inherited[0],
    set(print) {
      if (own) return replaceValue(draft, own, print);
      const add = [printProperty(draft, key, print)];
      editList(draft, object, properties, { remove: overridden, add, at });
    },
    remove: () => editList(draft, object, properties, { remove: own ? [own] : [] }),
  };
}

/** For a story that `openStory` has seen to. */
export function findAnnotation(draft: Draft, exportName: string, key: string): Annotation {
  const story = findStory(draft, exportName);
  const { local, assignments } = story;
  const assignment = assignments.findLast((each) => each.key === key);
  const object = findObject(draft, story);
  if (object && (!assignment || story.isFactory)) return findInObject(draft, object, key);
  const member = `${local}.${key}`;
  const isBare = isPlainFunction(draft.scope, followOwn(draft, story.value));
  return {
    value: assignment?.expression.right,
    inherited: isBare ? undefined : member,
    set(print) {
      if (assignment) return draft.replace(assignment.expression.right, print);
      draft.addStatement(
        assignments.at(-1)?.statement ?? story.statement,
        `${member} = ${print('')}`,
      );
    },
    remove() {
      if (assignment) draft.edits.remove(assignment.statement.start, assignment.statement.end);
    },
  };
}

/** The key that names a story. A function's `name` cannot be set, and so it has `storyName`. */
export const getNameKey = (draft: Draft, exportName: string): string =>
  findObject(draft, findStory(draft, exportName)) ? 'name' : 'storyName';
