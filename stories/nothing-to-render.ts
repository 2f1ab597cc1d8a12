/** What the default `render` of every framework throws, for a story that has no component. */
export const nothingToRender = (id: string): Error =>
  new Error(
    `previewkit: the story "${id}" has nothing to render. Give it a \`render\`, or its default export a \`component\`.`,
  );
