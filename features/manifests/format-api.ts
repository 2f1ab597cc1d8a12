import { joinLines } from '../../addons/api/text.ts';
import { toArgTypes } from '../../stories/prop-types/extract-arg-types.ts';
import type { Docgen, DocgenRow } from '../../stories/protocol/docgen.ts';

/** A component's interface as Markdown, for an agent to read. */

export function fence(code: string, language = 'tsx'): string {
  const longest = Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length));
  const mark = '`'.repeat(longest + 1);
  return `${mark}${language}\n${code}\n${mark}`;
}

const printCell = (cell?: { summary: string; detail?: string }) => cell?.detail ?? cell?.summary;

/** The rows that a docs page would show. */
const listRows = (docgen: Docgen | undefined) =>
  Object.values(toArgTypes(docgen))
    .filter(({ table }) => !table.disable)
    .map(({ name, description, type, table }) => ({
      name,
      type: printCell(table.type),
      isRequired: !!type?.required,
      notes: [
        description,
        table.jsDocTags?.deprecated && `@deprecated ${table.jsDocTags.deprecated}`,
        table.defaultValue && `@default ${printCell(table.defaultValue)}`,
      ]
        .filter(Boolean)
        .join(' '),
    }));

/** React's props, as a TypeScript interface. */
export function formatProps(docgen: Docgen | undefined): string {
  const lines = listRows(docgen).map(
    ({ name, type = 'unknown', isRequired, notes }) =>
      `${notes && `  /** ${notes} */\n`}  ${name}${isRequired ? '' : '?'}: ${type};`,
  );
  return lines.length ? fence(`interface Props {\n${lines.join('\n')}\n}`) : '';
}

const toCode = (text: string) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

function formatSection(category: string, rows: DocgenRow[]): string {
  const lines = listRows({ rows }).map(({ name, type, isRequired, notes }) => {
    const facts = [type && toCode(type), isRequired && 'required'].filter(Boolean).join(', ');
    return joinLines(`- ${toCode(name)}${facts && ` (${facts})`}${notes && `: ${notes}`}`);
  });
  const heading = category.replace(/^css\b|^./, (start) => start.toUpperCase());
  return lines.length ? `## ${heading}\n\n${lines.join('\n')}` : '';
}

/** A section for each category, such as props, events and slots. One name may be in several. */
export function formatRows(rows: DocgenRow[]): string {
  const getCategory = ({ category }: DocgenRow) => category ?? 'props';
  return [...new Set(rows.map(getCategory))]
    .map((category) =>
      formatSection(
        category,
        rows.filter((row) => getCategory(row) === category),
      ),
    )
    .filter(Boolean)
    .join('\n\n');
}
