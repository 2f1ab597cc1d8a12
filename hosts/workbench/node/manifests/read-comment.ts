import { parseComment } from '../../parse-comment.ts';
import type { SourceModule } from '../docgen/source-module.ts';
import type { Node } from '../indexer/parse-module.ts';
import type { Described } from './types.ts';

/** The text of the JSDoc comment above the statement that holds `node`. */
export function findComment({ parsed }: SourceModule, node: Node | undefined): string | undefined {
  const statement = node && parsed.body.find(({ end }) => end >= node.end);
  const comments: Node[] = statement?.leadingComments ?? [];
  const comment = comments.findLast(({ type, value }) => /Block/.test(type) && value[0] === '*');
  return comment?.value.replace(/^[ \t]*\* ?/gm, '').trim();
}

/** The fields of a manifest's entry that come from a comment. */
export function describeComment(text: string | undefined): Described {
  const { description, tags } = parseComment(text ?? '');
  const byName = new Map<string, string[]>();
  for (const [name, value] of tags) byName.set(name, [...(byName.get(name) ?? []), value]);
  const first = (name: string) => byName.get(name)?.[0];
  return {
    description: first('describe') || first('desc') || description || undefined,
    summary: first('summary'),
    jsDocTags: Object.fromEntries(byName),
  };
}
