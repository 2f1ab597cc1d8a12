/** Storybook does not take a text for JSON if it has a raw line or paragraph separator. */
export const escapeSeparators = (json: string): string =>
  json.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
