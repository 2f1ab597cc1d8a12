/**
 * Code without the blank lines around it, and without the indent that its lines share. Stories for
 * Lit give the `strings` of a template.
 */
export function dedent(code: string | readonly string[]): string {
  const text = [code]
    .flat()
    .join('')
    .replace(/^\s*\n/, '')
    .trimEnd();
  const indents = text.match(/^[ \t]*(?=\S)/gm) ?? [];
  const shared = indents.reduce((least, { length }) => Math.min(least, length), text.length);
  return text.replace(new RegExp(`^[ \\t]{0,${shared}}`, 'gm'), '');
}
