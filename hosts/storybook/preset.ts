// Storybook loads this file in Node when `addons` lists 'previewkit/storybook'.

interface ViteConfig {
  optimizeDeps?: { include?: string[] };
}

/** Storybook's dev server serves our preview side unbundled, and eventemitter3 is CommonJS. */
export const viteFinal = (config: ViteConfig): ViteConfig => ({
  ...config,
  optimizeDeps: {
    ...config.optimizeDeps,
    include: [...(config.optimizeDeps?.include ?? []), 'previewkit > eventemitter3'],
  },
});
