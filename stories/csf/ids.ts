// Ids and names have to be Storybook's to the letter, so no library for slugs or cases will do.

/** The characters that Storybook turns into a dash. Every other one, non-Latin included, stays. */
const SEPARATORS = /[ -/:-@[-`{-~’–—―′¿]+/g;

export const toSlug = (text: string): string =>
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

/** The export that a `<Story>` tag gets for its name: `with a label!` becomes `WithALabel`. */
export const computeExportName = (name: string): string =>
  toSlug(name.replace(/[A-Z]/g, ' $&')).replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase());

function toRequiredSlug(text: string, what: string): string {
  if (toSlug(text)) return toSlug(text);
  throw new Error(`The ${what} has no letter or digit, so no story id can be made from it.`);
}

/** A story's id, the same as in Storybook. `component` is the meta's `id`, or else its title. */
export function computeStoryId(component: string, exportName: string): string {
  const start = toRequiredSlug(component, `title "${component}"`);
  return `${start}--${toRequiredSlug(computeStoryName(exportName), `export name "${exportName}"`)}`;
}

/** The id of a docs page. Its name is taken as it is written, unlike the name of an export. */
export const computeDocsId = (component: string, name: string): string =>
  `${toRequiredSlug(component, `title "${component}"`)}--${toRequiredSlug(name, `name "${name}"`)}`;

/** The id of a `story.test()`. */
export const computeTestId = (storyId: string, testName: string): string =>
  `${storyId}:${toRequiredSlug(testName, `test name "${testName}"`)}`;
