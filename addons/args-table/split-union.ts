/** A string, an arrow, or any one character. */
const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|=>|./gs;

/** The members of a union type. A bar inside brackets, quotes or a return type parts nothing. */
export function splitUnion(type: string): string[] {
  const members = [''];
  let depth = 0;
  let isReturnType = false;
  for (const [token] of type.matchAll(TOKEN)) {
    if ('([{<'.includes(token)) depth++;
    if (')]}>'.includes(token)) depth--;
    if (token === '=>' && !depth) isReturnType = true;
    if (token === '|' && !depth && !isReturnType) members.push('');
    else members[members.length - 1] += token;
  }
  return [...new Set(members.map((member) => member.trim()).filter(Boolean))];
}
