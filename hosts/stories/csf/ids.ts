/** The characters that Storybook turns into a dash. Every other one, non-Latin included, stays. */
const SEPARATORS = /[ -/:-@[-`{-~’–—―′¿]+/g;

const toSlug = (text: string): string =>
  text.toLowerCase().replace(SEPARATORS, '-').replace(/^-|-$/g, '');

/** The name shown for an export: `withLongLabel2` becomes `With Long Label 2`. */
export const computeStoryName = (exportName: string): string =>
  exportName
    .replace(/[_.-]/g, ' ')
    .replace(/(.)([A-Z][a-z])/g, '$1 $2')
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[a-zA-Z])(?=\d)|(?<=\d)(?=[a-zA-Z])/g, ' ')
    .replace(/(?<!\S)[a-z]/g, (letter) => letter.toUpperCase())
    .replace(/ +/g, ' ')
    .trim();

/** A story's id, the same as in Storybook. `component` is the meta's `id`, or else its title. */
export function computeStoryId(component: string, exportName: string): string {
  const slug = (text: string, what: string) => {
    if (toSlug(text)) return toSlug(text);
    throw new Error(`The ${what} has no letter or digit, so no story id can be made from it.`);
  };
  const start = slug(component, `title "${component}"`);
  return `${start}--${slug(computeStoryName(exportName), `export name "${exportName}"`)}`;
}
