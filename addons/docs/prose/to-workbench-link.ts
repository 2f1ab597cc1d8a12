/**
 * Makes a link to a story or a page relative to the workbench's own folder. Pages that were written
 * for Storybook start such links with `/`, `../` or nothing, wherever the site is served.
 */
export const toWorkbenchLink = (href: string): string =>
  href
    .replace(/^(?:\.{0,2}\/)?(?:\.\.\/)*(?:\.\.|index\.html)?\?(?=(?:[^#]*&)?path=)/, './?')
    .replace(/^\/(?=(docs|story)\/[^/]+--)/, './?path=/');
