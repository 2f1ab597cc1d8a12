import type { ModuleScope } from '../module-scope.ts';
import { type Node, nameOf, toName } from '../syntax.ts';
import type { PlacedTag } from './tags.ts';

const CSF_ADDON = '@storybook/addon-svelte-csf';

/** Where a file has its meta, and what it calls the tags. */
export interface WrittenMeta {
  /** The name of the tag that is a story. */
  storyName: string;
  /** The meta's object. With version 4 of the addon, it may be a `<Meta>` tag instead. */
  object?: Node;
  tag?: PlacedTag;
  /** `legacy` is the syntax of the addon's version 4. `built-in` is `defineMeta` from a framework. */
  kind: 'legacy' | 'addon' | 'built-in' | 'factory';
  /** The name of version 4's `<Template>`. */
  templateName?: string;
}

/** For `const { Story } = defineMeta(…)` and `preview.meta(…)`, what the name `Story` leads to. */
function traceStory(scope: ModuleScope, storyName: string, value: Node): WrittenMeta | undefined {
  if (value.type !== 'MemberExpression' || nameOf(value.property) !== 'Story') return undefined;
  let made: Node | undefined = value.object;
  const seen = new Set<Node>();
  for (let call = scope.methodCall(made); call?.method === 'type'; call = scope.methodCall(made)) {
    if (seen.has(call.object)) return undefined;
    made = call.object;
    seen.add(made);
  }
  const call = scope.resolve(made);
  if (call?.type !== 'CallExpression') return undefined;
  const [object] = call.arguments;
  if (scope.methodCall(call)?.method === 'meta') return { storyName, object, kind: 'factory' };
  const link = scope.table.imports.get(toName(call.callee) ?? '');
  if (link?.name !== 'defineMeta') return undefined;
  return { storyName, object, kind: link.specifier === CSF_ADDON ? 'addon' : 'built-in' };
}

const findDefined = (scope: ModuleScope) =>
  [...scope.values].map(([name, value]) => traceStory(scope, name, value)).find(Boolean);

function findLegacy(module: ModuleScope, all: ModuleScope, tags: PlacedTag[]) {
  const findImported = (wanted: string) =>
    [...all.table.imports].find(
      ([, { specifier, name }]) => specifier === CSF_ADDON && name === wanted,
    )?.[0];
  const storyName = findImported('Story');
  const object = module.exports.get('meta');
  const tag = object ? undefined : tags.find(({ tag }) => tag.name === findImported('Meta'));
  if (!storyName || !(object || tag)) return undefined;
  return {
    storyName,
    object,
    tag,
    kind: 'legacy',
    templateName: findImported('Template'),
  } as const;
}

/**
 * @param module The scope of the file's `<script module>`.
 * @param all That of both its scripts.
 */
export function findMeta(module: ModuleScope, all: ModuleScope, tags: PlacedTag[]): WrittenMeta {
  const meta = findDefined(module) ?? findLegacy(module, all, tags);
  if (!meta)
    throw new Error(
      findDefined(all)
        ? 'The meta must be made in <script module>, because it is read before any story renders. Add `module` to that script.'
        : 'The file has no meta. Write `const { Story } = defineMeta({ component: Button })` in its <script module>.',
    );
  if (!meta.tag && module.resolve(meta.object)?.type !== 'ObjectExpression')
    throw new Error(
      'The meta must be an object written in this file, such as { component: Button }.',
    );
  return meta;
}

/** The tag that Storybook gives each story of a file. */
export const getSyntaxTag = ({ kind }: WrittenMeta): string =>
  kind === 'legacy' ? 'svelte-csf-v4' : 'svelte-csf-v5';
