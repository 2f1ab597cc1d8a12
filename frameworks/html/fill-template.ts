/** Puts a text in the place of each `{{name}}` that has one. */
export const fillTemplate = (
  template: string,
  read: (name: string) => string | undefined,
): string => template.replace(/\{\{([^{}]+)\}\}/g, (whole, name: string) => read(name) ?? whole);
