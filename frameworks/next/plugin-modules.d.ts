// Modules that have these names only in a page of stories.

declare module 'sb-original/image-context' {
  export const ImageContext: import('react').Context<object>;
}

declare module 'next/dist/compiled/buffer/index.js' {
  export const Buffer: unknown;
}

declare module 'next/dist/compiled/process/browser.js' {
  const process: object;
  export default process;
}
