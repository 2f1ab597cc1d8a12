import { parseComment } from '../../stories/protocol/parse-comment.ts';
import type { Described } from './types.ts';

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
