/** What a text must not have, in case a prop puts it into HTML, CSS or an address. */
const DANGERS: [name: string, pattern: RegExp][] = [
  // A last `<` would start a tag with the text that follows it.
  ['markup', /<([a-z/!?]|$)/i],
  ['an HTML attribute', /["'`][^=]*=|\b(on[a-z]+|srcdoc|style)\s*=/i],
  ['a script address', /(java|vb)script:/i],
  ['an address', /\/\/|\b(https?|wss?|ftp):|(^|[("'=,])\s*(data|blob|file):/i],
  ['an escape', /\\|%[\da-f]{2}|&#|&\w+;/i],
  ['a control character', /[^\P{Cc}\t\n]/u],
];

/** The name of what makes a stranger's text unfit for a prop, if anything does. */
export function findDanger(text: string): string | undefined {
  // A browser drops tabs and line breaks from an address.
  const forms = [text, text.replace(/[\t\n]/g, '')];
  return DANGERS.find(([, pattern]) => forms.some((form) => pattern.test(form)))?.[0];
}
