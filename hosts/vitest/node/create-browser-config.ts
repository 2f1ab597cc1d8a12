import { findLaunchOptions } from '../../../server/browser/find-chromium.ts';
import { importFrom } from '../../../server/system/import-from.ts';

/** Vitest's settings for a headless Chromium, whose shape has changed with each version. */
export async function createBrowserConfig(dir: string, major: number): Promise<object> {
  const launch = findLaunchOptions(dir);
  const common = { enabled: true, headless: true };
  if (major < 3)
    return { ...common, provider: 'playwright', name: 'chromium', providerOptions: { launch } };
  if (major < 4)
    return { ...common, provider: 'playwright', instances: [{ browser: 'chromium', launch }] };
  const { playwright } = await importFrom<typeof import('@vitest/browser-playwright')>(
    dir,
    '@vitest/browser-playwright',
  );
  return {
    ...common,
    provider: playwright({ launchOptions: launch }),
    instances: [{ browser: 'chromium' }],
  };
}
