/** Whether this page is the frame of one story on a docs page. */
export const isFramedInDocs = (): boolean => !!globalThis.frameElement?.closest('#storybook-docs');
