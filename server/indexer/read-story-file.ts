import { isString, isStrings } from '../../addons/api/is-string.ts';
import { computeStoryName } from '../../stories/csf/ids.ts';
import { type ExportFilter, isStoryExport } from '../../stories/csf/is-story-export.ts';
import type { Unsupported } from '../project/unsupported-settings.ts';
import { type ModuleScope, UNKNOWN } from '../source/module-scope.ts';
import { type Node, toName } from '../source/syntax.ts';
import { findUnsupportedParameters } from './find-unsupported-parameters.ts';
import type { StarExports } from './read-star-exports.ts';

export interface StoryExport {
  exportName: string;
  name: string;
  /** The id that `parameters.__id` fixes. */
  id?: string;
  tags: string[];
  hasPlay: boolean;
  /** Its calls of `test()`. A name that needs the module to run is `undefined`. */
  tests: { name: string | undefined; tags: string[] }[];
}

/** What the source of a story file says, without running it. */
export interface StoryFile {
  title?: string;
  id?: string;
  tags: string[];
  hasPlay: boolean;
  /** The module that `component` is imported from, as written. */
  componentImport?: string;
  stories: StoryExport[];
  /** The things in it that are not supported. */
  unsupported: string[];
  /** The parameters in it that have no effect. */
  idleParameters: Unsupported[];
}

type Fields = Map<string, Node>;

const isFilter = (value: unknown): value is ExportFilter =>
  isStrings(value) || isString(value) || value instanceof RegExp;

function readField<Value>(
  scope: ModuleScope,
  fields: Fields,
  key: string,
  isValid: (value: unknown) => value is Value,
  expected: string,
): Value | undefined {
  const value = scope.evaluate(fields.get(key));
  if (value === undefined || isValid(value)) return value;
  const reason = value === UNKNOWN ? ', because stories are listed without running it' : '';
  throw new Error(`\`${key}\` must be ${expected} written in this file${reason}.`);
}

const findImport = ({ table }: ModuleScope, node: Node | undefined) =>
  table.imports.get(toName(node) ?? '');

const readTags = (scope: ModuleScope, fields: Fields) =>
  readField(scope, fields, 'tags', isStrings, 'a list of strings') ?? [];

interface FactoryChain {
  /** The argument of `preview.meta()`. */
  meta?: Node;
  /** The arguments of `meta.story()` and of each `extend()` after it. */
  inputs: (Node | undefined)[];
}

export function traceFactory(
  scope: ModuleScope,
  node: Node | undefined,
  depth = 0,
): FactoryChain | undefined {
  const call = depth < 100 ? scope.methodCall(node) : undefined;
  if (call?.method === 'meta') return { meta: call.argument, inputs: [] };
  if (!call || !['story', 'extend', 'type'].includes(call.method)) return undefined;
  const chain = traceFactory(scope, call.object, depth + 1);
  if (call.method !== 'type') chain?.inputs.push(call.argument);
  return chain;
}

/** Reads a story from its own annotations, which come after those of any story that it extends. */
function readStory(scope: ModuleScope, exportName: string, inputs: (Node | undefined)[]) {
  // As in Storybook, `{ ...Primary }` is not listed with the name or the tags of Primary.
  const layers = inputs.map((input) => scope.fields(input, { spreads: false }));
  const own = layers.at(-1) as Fields;
  // A name that needs the module to run is no fault: the export's name serves in the list.
  const nameKey = ['storyName', 'name'].find((key) => isString(scope.evaluate(own.get(key))));
  const id = scope.evaluate(scope.fields(own.get('parameters')).get('__id'));
  return {
    exportName,
    name:
      (nameKey && readField(scope, own, nameKey, isString, 'a string')) ||
      computeStoryName(exportName),
    id: isString(id) ? id : undefined,
    tags: layers.flatMap((fields) => readTags(scope, fields)),
    hasPlay: layers.some((fields) => fields.has('play')),
  };
}

function readTests(scope: ModuleScope, story: Node | undefined): StoryExport['tests'] {
  return scope.calls.flatMap((node) => {
    const call = scope.methodCall(node);
    if (call?.method !== 'test' || scope.resolve(call.object) !== scope.resolve(story)) return [];
    const name = scope.evaluate(call.argument);
    const overrides = node.arguments.length > 2 ? node.arguments[1] : undefined;
    return {
      name: isString(name) ? name : undefined,
      tags: readTags(scope, scope.fields(overrides)),
    };
  });
}

