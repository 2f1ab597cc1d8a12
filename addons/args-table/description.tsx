import type { ArgType, JsDocTags } from '../api/arg-type.ts';
import { Markdown } from './markdown.tsx';
import { readSummary } from './summary.tsx';
import { TypeSummary } from './type-summary.tsx';

/** The comment's `@deprecated`, `@param` and `@returns`, as paragraphs of Markdown. */
function writeTags({ deprecated, params, returns }: JsDocTags): unknown[] {
  return [
    deprecated && `**Deprecated.** ${deprecated === true ? '' : deprecated}`,
    ...(Array.isArray(params) ? params : []).map(
      (param) => `\`${param?.name}\` ${param?.description ?? ''}`,
    ),
    returns?.description && `Returns ${returns.description}`,
  ];
}

/** What an arg is for, and its type. */
export function Description({ argType }: { argType: ArgType }) {
  const { description, table, type } = argType;
  const text = [description, ...writeTags(table?.jsDocTags ?? {})]
    .filter((part) => part && typeof part === 'string')
    .join('\n\n');
  const declared = typeof type === 'string' ? type : (type?.summary ?? type?.name ?? type);
  // `table: { type: null }` is how a story hides the type.
  const summary = readSummary(table?.type === undefined ? declared : table.type);
  return (
    <>
      {text && <Markdown text={text} />}
      {summary && <TypeSummary {...summary} />}
    </>
  );
}
