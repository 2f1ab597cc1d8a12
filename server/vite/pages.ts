import type { Project } from '../project/read-project.ts';

export const MANAGER_PAGE = 'index.html';
export const PREVIEW_PAGE = 'iframe.html';
export const MANAGER_ENTRY = '/@previewkit/manager.js';
export const PREVIEW_ENTRY = '/@previewkit/preview.js';
export const ICON_FILE = 'previewkit.svg';

export const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="#4146d6"/><path d="M4 7V4h3M12 9v3H9" fill="none" stroke="#fff" stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round"/><circle cx="8" cy="8" r="1.4" fill="#fff"/></svg>`;

const printIcon = (path = `/${ICON_FILE}`) => `<link rel="icon" href=".${path}" vite-ignore>`;

// Neither page has an inline script or style, so the built site works under a strict CSP.
const createPage = (title: string, head: string, body: string, entry: string) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${head}
</head>
<body>
${body}
<script type="module" src="${entry}"></script>
</body>
</html>
`;

export const createManagerPage = (more = ''): string =>
  createPage(
    'previewkit',
    '<meta name="color-scheme" content="light dark">',
    `<div id="root"></div>${more}`,
    MANAGER_ENTRY,
  );

/** Vite finds its place for scripts by a search of the text, and would put them inside a comment. */
const hidePageTags = (html: string) =>
  html.replace(/<!--.*?-->|<script\b.*?<\/script/gis, (text) =>
    text.replace(/<\/(?=(head|body)>)/gi, '<\\/'),
  );

const fillVariables = (html: string, env: Project['env']) =>
  html.replace(/%(\w+)%/g, (whole, name: string) =>
    Object.hasOwn(env, name) ? String(env[name]) : whole,
  );

const hasIcon = (html: string) =>
  /<link\b[^>]*\brel\s*=\s*["']?(shortcut )?icon\b/i.test(html.replace(/<!--.*?-->/gs, ''));

/** Adds the icon and the project's markup once Vite has seen the page: as in Storybook, it is not compiled. */
export function addManagerHead(html: string, { managerHead, favicon, env }: Project): string {
  const icon = hasIcon(managerHead) ? '' : printIcon(favicon);
  return html.replace('</title>', () => `</title>\n${icon}${fillVariables(managerHead, env)}`);
}

/** The root has Storybook's id, because projects' styles and tests refer to it. */
export function createPreviewPage({ previewHead, previewBody, favicon, env }: Project): string {
  const fill = (html: string) => fillVariables(hidePageTags(html), env);
  const body = `${fill(previewBody)}\n<div id="storybook-root"></div>\n<div id="storybook-docs" hidden></div>`;
  const head = `${printIcon(favicon)}\n${fill(previewHead)}`;
  return createPage('Story preview', head, body, PREVIEW_ENTRY);
}
