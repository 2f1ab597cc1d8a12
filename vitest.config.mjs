import { availableParallelism } from 'node:os';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { browserName, launchOptions } from './scripts/browser.mjs';
import { browserCommands } from './test/support/browser-commands.mjs';
import { sourceAliases } from './test/support/source-aliases.mjs';
import { webkit } from './test/support/webkit/provider.mjs';

const launch = browserName === 'webkit' ? undefined : await launchOptions();
// The commands that the tests run then use the same browser.
if (browserName === 'chromium') process.env.CHROME_BIN = launch.executablePath;

const provider = launch
  ? playwright({
      launchOptions: launch,
      contextOptions: { viewport: { width: 1280, height: 900 } },
    })
  : webkit();

/** End-to-end tests that repeat a job hundreds of times, or start several test runs of their own. */
const SLOW = ['test/e2e/{reliability,init,diff,dev-tools,frameworks}/*.test.ts'];

/** These tests start servers and browsers, which take several times as long on a busy machine. */
const WITH_PROCESSES = {
  environment: 'node',
  expect: { poll: { timeout: 40_000 } },
  testTimeout: 180_000,
  hookTimeout: 240_000,
};

export default defineConfig({
  envPrefix: 'PREVIEWKIT_',
  resolve: { alias: sourceAliases },
  test: {
    expect: { requireAssertions: true, poll: { timeout: 10_000 } },
    // Vitest's default leaves one core free, which on two cores runs one file at a time.
    maxWorkers: browserName === 'chromium' ? Math.max(availableParallelism() - 1, 2) : undefined,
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
            'lit',
            ...['map', 'ref', 'repeat'].map((name) => `lit/directives/${name}.js`),
            'markdown-to-jsx',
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
          // After the others, since it has workers of its own.
          sequence: { groupOrder: 1 },
          include: ['test/browser/**/*.test.{ts,tsx}'],
          // These need the DevTools protocol, or a feature that only Chromium has.
          exclude: browserName === 'chromium' ? [] : ['**/*.chromium.test.*'],
          browser: {
            enabled: true,
            headless: true,
            commands: browserCommands,
            screenshotFailures: false,
            viewport: { width: 1000, height: 700 },
            provider,
            instances: [{ browser: browserName }],
          },
        },
      },
      {
        extends: true,
        test: {
          ...WITH_PROCESSES,
          name: 'e2e',
          include: ['test/e2e/**/*.test.{ts,tsx}'],
          exclude: SLOW,
        },
      },
      { extends: true, test: { ...WITH_PROCESSES, name: 'slow', include: SLOW } },
      {
        extends: true,
        test: {
          ...WITH_PROCESSES,
          name: 'interop',
          include: ['test/interop/*.test.ts'],
          globalSetup: 'test/support/install-node-22.mjs',
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
