import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { chromiumOptions } from './scripts/browser.mjs';
import { sourceAliases } from './test/support/source-aliases.mjs';

export default defineConfig({
  envPrefix: 'PREVIEWKIT_',
  resolve: { alias: sourceAliases },
  test: {
    expect: { requireAssertions: true, poll: { timeout: 10_000 } },
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          environment: 'happy-dom',
          include: ['test/unit/**/*.test.{ts,tsx}', 'examples/**/*.test.{ts,tsx}'],
        },
      },
      {
        extends: true,
        // Listed so that Vite never finds one late and reloads the page under a running test.
        optimizeDeps: {
          include: [
            '@floating-ui/dom',
            '@testing-library/react',
            'axe-core',
            'eventemitter3',
            'fast-check',
            'react',
            'react-dom',
            'react-dom/client',
            'react/jsx-dev-runtime',
            'react/jsx-runtime',
            'telejson',
          ],
        },
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.{ts,tsx}'],
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 1000, height: 700 },
            provider: playwright({
              launchOptions: await chromiumOptions(),
              contextOptions: { viewport: { width: 1280, height: 900 } },
            }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
      {
        extends: true,
        test: { name: 'e2e', environment: 'node', include: ['test/e2e/**/*.test.{ts,tsx}'] },
      },
    ],
  },
});