/** The annotations of an export in a file of factories, or nothing where it is no story. */
function findFactoryInputs(scope: ModuleScope, node: Node | undefined) {
  const chain = traceFactory(scope, node);
  if (chain) return chain.inputs;
  const isImported = (each?: Node): boolean => {
    const value = scope.resolve(each);
    // `stories.Primary`, after `import * as stories`.
    if (value?.type === 'MemberExpression') return isImported(value.object);
    return !value || !!findImport(scope, value);
  };
  // What another file makes cannot be told from a story, so Storybook lists it.
  if (isImported(node)) return [undefined];
  const call = scope.methodCall(node);
  const isStory = call && ['story', 'extend'].includes(call.method) && isImported(call.object);
  return isStory ? [call.argument] : [];
}

function readExport(scope: ModuleScope, name: string, isFactory: boolean): StoryExport[] {
  const node = scope.exports.get(name);
  const inputs = isFactory ? findFactoryInputs(scope, node) : [node];
  if (!inputs.length) return [];
  return [{ ...readStory(scope, name, inputs), tests: isFactory ? readTests(scope, node) : [] }];
}

/** Whether an export is plain data, such as a list of fixtures that `export *` brings along. */
const isData = (scope: ModuleScope, name: string) =>
  ['Literal', 'TemplateLiteral', 'ArrayExpression'].includes(
    scope.resolve(scope.exports.get(name))?.type ?? '',
  );

export function findMeta(scope: ModuleScope): { fields: Fields; isFactory: boolean } {
  // A factory's meta need not be exported. With a default export, only an exported one counts.
  const declared = scope.exports.has('default') ? [] : scope.values.values();
  const factory = [...scope.exports.values(), ...declared]
    .map((node) => traceFactory(scope, node))
    .find(Boolean);
  if (factory) return { fields: scope.fields(factory.meta), isFactory: true };
  const meta = scope.resolve(scope.exports.get('default'));
  if (meta?.type === 'ObjectExpression') return { fields: scope.fields(meta), isFactory: false };
  throw new Error(
    scope.exports.has('default')
      ? 'The default export must be an object written in this file, such as { component: Button }.'
      : 'The file has no default export, and exports no story made with preview.meta().story().',
  );
}

export function readStoryFile(scope: ModuleScope, stars: StarExports): StoryFile {
  const { fields, isFactory } = findMeta(scope);
  const filter = (key: string) =>
    readField(scope, fields, key, isFilter, 'a list of names or a regular expression');
  const filters = {
    includeStories: filter('includeStories'),
    excludeStories: filter('excludeStories'),
  };
  const order = scope.evaluate(scope.exports.get('__namedExportsOrder'));
  const scopes = [scope, ...stars.scopes];
  const exported = scopes.flatMap((each) => [...each.exports.keys()]);
  const names = new Set([...(isStrings(order) ? order : []), ...exported]);
  const stories = [...names].flatMap((name) => {
    const owner = scopes.find((each) => each.exports.has(name));
    if (!owner || !isStoryExport(name, filters)) return [];
    return owner !== scope && isData(owner, name) ? [] : readExport(owner, name, isFactory);
  });
  const annotations = [...scope.exports.values()].flatMap(
    (node) => traceFactory(scope, node)?.inputs ?? [node],
  );
  const parameters = [fields, ...annotations.map((node) => scope.fields(node))].flatMap(
    (each) => each.get('parameters') ?? [],
  );
  const hasNamelessTest = stories.some(({ tests }) => tests.some(({ name }) => name === undefined));
  return {
    title: readField(scope, fields, 'title', isString, 'a string'),
    id: readField(scope, fields, 'id', isString, 'a string'),
    tags: readTags(scope, fields),
    hasPlay: fields.has('play'),
    componentImport: findImport(scope, scope.resolve(fields.get('component')))?.specifier,
    stories,
    idleParameters: findUnsupportedParameters(scope, parameters),
    unsupported: [
      ...(hasNamelessTest ? ['a `story.test()` whose name is not written in its file'] : []),
      ...stars.unresolved.map(
        (specifier) => `\`export *\` from "${specifier}", which is no relative path to a script,`,
      ),
    ],
  };
}
